// "Load and run" does at the console what an operator would, slowly enough to be watched.
import { bootableTape } from '../../assembler/loader';
import { InputError } from '../../isa/input-error';
import { octal } from '../../isa/word';
import type { Placement } from '../../media/paper-tape/read-in-address';
import type { Tape } from '../../media/paper-tape/tape';
import { highestAddress, type ProgramImage } from '../../media/program-image';
import { useMachine } from '../state/machine-store';
import { inform } from '../state/notices';
import { beat, operate } from '../state/operator';
import { isTouchScreen } from '../state/screen';
import { useStage } from '../state/stage-store';
import { focusTeletype } from './typing';

const PLAIN_RUNNING = {
  power: true,
  rept: false,
  prot: false,
  singTime: false,
  singStep: false,
  singInst: false,
  haltLoop: false,
};

let latest = 0;

export function requireRoom(top: number): void {
  const { memoryK } = useMachine.getState().config;
  if (top < memoryK * 1024) return;
  throw new InputError(
    `it reaches address ${octal(top, 1)}, and this machine has ${memoryK}K; add memory under Machine`,
  );
}

/** Reads in the mounted tape from its start, or a fresh one. */
export async function readIn({ address, bank }: Placement, fresh?: { tape: Uint8Array; label: string }): Promise<void> {
  const turn = ++latest;
  const { pc15 } = useMachine.getState().config;
  // From here on the tape has the stage only while it moves.
  useStage.setState(({ wanted }) => ({ wanted: wanted.filter((pane) => pane !== 'Paper tape') }));
  await operate({ kind: 'switches', switches: PLAIN_RUNNING });
  await operate({ kind: 'press', key: 'stop' });
  await operate({ kind: 'cancel-typing' });
  await operate({ kind: 'teletype', settings: { local: false, readerOn: false } });
  await operate(fresh ? { kind: 'mount-tape', ...fresh } : { kind: 'wind-tape', position: 0 });
  await operate({ kind: 'switches', switches: { address, bankMode: bank } });
  for (const key of ['reset', 'read-in'] as const) {
    await beat();
    if (turn !== latest) return;
    await operate({ kind: 'press', key });
  }
  // News of the last program's work may have come late.
  useStage.setState({ begunAt: performance.now() });
  if (!pc15) await operate({ kind: 'teletype', settings: { readerOn: true } });
  if (!isTouchScreen() && !document.activeElement?.closest('aside')) focusTeletype();
}

export function punchProgram(image: ProgramImage) {
  const { memoryK, pc15 } = useMachine.getState().config;
  requireRoom(highestAddress(image));
  return bootableTape(image, { memoryWords: memoryK * 1024, pc15 });
}

/** Punches a program behind our own loader, and reads that in. */
export async function runProgram(image: ProgramImage, label: string): Promise<void> {
  const { frames, ...placement } = punchProgram(image);
  await readIn(placement, { tape: frames, label });
}

/** For a tape that says where it loads. */
export async function loadAndRun(tape: Tape & { kind: 'binary' | 'rim' }, label: string): Promise<void> {
  const { memoryK, pc15 } = useMachine.getState().config;
  const loader = tape.kind === 'binary' ? tape.loader : undefined;
  requireRoom(highestAddress(tape.image));
  if (loader?.pc15 === pc15 && loader.address < memoryK * 1024) return readIn(loader);
  await runProgram(tape.image, label);
  inform('This tape has no loader that this machine can use, so a copy was punched behind one of ours.');
}
