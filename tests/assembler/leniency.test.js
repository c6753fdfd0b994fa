import { describe, expect, test } from 'vitest';
import { assemble, assembleOrThrow, assembleWord } from '../../src/assembler/assemble';
import { DIRECTIVES } from '../../src/assembler/directives';
import { DIRECTIVE_HELP } from '../../src/assembler/directives-help';
import { listing } from '../../src/assembler/listing';
import { InputError } from '../../src/isa/input-error';
import { decodeText } from '../../src/media/text';

const valuesOf = (source) => assembleOrThrow(source).words.map(({ value }) => value);
const STRICT = 'LOOP\tLAC N\n\tTLS\n\tJMP LOOP\nN\t-5\n';

test('a bare source is in page mode, at 100, and starts at its first word', () => {
  expect(assembleOrThrow(STRICT).image).toEqual({
    blocks: [{ origin: 0o100, words: [0o200103, 0o700406, 0o600100, 0o777773] }],
    start: 0o100,
    bank: false,
  });
});

test('an empty source has no words and no start', () => {
  expect(assemble('')).toMatchObject({ image: { blocks: [], start: undefined }, errors: [] });
});

test.each([
  ['lower case and spaces', 'loop  lac n\n  tls\n  jmp Loop\nn -5'],
  ['colons', 'LOOP: LAC N\n TLS\n JMP LOOP\nN:-5'],
  ['commas', 'LOOP, LAC N\n TLS\n JMP LOOP\n  N, -5'],
  ['a label on a line of its own', 'LOOP:\n LAC N\n TLS\n JMP LOOP\nN, / five\n -5'],
  ['instructions and directives in column 1', '.LOC 100\nLOOP LAC N\nTLS\nJMP LOOP\nN -5\n.END'],
  ['indented labels', '  LOOP LAC N\n    TLS\n    JMP LOOP\n  N -5'],
  ['spaces around operators', 'K = 2 + 3\nLOOP LAC N - 1 + 1\n TLS\n JMP LOOP\nN -K'],
  ['typography', '\ufeffLOOP\u00a0LAC N / größer 😀\r\n\tTLS\r\fJMP LOOP\r\nN\t−5'],
  ['comments and blank lines', `/ first\n\n  / second\n${STRICT}`],
  ['anything after .END', `${STRICT}\t.END\nThat's all, folks!`],
])('accepts %s', (_, source) => {
  expect(valuesOf(source)).toEqual(valuesOf(STRICT));
});

test('a label on .LOC names the new location', () => {
  expect(assembleOrThrow('GO\t.LOC 200\n\tHLT\n\t.END GO').image.start).toBe(0o200);
});

test('accepts UTF-16', () => {
  expect(valuesOf(decodeText(Buffer.from(`\ufeff${STRICT}`, 'utf16le')))).toEqual(valuesOf(STRICT));
});

test("a program's own X is an ordinary name, except after a comma", () => {
  expect(valuesOf('\tLAC X\n\tLAC X, X\nX\t5')).toEqual([0o200102, 0o210102, 5]);
});

test('text may be followed by another statement, and may use slashes inside a macro', () => {
  expect(valuesOf('\t.DEFIN M\n\t.SIXBT /ab/; 5\n\t.ENDM\n\tM')).toEqual([0o010200, 5]);
});

describe('what an assembly tells', () => {
  const source = '\t.TITLE Two words / remark\n\t.DEFIN M,?L\nL\tDAC V#\n\t.ENDM\nK=7\nGO\tLAC (K\n\tM\n\tGO\n';
  const assembly = assembleOrThrow(source);

  test('each word has its line, and says whether it is code', () => {
    expect(assembly.words.map(({ line, isCode }) => [line, isCode])).toEqual([
      [6, true],
      [7, true],
      [8, false],
      [0, false],
      [0, false],
    ]);
  });

  test("the symbols are the program's own", () => {
    expect(assembly.symbols).toEqual([
      { name: 'GO', value: 0o100, isLabel: true },
      { name: 'K', value: 7, isLabel: false },
      { name: 'V', value: 0o103, isLabel: true },
    ]);
  });

  test('the listing has the title, words, literals and symbols', () => {
    const rows = listing(source, assembly).split('\n');
    expect(rows[0]).toBe('Two words');
    expect(rows).toContain('    6  00100  200104    GO\tLAC (K');
    expect(rows).toContain('       00104  000007');
    expect(rows).toContain('K            = 000007');
    expect(rows.at(-2)).toBe('5 words, page mode, start 00100, 0 errors');
  });

  test('the listing points at an error', () => {
    expect(listing('\tLAC NO', assemble('\tLAC NO'))).toMatch(/\tLAC NO\nerror +\t {4}\^\^ NO is not defined\n/);
  });
});

describe('one word', () => {
  const context = { address: 0o200, bank: false, symbols: [{ name: 'COUNTER', value: 0o300, isLabel: true }] };

  test.each([
    [' isz counter ', 0o440300],
    ['JMP .-1 / back', 0o600177],
    ['-1', 0o777777],
  ])('%s', (text, word) => expect(assembleWord(text, context)).toBe(word));

  test.each(['', 'LAC (5', 'LAC 10000', 'LAC NO', '9', 'CLA; CLL'])('refuses "%s"', (text) => {
    expect(() => assembleWord(text, context)).toThrow(InputError);
  });
});

test('every directive has its sentence', () => {
  expect(Object.keys(DIRECTIVE_HELP).sort()).toEqual([...DIRECTIVES.keys()].sort());
});
