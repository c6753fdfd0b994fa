import { expect, test } from 'vitest';
import { assembleWord } from '../../src/assembler/assemble';
import { disassemble } from '../../src/isa/disassemble';
import { BY_MNEMONIC, INSTRUCTIONS } from '../../src/isa/instructions';
import { WORD } from '../../src/isa/word';

test.each([false, true])('every word assembles back from its text, in bank mode %s', (bank) => {
  const addresses = [0o100, 0o17777, 0o54321, 0o312345, 0o70000];
  const wrong = [];
  for (let word = 0; word <= WORD; word++) {
    const context = { address: addresses[word % addresses.length], bank, symbols: [] };
    if (assembleWord(disassemble(word, context), context) !== word) wrong.push(word);
  }
  expect(wrong).toEqual([]);
});

test.each([
  [0o220010, 'LAC* 10'],
  [0o200010, 'LAC 10010'],
  [0o210200, 'LAC TABLE,X'],
  [0o000000, 'CAL'],
  [0o754000, 'CLA!CLL'],
  [0o751200, 'SNA!CLA'],
  [0o744002, 'STL'],
  [0o723777, 'AAC -1'],
  [0o777770, 'LAW -10'],
  [0o760215, 'LAW 215'],
  [0o660503, 'LRSS 3'],
  [0o653122, 'MUL'],
  [0o700406, 'TLS'],
  [0o707272, 'DSRS!10'],
  [0o704001, 'IOT 4001'],
  [0o727000, '727000'],
])('word %# reads as $1', (word, text) => {
  const nameOf = (address) => (address === 0o10200 ? 'TABLE' : undefined);
  expect(disassemble(word, { address: 0o10100, bank: false, nameOf })).toBe(text);
});

test('the index bit is part of the address in bank mode', () => {
  expect(disassemble(0o210200, { address: 0o20100, bank: true })).toBe('LAC 30200');
});

test('each mnemonic is listed once, and fits the six characters of a name', () => {
  expect(BY_MNEMONIC.size).toBe(INSTRUCTIONS.length);
  expect(INSTRUCTIONS.filter(({ mnemonic }) => !/^[A-Z][A-Z0-9]{1,5}$/.test(mnemonic))).toEqual([]);
});
