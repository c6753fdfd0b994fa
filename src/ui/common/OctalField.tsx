import { useLayoutEffect, useRef, useState, type ComponentProps } from 'react';
import { octal } from '../../isa/word';
import { useView } from '../state/view-store';

interface Props extends Omit<ComponentProps<'input'>, 'ref' | 'value' | 'onChange'> {
  value: number;
  max: number;
  onValue: (value: number) => void;
}

interface Draft {
  text: string;
  /** What it says comes last. A register lags behind the keys, and has the earlier ones on its way there. */
  values: number[];
}

function troubleWith(text: string, max: number): string | undefined {
  const stray = /[^0-7]/.exec(text)?.[0];
  if (stray) return `${stray} is not an octal digit: use 0 to 7.`;
  return parseInt(text, 8) > max ? `${text} is too large: the most is ${octal(max, 1)}.` : undefined;
}

/** A number in octal, which takes effect digit by digit. */
export function OctalField({ value, max, onValue, ...input }: Props) {
  const [draft, setDraft] = useState<Draft>();
  const digits = octal(max, 1).length;
  const typedSoFar = draft?.values.includes(value) ? draft : undefined;
  const isTyped = typedSoFar !== undefined;
  if (draft && draft.values.length > 1 && draft.values.at(-1) === value) setDraft({ ...draft, values: [value] });
  const text = typedSoFar?.text ?? octal(value, digits);
  const box = useRef<HTMLInputElement>(null);

  // A number that changes by itself would lose its selection, and the next digit would be added to its end.
  useLayoutEffect(() => {
    if (!isTyped && document.activeElement === box.current) box.current?.select();
  }, [isTyped, value]);

  function change(field: HTMLInputElement): void {
    const typed = field.value.trim();
    const trouble = troubleWith(typed, max);
    const earlier = typedSoFar?.values ?? [value];
    const next = parseInt(typed || '0', 8);
    field.setCustomValidity(trouble ?? '');
    useView.setState({ explanation: trouble });
    setDraft({ text: typed, values: trouble ? earlier : [...earlier, next] });
    if (!trouble) onValue(next);
  }

  return (
    <input
      ref={box}
      className="octal"
      inputMode="numeric"
      autoComplete="off"
      spellCheck={false}
      style={{ width: `calc(${digits}ch + 1.1em)` }}
      value={text}
      aria-invalid={troubleWith(text, max) !== undefined}
      onChange={({ target }) => change(target)}
      onMouseDown={(event) => {
        // WebKit would put a caret in place of the selection, once the button is released.
        if (document.activeElement === event.currentTarget) return;
        event.preventDefault();
        event.currentTarget.focus();
      }}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => {
        target.setCustomValidity('');
        setDraft(undefined);
      }}
      onKeyDown={({ key, currentTarget }) =>
        key === 'Enter' && currentTarget.reportValidity() && currentTarget.select()
      }
      {...input}
    />
  );
}
