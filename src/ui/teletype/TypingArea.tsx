// Turns keys and pastes over the paper into typing. A hidden field brings up a tablet's keyboard,
// and slides under a right click so that the browser's menu offers Paste.
import { useEffect, useRef, type FormEvent, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { TYPING_FIELD, characterFor, focusTeletype, typeOnShown } from './keys';

const hasSelection = (): boolean => document.getSelection()?.isCollapsed === false;

const takesText = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest('input, textarea, select, dialog, aside, [contenteditable]') !== null;

/** A newcomer just types, wherever the focus happens to be. */
function useStrayTyping(): void {
  useEffect(() => {
    const onKey = (event: globalThis.KeyboardEvent): void => {
      const plain =
        event.key.length === 1 && !' ?'.includes(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
      if (!plain || event.defaultPrevented || takesText(event.target)) return;
      event.preventDefault();
      focusTeletype();
      typeOnShown(event.key, true);
    };
    const onPaste = (event: ClipboardEvent): void => {
      const inField = event.target instanceof Element && event.target.id === TYPING_FIELD;
      if (!inField && takesText(event.target)) return;
      event.preventDefault();
      typeOnShown(event.clipboardData?.getData('text/plain') ?? '', false);
    };
    document.addEventListener('keydown', onKey);
    document.addEventListener('paste', onPaste);
    return () => {
      document.removeEventListener('keydown', onKey);
      document.removeEventListener('paste', onPaste);
    };
  }, []);
}

export function TypingArea({ children }: { children: ReactNode }) {
  const field = useRef<HTMLTextAreaElement>(null);
  useStrayTyping();

  function onKeyDown(event: KeyboardEvent): void {
    const onButton = event.target instanceof Element && event.target.closest('button, a');
    const character =
      onButton || event.nativeEvent.isComposing ? undefined : characterFor(event.nativeEvent, hasSelection());
    if (character === undefined) return;
    event.preventDefault();
    typeOnShown(character, true);
  }

  /** Text from a touch keyboard or a dead key, which comes with no key of its own. */
  function takeTyped({ currentTarget, nativeEvent }: FormEvent<HTMLTextAreaElement>): void {
    if ((nativeEvent as InputEvent).isComposing) return;
    const text = currentTarget.value.replaceAll('\n', '\r');
    currentTarget.value = '';
    typeOnShown(text, text.length === 1);
  }

  function offerPaste(event: MouseEvent): void {
    // On a Mac, Ctrl with a click opens the menu too.
    if ((event.button !== 2 && !event.ctrlKey) || hasSelection() || !field.current) return;
    event.preventDefault();
    const { style } = field.current;
    style.pointerEvents = 'auto';
    focusTeletype();
    setTimeout(() => (style.pointerEvents = ''), 700);
  }

  function onClick({ target }: MouseEvent): void {
    if (!hasSelection() && !(target instanceof Element && target.closest('button, a'))) focusTeletype();
  }

  return (
    <div className="typing-area" onKeyDown={onKeyDown} onMouseDown={offerPaste} onClick={onClick}>
      {children}
      <textarea
        ref={field}
        id={TYPING_FIELD}
        aria-label="Type on the Teletype"
        autoCapitalize="characters"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        onInput={takeTyped}
        onCompositionEnd={takeTyped}
      />
    </div>
  );
}
