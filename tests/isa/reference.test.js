import { describe, expect, test } from 'vitest';
import { exampleOf } from '../../src/isa/examples';
import { INSTRUCTIONS } from '../../src/isa/instructions';
import { findInstructions } from '../../src/isa/reference';
import { atTheBench } from '../debugger/at-the-bench';

const REGISTERS = { AC: 'ac', L: 'link', MQ: 'mq', XR: 'xr', LR: 'lr' };

test.each(INSTRUCTIONS)('the example of $mnemonic executes it, and halts as it says with no warning', (instruction) => {
  const { text, needs } = exampleOf(instruction);
  const { machine, ledger, tool, assembly, run, operate } = atTheBench(text, { memoryK: 4, [needs ?? 'eae']: true });
  if (text.includes('Strike a key')) operate({ kind: 'type', text: 'K', byHand: true });
  if (text.includes('loopback plug')) operate({ kind: 'plug', end: 'loopback' });
  run(2);
  const line = text.split('\n').findIndex((one) => one.split('\t')[1] === instruction.mnemonic) + 1;
  const { address } = assembly.words.find((word) => word.line === line);
  expect(ledger.counts.executions[address]).toBeGreaterThan(0);
  expect([tool.stoppedBy?.kind, ledger.warnings, assembly.warnings]).toEqual(['hlt', [], []]);
  for (const [, name, value] of (/It ends with (.*)/.exec(text)?.[1] ?? '').matchAll(/(\w+) (\d+)/g)) {
    expect(`${name} ${machine.cpu[REGISTERS[name]].toString(8).padStart(value.length, '0')}`).toBe(`${name} ${value}`);
  }
});

describe('a search', () => {
  const names = (query) => findInstructions(query).map(({ mnemonic }) => mnemonic);
  test.each([
    ['lac*', 'LAC'],
    ['and', 'AND'],
    ['200105', 'LAC'],
    ['740040', 'HLT'],
    [' swap  halves ', 'SWHA'],
  ])('for "%s" finds %s first', (query, first) => expect(names(query)[0]).toBe(first));

  test('for nothing lists all, and for nonsense none', () => {
    expect([names('').length, names('(qq[')]).toEqual([INSTRUCTIONS.length, []]);
  });
});
