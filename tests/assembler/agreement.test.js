import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { assembleOrThrow } from '../../src/assembler/assemble';
import { octal } from '../../src/isa/word';
import { lacksShared, lacksSimh } from '../support/needs.js';
import { fixturePath, originalWords, SOURCES } from './original.js';

const fixture = (name) => readFileSync(fixturePath(name), 'utf8');

/** DEC's assembler loads nothing into a variable, where ours loads a zero. */
function ourWords(source) {
  const { words, symbols, image } = assembleOrThrow(source);
  const isVariable = ({ line, address, value }) =>
    line === 0 && value === 0 && symbols.some((symbol) => symbol.isLabel && symbol.value === address);
  const rows = words
    .filter((word) => !isVariable(word))
    .map(({ address, value }) => `${octal(address, 5)} ${octal(value)}`);
  return [...rows, `start ${octal(image.start)}`, ''].join('\n');
}

test.each(SOURCES)("%s gives the words recorded from DEC's MACRO-15", (name) => {
  expect(ourWords(fixture(`${name}.src`))).toBe(fixture(`${name}.words`));
});

describe.skipIf(lacksShared || lacksSimh)("DEC's MACRO-15, asked afresh", () => {
  test('still gives a recording', () => {
    expect(originalWords(fixturePath('nested-macros.src'))).toBe(fixture('nested-macros.words'));
  });

  test('agrees on random expressions, literals and instructions', () => {
    const number = (max) => fc.nat(max).map((value) => value.toString(8));
    const term = fc.oneof(number(0o777777), number(0o77), fc.constantFrom('FIRST', 'LAST', '.'));
    const expression = fc
      .tuple(fc.constantFrom('', '-'), term, fc.array(fc.tuple(fc.constantFrom(...'+-*/&!\\'), term), { maxLength: 4 }))
      .map((parts) => parts.flat(2).join(''));
    const reference = fc.constantFrom('LAC', 'DAC*', 'JMS', 'XCT*', 'SAD');
    const statement = fc.oneof(
      expression,
      fc.tuple(reference, expression).map(([operation, value]) => `${operation} (${value}`),
      fc
        .tuple(reference, number(0o7777), fc.constantFrom('', ',X'))
        .map(([one, two, index]) => `${one} ${two}${index}`),
      fc.tuple(fc.constantFrom('LAW ', 'LAW -', 'AAC ', 'AXR -', 'IOT '), number(0o777)).map((parts) => parts.join('')),
    );
    const body = fc.sample(statement, { seed: 15, numRuns: 400 }).map((text) => `\t${text}\n`);
    const source = `\t.ABSP\n\t.LOC 100\nFIRST\t0\n${body.join('')}LAST\t0\n\t.END FIRST\n`;
    const folder = mkdtempSync(join(tmpdir(), 'pdp15-macro-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'random.src'), source);
    expect(ourWords(source)).toBe(originalWords(join(folder, 'random.src')));
  });
});
