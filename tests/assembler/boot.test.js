import { describe, expect, test } from 'vitest';
import { assembleOrThrow } from '../../src/assembler/assemble';
import { bootableTape } from '../../src/assembler/loader';
import { LOADER_WORDS, loaderWords } from '../../src/assembler/loader-program';
import { InputError } from '../../src/isa/input-error';
import { SECOND } from '../../src/isa/timing';
import { MODELS } from '../../src/machine/config';
import { Machine } from '../../src/machine/machine';
import { wordsOf } from '../../src/media/paper-tape/frames';
import { lacksSimh } from '../support/needs.js';
import { runSimh } from '../support/simh.js';

const K = 1024;
const SIMH_LEAST_K = 8;
const SUM = 0o123456 + 0o111111;

/** Adds a word near it to one in the lowest page, and leaves the sum in AC. Its table fills more than one block. */
const program = (bank, origin) =>
  assembleOrThrow(`
	${bank ? '.ABS' : '.ABSP'}
	.LOC 30
FAR	111111
	.REPT 110,7531
	777000
	.LOC ${origin.toString(8)}
	HLT
START	LAC (123456
	TAD* (FAR
	HLT
	.END START`);

function boot(tape, { memoryK, pc15 }) {
  const machine = new Machine({ ...MODELS['15/10'], memoryK, pc15 });
  const printed = [];
  machine.devices.teletype.onPrint = (code) => printed.push(code);
  machine.apply({ kind: 'mount-tape', tape: tape.frames, label: 'test' });
  machine.apply({ kind: 'switches', switches: { address: tape.address, bankMode: tape.bank } });
  for (const key of ['reset', 'read-in']) machine.apply({ kind: 'press', key });
  machine.run(60 * SECOND, () => !machine.console.readIn.state.active);
  if (!pc15) machine.apply({ kind: 'teletype', settings: { readerOn: true } });
  machine.run(120 * SECOND, () => !machine.running);
  return { machine, printed };
}

const targetOf = ({ memoryK, pc15 }) => ({ memoryWords: memoryK * K, pc15 });
const wordAt = (origin) => ({ origin, words: [1] });
const READERS = [{ pc15: true }, { pc15: false }];
const PLACES = [
  { memoryK: 4, origin: 0o200, loader: 0o7720 },
  { memoryK: 32, origin: 0o77770, loader: 0o17720 },
  { memoryK: 32, origin: 0o17730, loader: 0o77720 },
].flatMap((place) => [false, true].map((bank) => ({ ...place, bank })));

describe.each(READERS)('READ IN, with PC15 $pc15', ({ pc15 }) => {
  const small = { memoryK: 4, pc15 };

  test.each(PLACES)('boots at $origin in $memoryK K, bank mode $bank', ({ memoryK, origin, loader, bank }) => {
    const { image, words } = program(bank, origin);
    const tape = bootableTape(image, targetOf({ memoryK, pc15 }));
    expect(tape).toMatchObject({ address: loader, bank });

    const { machine, printed } = boot(tape, { memoryK, pc15 });
    expect(machine.cpu).toMatchObject({ run: false, ac: SUM, pc: origin + 4, bank });
    expect(words.map(({ address }) => machine.core.peek(address))).toEqual(words.map(({ value }) => value));
    machine.run(5 * SECOND);
    // The lever is thrown at once, so the first blank frame may arrive before the loader has turned the echo off.
    expect(printed).toEqual(pc15 ? [] : [0]);
    expect(machine.devices.teletype.state).toMatchObject({ echo: true, keyboardFlag: false });
    expect(machine.devices.reader.state.flag).toBe(false);
  });

  test('halts in the loader on a bad checksum', () => {
    const tape = bootableTape(program(false, 0o200).image, targetOf(small));
    const { end } = [...wordsOf(tape.frames)].find(({ value }) => value === 0o111111);
    tape.frames[end - 1] ^= 4;
    const { machine } = boot(tape, small);
    expect(machine.cpu).toMatchObject({ run: false, ac: 4 });
    expect(machine.cpu.pc).toBeGreaterThan(tape.address);
  });

  test('halts with AC clear after a program that has no start', () => {
    const tape = bootableTape({ blocks: [wordAt(0o500)], start: undefined }, targetOf(small));
    const { machine } = boot(tape, small);
    expect(machine.cpu).toMatchObject({ run: false, ac: 0 });
    expect(machine.core.peek(0o500)).toBe(1);
  });

  test('has a loader that stays inside its page', () => {
    expect(loaderWords(0o7720, { pc15, bank: false, starts: true }).length).toBeLessThanOrEqual(LOADER_WORDS);
  });
});

test('a tape torn between blocks halts without clearing memory', () => {
  const config = { memoryK: 4, pc15: true };
  const tape = bootableTape({ blocks: [wordAt(0o500)], start: 0o500 }, targetOf(config));
  const frames = tape.frames.slice(0, [...wordsOf(tape.frames)].at(-2).end);
  const { machine } = boot({ ...tape, frames }, config);
  expect(machine.running).toBe(false);
  expect(machine.core.peek(0o500)).toBe(1);
});

test.each([
  [{ blocks: [wordAt(0o10000)], start: 0 }, 4, /10000, past the end of this machine's 4K/],
  [{ blocks: [wordAt(0)], start: 0o20000 }, 8, /20000, past the end/],
  [{ blocks: [wordAt(0o100000)], start: 0 }, 128, /only the first 32K/],
  [{ blocks: [wordAt(0o7720)], start: 0 }, 4, /no room for the loader/],
])('a program that does not fit is refused: %#', (image, memoryK, message) => {
  const punch = () => bootableTape(image, targetOf({ memoryK, pc15: true }));
  expect(punch).toThrow(InputError);
  expect(punch).toThrow(message);
});

describe.skipIf(lacksSimh)('SIMH', () => {
  const registers = (output) =>
    Object.fromEntries([...output.matchAll(/^(\w+):\s+(\d+)/gm)].map(([, name, value]) => [name, parseInt(value, 8)]));

  test.each(PLACES)('boots at $origin in $memoryK K, bank mode $bank', ({ memoryK, origin, bank }) => {
    const tape = bootableTape(program(bank, origin).image, targetOf({ memoryK, pc15: true }));
    const switches = [`deposit asw ${tape.address.toString(8)}`, `deposit bankm_init ${Number(tape.bank)}`];
    const commands = [`set cpu ${Math.max(memoryK, SIMH_LEAST_K)}k`, 'attach ptr tape', ...switches, 'boot ptr'];
    const { output } = runSimh([...commands, 'examine ac', 'examine pc', 'examine bankm'], { tape: tape.frames });
    expect(registers(output)).toMatchObject({ AC: SUM, PC: origin + 4, BANKM: Number(bank) });
  });

  test("reads the blocks with its own loader for DEC's format", () => {
    const { frames } = bootableTape(program(false, 0o54000).image, targetOf({ memoryK: 32, pc15: true }));
    const { output } = runSimh(['set cpu 32k', 'load -b tape.bin', 'deposit bankm 0', 'go', 'examine ac'], {
      'tape.bin': frames,
    });
    expect(registers(output)).toMatchObject({ AC: SUM });
  });
});
