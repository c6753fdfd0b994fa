// Random cases to put to both machines. A batch shares one memory, which each case leaves to the next.
import { STANDARD_CONFIG } from '../../src/machine/config';
import { CLASSES, QUIET_IOTS, STARTING_IOTS, programWord, randomWord } from '../support/random-words';
import { seeded } from '../support/random';

function registers(random, size) {
  const pc = random.below(size) | (random.chance(0.1) ? 0o7776 : 0);
  const xr = random.chance(0.5) ? (random.below(128) - 64) & 0o777777 : randomWord(random);
  return {
    pc,
    ac: randomWord(random),
    link: random.below(2),
    mq: randomWord(random),
    sc: random.below(64),
    xr,
    lr: random.chance(0.3) ? (xr + random.below(512) - 256) & 0o777777 : randomWord(random),
    bank: random.chance(0.5),
  };
}

const flags = (random, odds) =>
  Object.fromEntries(['clock', 'reader', 'punch', 'keyboard', 'printer'].map((name) => [name, random.chance(odds)]));

function singleInstruction(random, size) {
  const kind = random.pick(['reference', 'reference', 'autoIncrement', 'operate', 'index', 'eae', 'eae', 'iot']);
  const starts = kind === 'iot' && random.chance(0.15);
  const cpu = registers(random, size);
  return {
    cpu,
    flags: flags(random, 0.4),
    data: randomWord(random),
    buffer: random.below(256),
    words: [[cpu.pc, starts ? random.pick(STARTING_IOTS) : CLASSES[kind](random)]],
  };
}

function program(random, size, config) {
  const user = config.protect && random.chance(0.5);
  const cpu = {
    ...registers(random, size),
    piEnabled: random.chance(0.6),
    apiEnabled: config.api && random.chance(0.7),
    apiRequests: config.api ? random.below(16) & random.below(16) : 0,
    apiActive: config.api ? random.below(256) & random.below(256) & random.below(256) : 0,
    restorePending: random.chance(0.1),
    user,
    userNext: user,
    boundary: config.protect ? random.below(size) & 0o377400 : 0,
    relocation: config.relocate ? random.below(size / 2) & 0o377400 : 0,
  };
  const subroutineCalls = [0o40, 0o41, 0o42, 0o43, 0o50, 0o51].map((at) => [at, 0o100100 + random.below(0o7000)]);
  return {
    cpu,
    flags: flags(random, 0.15),
    data: randomWord(random),
    buffer: random.below(256),
    words: subroutineCalls.filter(() => random.chance(0.3)),
    steps: 1 + random.below(24),
  };
}

/** Outside the known codes lie devices that only one of the two machines has. */
export const isQuiet = (word) => word >> 12 !== 0o70 || QUIET_IOTS.some((code) => (code & ~0o10) === (word & ~0o10));

function batch(name, seed, options, count, makeCase) {
  const random = seeded(seed);
  const config = { ...STANDARD_CONFIG, ...options };
  const size = config.memoryK * 1024;
  const memory = Array.from({ length: size }, () => {
    const word = makeCase === program ? programWord(random) : randomWord(random);
    return isQuiet(word) ? word : word ^ 0o40000;
  });
  return { name, config, memory, cases: Array.from({ length: count }, () => makeCase(random, size, config)) };
}

export const BATCHES = [
  ['single-128k', 1, { memoryK: 128 }, 8000, singleInstruction],
  ['single-32k', 2, {}, 8000, singleInstruction],
  ['single-8k', 3, { memoryK: 8 }, 4000, singleInstruction],
  // With no KM15, SIMH lets a program use memory that it does not have.
  ['single-bare', 4, { memoryK: 128, eae: false, api: false, protect: false }, 1000, singleInstruction],
  ['programs-km15', 5, {}, 1500, program],
  ['programs-kt15', 16, { memoryK: 64, relocate: true }, 1500, program],
  ['programs-no-api', 7, { memoryK: 16, api: false }, 500, program],
].map(([name, ...recipe]) => ({ name, make: () => batch(name, ...recipe) }));
