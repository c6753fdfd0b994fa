// A cursor over one line of source.
import { nameCharacter, plainTypography, withLineFeeds } from '../media/text';
import { brief, SourceError, type Span } from './source-error';

export const NAME = /[A-Z.%#][A-Z0-9.%#]*/y;
/** A name or a number, or the jumble that was meant for one. */
export const TERM = /[A-Z0-9.%#]+/y;
export const FIELD = /[^ \t;]+/y;

export const sourceLines = (source: string): string[] => withLineFeeds(source.replace(/^\ufeff/, '')).split('\n');

/** The line as a Teletype would have had it. Form feeds and the blanks of a tape's leader count as spaces. */
export const plainLine = (line: string): string =>
  /[^\t -~]/.test(line)
    ? plainTypography(line)
        .replace(/[\0\f\v\x7f]/g, ' ')
        .replace(/[a-z]+/g, (letters) => letters.toUpperCase())
    : line.toUpperCase();

/** Only the first six characters of a name count, and the # that marks a variable is not one of them. */
export const keyOf = (name: string): string => (name.includes('#') ? name.replaceAll('#', '') : name).slice(0, 6);

export const isBlank = (character: string): boolean => character === ' ' || character === '\t';

export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  /** Empty at the end of the line. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  get here(): Span {
    return { at: this.at, text: this.next };
  }

  get atComment(): boolean {
    const before = this.text.charAt(this.at - 1);
    return this.next === '/' && (before === '' || before === ';' || isBlank(before));
  }

  get atLineEnd(): boolean {
    return this.next === '' || this.atComment;
  }

  get atStatementEnd(): boolean {
    return this.next === ';' || this.atLineEnd;
  }

  get atFieldEnd(): boolean {
    return this.next === '' || this.next === ';' || isBlank(this.next);
  }

  /** Says whether there were any. */
  skipBlanks(): boolean {
    const from = this.at;
    while (isBlank(this.next)) this.at++;
    return this.at > from;
  }

  skip(character: string): boolean {
    if (this.next !== character) return false;
    this.at++;
    return true;
  }

  skipLine(): void {
    this.at = this.text.length;
  }

  /** The pattern must be sticky. */
  peek(pattern: RegExp): Span | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    return match ? { at: this.at, text: match[0] } : undefined;
  }

  take(pattern: RegExp): Span | undefined {
    const span = this.peek(pattern);
    if (span) this.at += span.text.length;
    return span;
  }

  since(at: number): Span {
    return { at, text: this.text.slice(at, this.at).trimEnd() };
  }

  /** Complains of the character under the cursor. */
  unexpected(wanted: string): SourceError {
    if (this.atFieldEnd) return new SourceError(this.here, `${wanted} is missing here`);
    const character = String.fromCodePoint(this.text.codePointAt(this.at) ?? 0);
    const span = { at: this.at, text: character };
    if (/[ -~]/.test(character)) return new SourceError(span, `"${character}" cannot stand here: expected ${wanted}`);
    return new SourceError(span, `${nameCharacter(character)} can stand only in a comment`);
  }

  endStatement(): void {
    this.skipBlanks();
    if (this.atStatementEnd) return;
    if (!isBlank(this.text.charAt(this.at - 1))) throw this.unexpected('a space or an operator');
    const extra = this.peek(FIELD) ?? this.here;
    throw new SourceError(extra, `"${brief(extra.text)}" is one field too many; a comment begins with /`);
  }
}
