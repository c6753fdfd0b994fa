// Opens a share link on a new machine. Anything that could be someone's work is asked about, and then set aside.
import { assembleOrThrow } from '../../assembler/assemble';
import { wiringFor } from '../../library/catalogue';
import { fetchProgram } from '../../library/shelf';
import { STANDARD_CONFIG } from '../../machine/config';
import { inputsToLoad } from '../../machine/load-image';
import { Machine } from '../../machine/machine';
import { saveMachine } from '../../machine/saved-state';
import { writingOf } from '../../media/files/heading';
import { punchText } from '../../media/paper-tape/text-tape';
import { EXERCISE_ID, fromLink, type Shared } from '../../share/link';
import { request } from '../state/connection';
import { attempt } from '../state/local-storage';
import { complain, inform, notify } from '../state/notices';
import { setTask } from '../state/stage-store';
import { isEmbedded } from '../state/view-store';
import { openSource } from './files/open-source';
import { fittedFor, libraryEntry } from './run-from-library';

/** A program of the library or a source is running; memory as it stood is halted where it was. */
async function machineFor({ config, switches, program }: Shared): Promise<Machine> {
  const entry = program?.from === 'library' ? libraryEntry(program.id) : undefined;
  const given = { ...STANDARD_CONFIG, ...config };
  const fitted = entry ? fittedFor(entry, given) : given;
  const shelved = entry && (await fetchProgram(entry.id));
  const machine = new Machine(fitted);
  machine.apply({ kind: 'switches', switches });
  for (const input of wiringFor(entry ?? {})) machine.apply(input);
  if (shelved?.data) machine.apply({ kind: 'mount-tape', tape: punchText(shelved.data), label: shelved.title });
  // A source with mistakes in it is still worth sharing.
  const assembled = program?.from === 'source' ? attempt(() => assembleOrThrow(program.text).image) : undefined;
  const image = program?.from === 'memory' ? program.image : (shelved?.image ?? assembled);
  if (image) for (const input of inputsToLoad(image, fitted)) machine.apply(input);
  if (image && program?.from !== 'memory') machine.apply({ kind: 'press', key: 'cont' });
  return machine;
}

function titleOf({ program }: Shared): string {
  if (program?.from === 'library') return libraryEntry(program.id).title;
  return program?.from === 'source' ? program.name : 'From a link';
}

async function take(shared: Shared, machine: Machine): Promise<void> {
  const { program, lesson } = shared;
  await request('useState', { state: saveMachine(machine), title: titleOf(shared) });
  if (program?.from === 'library') setTask(libraryEntry(program.id).shows ?? []);
  if (isEmbedded && !lesson) return;
  if (program?.from === 'library') inform(libraryEntry(program.id).howToUse);
  if (program?.from === 'memory') inform('The shared program is in memory. CONT goes on from where it stood.');
  if (program?.from === 'source' && !isEmbedded) await openSource(program.name, program.text);
  if (lesson) await (await import('./lessons/open-lesson')).openSharedLesson(lesson, program === undefined);
}

/** It travels in a lesson's place, and needs no machine of its own. */
const exerciseIn = ({ lesson }: Shared): Shared['lesson'] =>
  lesson && ('id' in lesson ? lesson.id.startsWith(EXERCISE_ID) : writingOf(lesson.text) === 'exercise')
    ? lesson
    : undefined;

export async function openLink(link: string): Promise<void> {
  const shared = fromLink(link);
  const exercise = exerciseIn(shared);
  if (exercise) return (await import('./exercises/practise')).openSharedExercise(exercise);
  const machine = await machineFor(shared);
  if (await request('isBlank', null)) return take(shared, machine);
  const act = (): void => void take(shared, machine).catch(complain('The link cannot be opened'));
  notify({
    text: 'This link brings a machine of its own. If you open it, yours is set aside under My work.',
    isError: false,
    actions: [
      { label: 'Open the link', act },
      { label: 'Keep mine', act: () => undefined },
    ],
  });
}
