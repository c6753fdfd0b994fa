// Expressions: 18-bit, unsigned, and worked strictly from left to right.
import { BY_MNEMONIC } from '../isa/instructions';
import { INDEXED } from '../isa/opcodes';
import { WORD } from '../isa/word';
import { keyOf, TERM, type Scanner } from './scanner';
import { brief, SourceError, type Span } from './source-error';
import { outranksLabel, type SymbolTable } from './symbols';
import { whyUndefined } from './undefined-name';

/** Mnemonics have their meaning only in the operation field. */
export type Field = 'operation' | 'address';

/** What an expression needs to know of the program around it. */
export interface Scope {
  readonly symbols: SymbolTable;
  readonly location: number;
  readonly bank: boolean;
  readonly radix: 8 | 10;
  /** The program has a DBA, so that it may mean to index although it is assembled for bank mode. */
  readonly entersPageMode: boolean;
  noteName(name: Span, field: Field): void;
  literalAddress(value: number | undefined, span: Span): number | undefined;
  /** For a fault in a value, which leaves the statement its size. */
  reportValue(span: Span, message: string): void;
}

export interface Value {
  /** Undefined when it rests on a name that has no value yet. */
  value: number | undefined;
  isCode: boolean;
  /** Where X, the index register, was named. */
  index?: Span;
}

const OPERATORS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => Math.imul(left, right),
  '/': (left, right) => (right === 0 ? 0 : Math.floor(left / right)),
  '&': (left, right) => left & right,
  '!': (left, right) => left | right,
  '\\': (left, right) => left ^ right,
  ',': (left, right) => left ^ right,
};

/**
 * A * that ends the field marks an indirect address. Spaces may follow an operator, and then may also precede it:
 * otherwise they would part `LAW -1`, or begin a comment.
 */
const OPERATOR = /[-+&!\\,][ \t]*|[ \t]+(?:[-+&!\\][ \t]+|,[ \t]*)|\/|\*(?=[^ \t;)])/y;

function numberOf(span: Span, radix: number): number {
  const text = brief(span.text);
  if (!/^\d+$/.test(span.text)) {
    const advice = /^\d+\.$/.test(span.text)
      ? 'for decimal numbers, put .DEC before them'
      : 'a name begins with a letter';
    throw new SourceError(span, `${text} is neither a number nor a name: ${advice}`);
  }
  const digit = radix === 8 ? /[89]/.exec(span.text) : null;
  if (digit) throw new SourceError(span, `${text} has the digit ${digit[0]}, but numbers are octal until .DEC`);
  const value = parseInt(span.text, radix);
  if (value > WORD) throw new SourceError(span, `${text} does not fit in 18 bits: the most is ${WORD.toString(radix)}`);
  return value;
}

function valueOfName(line: Scanner, name: Span, scope: Scope, field: Field, operator: string): Value {
  const key = keyOf(name.text);
  if (key === '.') return { value: scope.location, isCode: false };
  if (key === '' || /^\d/.test(key)) throw new SourceError(name, '# marks a variable, and needs a name: COUNT#');
  scope.noteName(name, field);
  const symbol = scope.symbols.get(key);
  if (key === 'X' && (!symbol || operator === ',')) {
    return { value: scope.bank ? INDEXED : 0, isCode: false, index: name };
  }
  const instruction = field === 'operation' ? BY_MNEMONIC.get(key) : undefined;
  if (instruction && (!symbol || (symbol.kind !== 'assigned' && outranksLabel(key)))) {
    return { value: instruction.code, isCode: true };
  }
  if (symbol?.value === undefined) scope.reportValue(name, whyUndefined(line, name, field, symbol));
  return { value: symbol?.value, isCode: symbol?.isCode ?? false };
}

function readTerm(line: Scanner, scope: Scope, field: Field, operator: string): Value {
  const negated = line.skip('-');
  if (!negated) line.skip('+');
  const span = line.take(TERM);
  if (!span) throw line.unexpected('a name or a number');
  const term = /^\d/.test(span.text)
    ? { value: numberOf(span, scope.radix), isCode: false }
    : valueOfName(line, span, scope, field, operator);
  if (negated && term.value !== undefined) term.value = -term.value & WORD;
  return term;
}

export function readExpression(line: Scanner, scope: Scope, field: Field): Value {
  const result = readTerm(line, scope, field, '');
  for (let span = line.take(OPERATOR); span; span = line.take(OPERATOR)) {
    const operator = span.text.trim();
    const { value, isCode, index } = readTerm(line, scope, field, operator);
    result.value =
      result.value === undefined || value === undefined ? undefined : OPERATORS[operator](result.value, value) & WORD;
    result.isCode ||= isCode;
    result.index ??= index;
  }
  return result;
}

export function refuseIndex({ index }: Value, scope: Scope): void {
  if (index) scope.reportValue(index, 'X is the index register, and belongs in an address, as in LAC TABLE,X');
}

/** A directive's operand, which is 0 if it is left out. */
export function readOperand(line: Scanner, scope: Scope): number | undefined {
  if (line.atStatementEnd) return 0;
  const operand = readExpression(line, scope, 'address');
  refuseIndex(operand, scope);
  return operand.value;
}
