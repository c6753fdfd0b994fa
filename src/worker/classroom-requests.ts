// What lessons, recordings and share links ask of the machine.
import { InputError } from '../isa/input-error';
import { WORD } from '../isa/word';
import { examine, type Condition, type Finding } from '../lessons/conditions';
import type { Recorded } from '../lessons/recording';
import type { Start } from '../lessons/starts';
import type { Trial } from '../lessons/trials/trial';
import type { Tried } from '../lessons/verdict';
import { addWord, type ProgramImage } from '../media/program-image';
import type { Handlers } from './messages';
import type { LiveMachine } from './live-machine';
import { fetched } from './parts';

/** Zeros between words cost less than a new block. */
const LONGEST_GAP = 4;
/** For all of a step's tests, during which the machine on show stands still. */
const TRIAL_SECONDS = 3;

export interface ClassroomRequests {
  examine: (conditions: Condition[]) => Finding[];
  /** Tries the program that was last started. */
  tryProgram: (tests: Trial[]) => Tried;
  forgetStart: (_: null) => void;
  memoryImage: (_: null) => ProgramImage & { start: number; bank: boolean };
  startRecording: (_: null) => void;
  stopRecording: (_: null) => Recorded | undefined;
}

function memoryImage({ machine: { core, cpu } }: LiveMachine): ReturnType<ClassroomRequests['memoryImage']> {
  const image = { blocks: [], start: cpu.pc, bank: cpu.bank };
  for (let at = 0, last = -Infinity; at < core.size; at++) {
    if ((core.cells[at] & WORD) === 0) continue;
    for (let fill = at - last <= LONGEST_GAP ? last + 1 : at; fill <= at; fill++) addWord(image, fill, core.peek(fill));
    last = at;
  }
  return image;
}

/** The page asks five times a second, and a start is tried once. */
const lastTried = new WeakMap<Start, { tests: string; tried: Tried }>();

async function tried(start: Start | undefined, tests: Trial[]): Promise<Tried> {
  if (!start) return undefined;
  const [known, key] = [lastTried.get(start), JSON.stringify(tests)];
  if (known?.tests === key) return known.tried;
  const { tryProgram } = await fetched(import('../lessons/try-program'));
  const deadline = performance.now() + 1000 * TRIAL_SECONDS;
  const failure = tryProgram(start, tests, () => {
    if (performance.now() > deadline)
      throw new InputError(`the tests take more than the ${TRIAL_SECONDS} seconds that they have`);
  });
  lastTried.set(start, { tests: key, tried: { failure } });
  return { failure };
}

export const classroomHandlers = (current: () => LiveMachine): Handlers<keyof ClassroomRequests> => ({
  examine: (conditions) => conditions.map((condition) => examine(current().machine, condition)),
  tryProgram: (tests) => tried(current().starts.latest, tests),
  forgetStart: () => void (current().starts.latest = undefined),
  memoryImage: () => memoryImage(current()),
  async startRecording() {
    const { Recording } = await fetched(import('../lessons/recording'));
    const live = current();
    live.record(new Recording(live.machine, live.timeline.at));
  },
  stopRecording() {
    const live = current();
    const recorded = live.recording?.finish(live.timeline.at);
    live.record(undefined);
    return recorded;
  },
});
