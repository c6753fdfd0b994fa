// Whether a statement begins with a label. DEC's rule is the column alone. We also take the forms that people bring
// from other assemblers, wherever DEC's reading would make no sense.
import { BY_MNEMONIC } from '../isa/instructions';
import { keyOf, NAME, Scanner } from './scanner';
import { SourceError, type Span } from './source-error';
import { outranksLabel } from './symbols';

export interface Label {
  name: Span;
  /** It ends in a colon or a comma, and so makes no word when it stands alone. */
  punctuated: boolean;
}

export interface LabelClues {
  isDirectiveOrMacro(key: string): boolean;
  isAssigned(key: string): boolean;
  /** Whether the rest of the program shows that this doubtful name is a label. */
  provesLabel(key: string, indented: boolean): boolean;
}

const PUNCTUATION = /:|,/y;
const INDENTED_PUNCTUATION = /:|,(?![^ \t])(?![ \t]+X(?![^ \t;]))/y;
const TAB_AND_NUMBER = /\t[ \t]*-?\d+(?![^ \t;])/y;

function beginsWithOperation(rest: Scanner, clues: LabelClues, knownToDec: boolean): boolean {
  const key = keyOf(rest.peek(NAME)?.text ?? '');
  return clues.isDirectiveOrMacro(key) || (knownToDec ? outranksLabel(key) : BY_MNEMONIC.has(key));
}

function isLabelInColumnOne(name: Span, line: Scanner, rest: Scanner, clues: LabelClues): boolean {
  const key = keyOf(name.text);
  if (clues.isDirectiveOrMacro(key)) return false;
  const instruction = BY_MNEMONIC.get(key);
  if (!instruction || clues.provesLabel(key, false)) return true;
  if (rest.atStatementEnd) return false;
  if (instruction.operand === 0 && instruction.mnemonic !== 'IOT' && instruction.mnemonic !== 'EAE') {
    const second = BY_MNEMONIC.get(keyOf(rest.peek(NAME)?.text ?? ''));
    if (instruction.kind !== 'operate' || second?.kind !== 'operate') return true;
  } else if (beginsWithOperation(rest, clues, true)) {
    return true;
  } else if (!line.peek(TAB_AND_NUMBER)) {
    return false;
  }
  throw new SourceError(name, `${key} in column 1 could be a label or an instruction: indent it, or write ${key}:`);
}

function isIndentedLabel(name: Span, rest: Scanner, clues: LabelClues): boolean {
  const key = keyOf(name.text);
  if (rest.atStatementEnd || BY_MNEMONIC.has(key) || clues.isDirectiveOrMacro(key) || clues.isAssigned(key))
    return false;
  if (key.startsWith('.') && !key.startsWith('..')) return false;
  return beginsWithOperation(rest, clues, false) || clues.provesLabel(key, true);
}

/** Takes the label, if there is one, and the blanks around it. */
export function takeLabel(line: Scanner, clues: LabelClues): Label | undefined {
  const indented = line.skipBlanks();
  const name = line.take(NAME);
  if (!name) return undefined;
  if (name.text !== '.' && !name.text.includes('#')) {
    const punctuated = line.take(indented ? INDENTED_PUNCTUATION : PUNCTUATION) !== undefined;
    const rest = new Scanner(line.text);
    rest.at = line.at;
    rest.skipBlanks();
    const isLabel =
      punctuated ||
      (line.atFieldEnd &&
        (indented ? isIndentedLabel(name, rest, clues) : isLabelInColumnOne(name, line, rest, clues)));
    if (isLabel) {
      line.at = rest.at;
      return { name, punctuated };
    }
  }
  line.at = name.at;
  return undefined;
}
