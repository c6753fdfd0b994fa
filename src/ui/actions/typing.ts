// From a modern keyboard and clipboard to the Teletype's codes.
import { flushSync } from 'react-dom';
import { firstFew } from '../../media/phrases';
import { nameCharacter, plainTypography, withLineFeeds } from '../../media/text';
import { notify } from '../state/notices';
import { send } from '../state/operator';
import { onLine, shownLine } from '../state/shown-line';
import { showPanes } from '../state/stage-store';

export const ALT_MODE = '\x1b';
export const RUBOUT = '\x7f';
const NAMED: Partial<Record<string, string>> = { Enter: '\r', Escape: ALT_MODE, Backspace: RUBOUT, Delete: RUBOUT };

export const withControl = (key: string): string => String.fromCharCode(key.toUpperCase().charCodeAt(0) & 0o37);

type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey' | 'getModifierState'
>;

const SIGNS: Partial<Record<string, string>> = { BracketLeft: '[', Backslash: '\\', BracketRight: ']' };

/** On a layout in another script, a control key goes by its place, as the browser's own shortcuts do. */
const inLatin = ({ key, code }: KeyPress): string =>
  key <= '~' ? key : (/^Key(.)$/.exec(code)?.[1] ?? SIGNS[code] ?? key);

/** Undefined for a key that belongs to the browser. */
export function characterFor(event: KeyPress, hasSelection: boolean): string | undefined {
  const { key } = event;
  if (event.metaKey) return undefined;
  if ([...key].length > 1) return event.altKey || (event.shiftKey && key === 'Escape') ? undefined : NAMED[key];
  // Windows reports AltGr as Ctrl with Alt, and a Mac types brackets with Option.
  const composed = event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey);
  if (composed) return key;
  if (event.altKey) return /[a-z0-9]/i.test(key) ? undefined : key;
  if (!event.ctrlKey) return key;
  const latin = inLatin(event);
  const isClipboard = /v/i.test(latin) || (/c/i.test(latin) && hasSelection);
  const isBrowsers = isClipboard || (event.shiftKey && /[a-z]/i.test(latin));
  return !isBrowsers && /[@-_a-z]/.test(latin) ? withControl(latin) : undefined;
}

const MOST_NAMED = 5;

/** Types what a Teletype has keys for, and names the rest. */
export function typeText(text: string, byHand: boolean, line = 0): void {
  const plain = plainTypography(text);
  const foreign = [...new Set(plain.match(/[^\0-\x7f]/gu))];
  const keys = (byHand ? plain : withLineFeeds(plain).replaceAll('\n', '\r')).replace(/[^\0-\x7f]/gu, '');
  if (keys !== '') send({ kind: 'type', text: keys, byHand, ...onLine(line) });
  if (foreign.length === 0) return;
  const names = firstFew(foreign.map(nameCharacter), MOST_NAMED, ', ');
  notify({ text: `A Teletype has no key for ${names}, so that was left out.`, isError: true });
}

export const typeOnShown = (text: string, byHand: boolean): void => typeText(text, byHand, shownLine());

export const TYPING_FIELD = 'teletype-typing';
export const focusTeletype = (): void => document.getElementById(TYPING_FIELD)?.focus({ preventScroll: true });

/** Brings it forward first, if it is out of sight. */
export function goToTeletype(): void {
  if (document.getElementById(TYPING_FIELD)?.closest('[hidden]')) flushSync(() => showPanes('Teletype'));
  focusTeletype();
}
