// Judges a student's program by what it does: a step's tests, on copies of the machine as they started it.
import { InputError } from '../isa/input-error';
import { BLOCK_OFFSET } from '../isa/word';
import type { Machine } from '../machine/machine';
import { machineFrom } from '../machine/saved-state';
import type { Labels } from '../script/parse';
import type { Start } from './starts';
import { drawCases } from './trials/draw';
import { givenInWords } from './trials/given';
import { firstFailure, type Candidate } from './trials/run-trial';
import type { Failure, Trial } from './trials/trial';

const MOST_NAMED = 8;
const FULL_SPEED = { singTime: false, singStep: false, singInst: false, haltLoop: false, rept: false };

export const NO_LABELS: Labels = {
  outranks: () => false,
  valueOf(name) {
    throw new InputError(`a program that is toggled in has no labels, so ${name} must be a number`);
  },
};

function copyAt({ state, byStartKey }: Start): Machine {
  const machine = machineFrom(state);
  machine.apply({ kind: 'switches', switches: FULL_SPEED });
  machine.apply({ kind: 'tear-paper' });
  if (byStartKey) {
    machine.apply({ kind: 'press', key: 'start' });
    machine.apply({ kind: 'run', run: false });
  } else machine.apply({ kind: 'switches', switches: { address: machine.cpu.pc & BLOCK_OFFSET } });
  return machine;
}

function inWords({ title }: Trial, { lines, cause }: Failure): string {
  const given = lines.flatMap(givenInWords);
  const named = given.slice(0, MOST_NAMED).join(', ') + (given.length > MOST_NAMED ? ' and more' : '');
  const clause = cause.replace(/^(The|What) /, (word) => word.toLowerCase());
  return `${named ? `Tried with ${named}` : `Tried for "${title}"`}: ${clause}.`;
}

/** A sentence on the first case that fails, if one does. */
export function tryProgram(start: Start, tests: readonly Trial[], checkPatience?: () => void): string | undefined {
  const read = (): never => {
    throw new InputError("a lesson's test has no files");
  };
  const candidate: Candidate = { begin: () => copyAt(start), labels: NO_LABELS, words: 0, read, checkPatience };
  for (const test of tests) {
    const failure = firstFailure(drawCases(test, 'practice'), test.limits, candidate);
    if (failure) return inWords(test, failure);
  }
  return undefined;
}
