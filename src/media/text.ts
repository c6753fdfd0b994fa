// Text as people really save it: the one place that turns bytes into lines, and typography into ASCII.
import { InputError } from '../isa/input-error';

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, mostly-ASCII UTF-16 still shows itself: every other byte is zero.
  const sample = bytes.subarray(0, 400);
  if (sample.length < 4 || bytes.length % 2 !== 0) return undefined;
  const zeros = [0, 1].map((side) => sample.filter((byte, at) => at % 2 === side && byte === 0).length);
  if (zeros[0] === 0 && zeros[1] > sample.length * 0.45) return 'utf-16le';
  if (zeros[1] === 0 && zeros[0] > sample.length * 0.45) return 'utf-16be';
  return undefined;
}

export const hasUnicodeMark = (bytes: Uint8Array): boolean =>
  utf16Order(bytes) !== undefined || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf);

/** Windows-1252's codes 128-159, which not every runtime's decoder maps. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_EXTRAS[byte - 128] ?? String.fromCharCode(byte)).join('');
  }
}

export const withLineFeeds = (text: string): string => text.replace(/\r{0,2}\n|\r/g, '\n');

/** UTF-8, UTF-16 or Windows-1252, with any line ends, as text whose lines end in LF. */
export function decodeText(bytes: Uint8Array): string {
  const text = withLineFeeds(decode(bytes)).replace(/^\ufeff+/, '');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

const TYPOGRAPHY: [RegExp, string][] = [
  [/[‘’‚′]/g, "'"],
  [/[“”„″]/g, '"'],
  [/[‐‑‒–—−]/g, '-'],
  [/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' '],
  [/[\u200b\u00ad\ufeff]/g, ''],
  [/…/g, '...'],
  [/×/g, '*'],
  // A 1963 Teletype prints these two codes as arrows, and DEC's manuals show them so.
  [/↑/g, '^'],
  [/←/g, '_'],
];

/** Undoes what word processors do to quotes, dashes and spaces. */
export const plainTypography = (text: string): string =>
  TYPOGRAPHY.reduce((plain, [fancy, ascii]) => plain.replace(fancy, ascii), text);

export const nameCharacter = (character: string): string =>
  `"${character}" (U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')})`;

/** Gives the text in ASCII, or names the first character that ASCII lacks. */
export function toAscii(text: string): string {
  const plain = plainTypography(text);
  const foreign = /[^\0-\x7f]/u.exec(plain);
  if (!foreign) return plain;
  const line = withLineFeeds(plain.slice(0, foreign.index)).split('\n').length;
  throw new InputError(`line ${line} has ${nameCharacter(foreign[0])}, which a Teletype does not have`);
}
