// Macros: reading their definitions and calls, and turning a call into lines.
import { MAX_MACRO_CHARACTERS, MAX_MACRO_LINES, withCommas } from './limits';
import { FIELD, isBlank, keyOf, NAME, type Scanner } from './scanner';
import { LimitError, SourceError, type Span } from './source-error';

export interface Macro {
  name: string;
  /** By the first six characters of each name. One marked `?` gets a created symbol when a call leaves it out. */
  parameters: Map<string, { place: number; created: boolean }>;
  body: string[];
}

export const CREATED_SYMBOL = /^\.\.\d[\dA-Z]{3}$/;
const TOKEN = /([A-Z0-9.%]+)/;
const SEPARATOR = /[ \t]*,[ \t]*|[ \t]+/y;
const CONTINUATION = /\$(?=[ \t]|$)/y;

/** The rest of a .DEFIN or .ETC line. */
export function readParameters(line: Scanner, { parameters }: Macro): void {
  for (line.take(SEPARATOR); !line.atLineEnd; line.take(SEPARATOR)) {
    const created = line.skip('?');
    const name = line.take(NAME);
    if (!name) throw line.unexpected("a parameter's name");
    const key = keyOf(name.text);
    if (parameters.has(key)) throw new SourceError(name, `this macro already has a parameter named ${key}`);
    parameters.set(key, { place: parameters.size, created });
  }
}

function readBracketed(line: Scanner): string {
  const opening = line.here;
  let depth = 0;
  do {
    if (line.next === '') throw new SourceError(opening, 'this < has no closing >');
    if (line.next === '<') depth++;
    if (line.next === '>') depth--;
    line.at++;
  } while (depth > 0);
  return line.text.slice(opening.at + 1, line.at - 1);
}

/** Arguments run to the first space outside angle brackets. A $ in place of one carries them on to the next line. */
export function readArguments(first: Scanner, nextLine: () => Scanner | undefined): string[] {
  let line = first;
  const values = [''];
  line.skipBlanks();
  while (!line.atLineEnd && !isBlank(line.next)) {
    if (values.at(-1) === '' && line.peek(CONTINUATION)) {
      const following = nextLine();
      if (!following) throw new SourceError(line.here, '$ continues the arguments, but no line follows');
      line = following;
      line.skipBlanks();
    } else if (line.skip(',')) {
      values.push('');
    } else {
      values[values.length - 1] += line.next === '<' ? readBracketed(line) : line.text[line.at++];
    }
  }
  // DEC's assembler takes whatever follows for a comment, which after these two is never what was meant.
  const last = line.text.charAt(line.at - 1);
  line.skipBlanks();
  if (!line.atLineEnd && (last === ',' || last === ';')) {
    const cause = last === ',' ? "a space ends a macro's arguments" : 'a macro call takes the rest of its line';
    throw new SourceError(line.peek(FIELD) ?? line.here, `this would be ignored: ${cause}`);
  }
  first.skipLine();
  return values;
}

export class MacroExpander {
  private symbolsCreated = 0;
  private lines = 0;
  private characters = 0;

  expand(macro: Macro, values: string[], call: Span): string[] {
    const substitutes = new Map<string, string>();
    for (const [key, { place, created }] of macro.parameters) {
      substitutes.set(key, values[place] || (created ? this.createSymbol() : ''));
    }
    this.lines += macro.body.length;
    this.spend(substitutes.size, call);
    return macro.body.map((text) => this.substitute(text, substitutes, call));
  }

  /** The first character stays a digit, so that these names can be told from the program's. */
  private createSymbol(): string {
    return `..${(this.symbolsCreated++).toString(36).toUpperCase().padStart(4, '0')}`;
  }

  private substitute(text: string, substitutes: Map<string, string>, call: Span): string {
    this.spend(text.length, call);
    // Names and numbers land at the odd places.
    const parts = text.split(TOKEN);
    for (let at = 1; at < parts.length; at += 2) {
      const substitute = substitutes.get(parts[at].slice(0, 6));
      if (substitute === undefined) continue;
      this.spend(substitute.length, call);
      parts[at] = substitute;
      if (parts[at - 1].endsWith('@')) parts[at - 1] = parts[at - 1].slice(0, -1);
      if (parts[at + 1].startsWith('@')) parts[at + 1] = parts[at + 1].slice(1);
    }
    return parts.join('');
  }

  private spend(characters: number, call: Span): void {
    this.characters += characters;
    if (this.lines <= MAX_MACRO_LINES && this.characters <= MAX_MACRO_CHARACTERS) return;
    const limit =
      this.lines > MAX_MACRO_LINES
        ? `${withCommas(MAX_MACRO_LINES)} lines`
        : `${withCommas(MAX_MACRO_CHARACTERS)} characters`;
    throw new LimitError(call, `macros have made more than ${limit}: does one call itself without end?`);
  }
}
