// Every way in which another machine takes the place of the tab's own.
import type { Program } from '../../debugger/program';
import type { Topic } from '../../keeping/rule';
import type { Lesson } from '../../lessons/lesson';
import type { TrialLine } from '../../lessons/trials/trial';
import type { Config } from '../../machine/config';
import { Machine } from '../../machine/machine';
import { machineFrom, type MachineState } from '../../machine/saved-state';
import { examining, type Sitting } from '../exercise-requests';
import type { LiveMachine } from '../live-machine';
import { patienceOfALesson } from '../long-work';
import type { Handlers } from '../messages';
import { fetchTapesNamedIn, fetched } from '../parts';
import { ownWork, untouched } from './custody';
import type { Keeper, Kept } from './keeper';

export interface ReplacementRequests {
  newMachine: (config: Config) => void;
  openFile: (file: Uint8Array) => void;
  openStored: (id: string) => void;
  /** The machine of a link. */
  useState: (given: { state: MachineState; title: string }) => void;
  /** A machine for a demonstration. */
  borrow: (loan: { config: Config; title: string }) => void;
  /** For a demonstration's `restore`. */
  restoreFile: (file: Uint8Array) => void;
  /** The machine as it should stand at the start of a step. */
  rehearse: (place: { lesson: Lesson; step: number }) => void;
  /** The machine of one case of an exercise's test, with the program in it, halted at its start. */
  openCase: (given: { sitting: Sitting; test: number; lines?: TrialLine[]; program: Program; title: string }) => void;
}

async function machineIn(file: Uint8Array): Promise<Machine> {
  const { unpackMachine } = await fetched(import('../../machine/machine-file'));
  return machineFrom(unpackMachine(new Machine(), file));
}

async function rehearsed(lesson: Lesson, step: number): Promise<Machine> {
  await fetchTapesNamedIn(JSON.stringify(lesson));
  const { machineAt } = await fetched(import('../../lessons/rehearse'));
  const { namingLine } = await fetched(import('../../script/parse'));
  return namingLine(() => machineAt(lesson, step, patienceOfALesson()));
}

export function replacementHandlers(
  keeper: Keeper,
  current: () => LiveMachine,
  replace: (kept: Kept, agreed: readonly Topic[]) => Promise<void>,
): Handlers<keyof ReplacementRequests> {
  const given = (machine: Machine, title?: string): Kept => ({ machine, custody: untouched(title) });
  const lent = (machine: Machine, title?: string): Kept => ({
    machine,
    custody: { ...untouched(title), borrowed: true },
  });
  return {
    newMachine: (config, agreed) => replace(given(new Machine(config)), agreed),
    useState: ({ state, title }, agreed) => replace(given(machineFrom(state), title), agreed),
    openFile: async (file, agreed) => replace({ machine: await machineIn(file), custody: ownWork() }, agreed),
    borrow: ({ config, title }, agreed) => replace(lent(new Machine(config), title), agreed),
    restoreFile: async (file, agreed) => replace(lent(await machineIn(file), keeper.custody.title), agreed),
    rehearse: async ({ lesson, step }, agreed) =>
      replace(lent(await rehearsed(lesson, step), `${lesson.title}, step ${step + 1}`), agreed),
    async openCase({ sitting, test, lines, program, title }, agreed) {
      await replace(
        lent((await examining(sitting.text)).machineOfCase(sitting, program.source.text, test, lines), title),
        agreed,
      );
      current().debugger.admit(program, 'found');
    },
    async openStored(id, agreed) {
      if (id === keeper.slot?.id) return;
      const kept = await keeper.load(id);
      await replace(kept, agreed).catch((error: unknown) => {
        kept.slot?.letGo();
        throw error;
      });
    },
  };
}
