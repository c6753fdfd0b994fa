// The operands of .ASCII and .SIXBT, and how they are packed into words.
import { nameCharacter } from '../media/text';
import { readOperand, type Scope } from './expression';
import type { Scanner } from './scanner';
import { SourceError } from './source-error';

const BARE_NUMBER = /\d+(?=>)/y;
const STATEMENT_BREAK = /;(?:[ \t]|$)/y;
const MORE_AFTER_BLANKS = /[ \t]+(?=[<"'])/y;

function readDelimited(line: Scanner, printable: RegExp, codes: number[]): void {
  const opening = line.here;
  if (!/[!-~]/.test(opening.text)) throw line.unexpected('text between delimiters, such as "HELLO"');
  const close = line.text.indexOf(opening.text, opening.at + 1);
  if (close < 0) throw new SourceError(opening, `this text opens with ${opening.text} and needs another to close it`);
  for (line.at++; line.at < close; line.at++) {
    if (!printable.test(line.next)) {
      const character = String.fromCodePoint(line.text.codePointAt(line.at) ?? 0);
      throw new SourceError(line.here, `${nameCharacter(character)} is not in this text's character set`);
    }
    codes.push(line.text.charCodeAt(line.at));
  }
  line.at++;
}

/** DEC's assembler takes only a number here, and reads it as octal even after .DEC. */
function readCode(line: Scanner, scope: Scope): number {
  const digits = line.take(BARE_NUMBER);
  if (!digits) return readOperand(line, scope) ?? 0;
  if (/[89]/.test(digits.text)) throw new SourceError(digits, 'a character code is always octal, with no 8 or 9');
  return parseInt(digits.text, 8);
}

function readCodes(line: Scanner, scope: Scope, printable: RegExp): number[] {
  const codes: number[] = [];
  do {
    if (line.skip('<')) {
      codes.push(readCode(line, scope));
      if (!line.skip('>')) throw line.unexpected('a closing >');
    } else {
      readDelimited(line, printable, codes);
    }
    line.take(MORE_AFTER_BLANKS);
  } while (!(line.next === ';' ? line.peek(STATEMENT_BREAK) : line.atFieldEnd));
  return codes;
}

/** Even empty text fills one group. */
function groupsOf(codes: number[], size: number, mask: number): number[][] {
  return Array.from({ length: Math.max(1, Math.ceil(codes.length / size)) }, (_, group) =>
    Array.from({ length: size }, (_, place) => (codes[group * size + place] ?? 0) & mask),
  );
}

/** Five 7-bit characters in two words, with the last bit spare. */
export const readAscii = (line: Scanner, scope: Scope): number[] =>
  groupsOf(readCodes(line, scope, /[\t -~]/), 5, 0o177).flatMap(([a, b, c, d, e]) => [
    (a << 11) | (b << 4) | (c >> 3),
    ((c & 7) << 15) | (d << 8) | (e << 1),
  ]);

export const readSixBit = (line: Scanner, scope: Scope): number[] =>
  groupsOf(readCodes(line, scope, /[ -_]/), 3, 0o77).map(([a, b, c]) => (a << 12) | (b << 6) | c);
