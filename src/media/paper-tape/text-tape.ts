// Text on paper tape: ASCII with any parity, in which leader, NUL and RUBOUT mean nothing.
import { decodeText, hasUnicodeMark, toAscii, withLineFeeds } from '../text';

function parityOf(byte: number): number {
  const nibble = (byte ^ (byte >> 4)) & 15;
  return (0x6996 >> nibble) & 1;
}

const isFiller = (frame: number): boolean => (frame & 0o177) === 0 || (frame & 0o177) === 0o177;
const isTextual = (code: number): boolean => code >= 0o40 || (code >= 0o11 && code <= 0o15);
/** Bell, end of tape, end of file, ALT MODE: text may hold a few. */
const isRareControl = (code: number): boolean => [0o03, 0o04, 0o07, 0o32, 0o33].includes(code);

function readsAsText(codes: ArrayLike<number>): boolean {
  let rare = 0;
  for (let at = 0; at < codes.length; at++) {
    if (isRareControl(codes[at])) rare++;
    else if (!isTextual(codes[at])) return false;
  }
  return codes.length > 0 && rare <= 1 + codes.length / 10;
}

/** A short binary tape can have only printable frames. Text with the eighth hole punched has line ends or letters. */
function mightBeBinary(frames: Uint8Array): boolean {
  const letters = frames.filter((frame) => frame & 0o100).length;
  return frames.every((frame) => frame & 0o200) && letters <= 1 && !frames.includes(0o215);
}

/** Its eighth holes, if it has any, follow one rule of parity. */
function isPunched(bytes: Uint8Array): boolean {
  const frames = bytes.filter((frame) => !isFiller(frame));
  const evenOrOdd = frames.every((frame) => parityOf(frame) === parityOf(frames[0]));
  const regular = evenOrOdd || frames.every((frame) => frame & 0o200) || frames.every((frame) => frame < 0o200);
  return regular && !hasUnicodeMark(bytes);
}

/** The text that a file holds, with LF line ends, whether it came from an editor or from a punch. */
export function textOf(bytes: Uint8Array): string | undefined {
  if (isPunched(bytes)) {
    const frames = bytes.filter((frame) => !isFiller(frame));
    const codes = frames.map((frame) => frame & 0o177);
    if (!readsAsText(codes) || mightBeBinary(frames)) return undefined;
    return withLineFeeds(new TextDecoder().decode(codes.at(-1) === 0o32 ? codes.subarray(0, -1) : codes));
  }
  const text = decodeText(bytes);
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  const mostlyAscii = hasUnicodeMark(bytes) || codes.filter((code) => code > 0o177).length < codes.length / 3;
  return mostlyAscii && readsAsText(codes) ? text : undefined;
}

/** Punches text as DEC's software expects it: CR LF line ends and even parity. */
export const punchText = (text: string): Uint8Array =>
  Uint8Array.from(toAscii(text).replaceAll('\n', '\r\n'), (character) => {
    const code = character.charCodeAt(0);
    return code | (parityOf(code) << 7);
  });

/** A file from an editor is punched afresh. One with leader or parity is a tape already, and stays as it is. */
export function framesOfText(bytes: Uint8Array, text: string): Uint8Array {
  const isTape = isPunched(bytes) && bytes.some((frame) => frame === 0 || frame >= 0o177);
  return isTape ? bytes : punchText(text);
}
