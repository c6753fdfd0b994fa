// Runs the library's programs, each on the least machine that its catalogue entry asks for.
import { assembleOrThrow } from '../../src/assembler/assemble';
import { CATALOGUE, wiringFor } from '../../src/library/catalogue';
import { libraryTape } from '../../src/library/library-tape';
import { fetchProgram } from '../../src/library/shelf';
import { MODELS } from '../../src/machine/config';
import { inputsToLoad } from '../../src/machine/load-image';
import { Machine } from '../../src/machine/machine';
import { SECOND, flip, mount, paperOf, press, type } from '../support/machine.js';

export const PROGRAMS = await Promise.all(
  CATALOGUE.map(async (entry) => ({ ...entry, ...(await fetchProgram(entry.id)) })),
);
export const entryOf = (id) => PROGRAMS.find((entry) => entry.id === id);
export const addressOf = (id, label) =>
  assembleOrThrow(entryOf(id).source).symbols.find(({ name }) => name === label).value;
export const octal = (value, digits = 6) => value.toString(8).padStart(digits, '0');

const leastConfig = (id) => ({
  ...MODELS['15/10'],
  memoryK: entryOf(id).memoryK ?? 4,
  ...Object.fromEntries(entryOf(id).needs.map((name) => [name, true])),
});

/** READ IN has stored the loader, which is about to read the program from the tape. */
export function booting(id) {
  const machine = new Machine(leastConfig(id));
  const { pc15 } = machine.config;
  const tape = libraryTape(entryOf(id), machine.config);
  mount(machine, tape.frames);
  flip(machine, { address: tape.address, bankMode: tape.bank });
  press(machine, 'reset');
  press(machine, 'read-in');
  machine.run(60 * SECOND, () => !machine.readingIn);
  if (!pc15) machine.apply({ kind: 'teletype', settings: { readerOn: true } });
  return machine;
}

export function started(id, options = {}) {
  const machine = new Machine({ ...leastConfig(id), ...options });
  for (const input of inputsToLoad(entryOf(id).image, machine.config)) machine.apply(input);
  for (const input of wiringFor(entryOf(id))) machine.apply(input);
  machine.apply({ kind: 'run', run: true });
  return machine;
}

/** Types the keys, waits for the Teletype to fall quiet, and gives what it printed meanwhile. */
export function answer(machine, keys = '', quietSeconds = 0.6) {
  const before = paperOf(machine).length;
  const { teletype } = machine.devices;
  let heard = true;
  teletype.onPrint = () => (heard = true);
  type(machine, keys);
  for (let round = 0; heard || teletype.state.queue !== ''; round++) {
    if (round > 1000) throw new Error(`The Teletype never fell quiet:\n${paperOf(machine).slice(-300)}`);
    heard = false;
    machine.run(quietSeconds * SECOND);
  }
  return paperOf(machine).slice(before);
}

/** AC as an onlooker sees it: each value that it holds for two looks running, once. */
export function watchAc(machine, seconds, lookEvery = 0.004) {
  const seen = [];
  let last;
  for (let look = 0; look < seconds / lookEvery; look++) {
    machine.run(lookEvery * SECOND);
    const { ac } = machine.cpu;
    if (ac === last && ac !== seen.at(-1)) seen.push(ac);
    last = ac;
  }
  return seen;
}
