// What the page does with each kind of file. A bad file changes nothing.
import { InputError } from '../../../isa/input-error';
import { kitOf } from '../../../media/drives/kit';
import { MAX_SOURCE_CHARACTERS, baseName, folderOf } from '../../../media/files/file';
import type { Identified, Identity } from '../../../media/files/identify';
import type { TextKind } from '../../../media/files/text-kinds';
import { framesOfText } from '../../../media/paper-tape/text-tape';
import type { Contents } from '../../../worker/device-requests';
import { request } from '../../state/connection';
import { useDeviceQuestion } from '../../state/kit-offer-store';
import { useMachine } from '../../state/machine-store';
import { operate } from '../../state/operator';
import { showPanes } from '../../state/stage-store';
import { refuse, refusing, tell } from './messages';
import { mountData } from './open-data';
import { openSource } from './open-source';

/** All that was opened together, and the name of that. */
export type Bundle = Contents & { title: string };

type Kind = Exclude<Identity['kind'], 'text'> | TextKind;
type FileOf<One extends Kind> = Identified<One extends TextKind ? 'text' : Exclude<One, TextKind>>;
type Opener<One extends Kind> = (file: FileOf<One>, name: string, bundle: Bundle) => void | Promise<void>;

const lessons = () => import('../lessons/open-lesson');

async function mountTape(tape: Uint8Array, label: string): Promise<void> {
  await operate({ kind: 'mount-tape', tape, label });
  showPanes('Paper tape');
}

/** A script names its files from its own folder, or from the top of its zip. */
function filesFor(script: string, { companions }: Bundle): Record<string, Uint8Array> {
  const under = (folder: string) =>
    companions.flatMap(({ name, bytes }) =>
      name.startsWith(folder) && name !== script ? [[name.slice(folder.length), bytes] as const] : [],
    );
  return Object.fromEntries([...under(script.slice(0, script.indexOf('/') + 1)), ...under(folderOf(script))]);
}

const OPENERS: { [One in Kind]: Opener<One> } = {
  async machine({ bytes }, name) {
    await request('openFile', bytes);
    tell(`${name} is open.`);
  },
  work: async ({ bytes }) => (await import('../work/work-file')).restoreWork(bytes),
  image: (_, __, { title, files }) => useDeviceQuestion.setState({ offer: { source: title, kit: kitOf(files) } }),
  program: ({ bytes }, name) => mountTape(bytes, name),
  lesson: async ({ text }) => (await lessons()).openLessonText(text),
  exercise: async ({ text }) => (await import('../exercises/practise')).openExerciseText(text),
  'hand-in': async (_, __, { files }) => (await import('../exercises/marking')).addToClass(files),
  link: async ({ text }) => (await import('../open-link')).openLink(text),
  script: async (file, name, bundle) => (await lessons()).openScript(name, file.text, filesFor(file.name, bundle)),
  async source({ text, candidates }, name) {
    if (text.length > MAX_SOURCE_CHARACTERS) throw new InputError('the editor takes a source of at most 1 MB');
    if (candidates[0] === 'hand-in') return (await import('../exercises/practise')).reopenHandIn(name, text);
    return openSource(name.replace(/(\.mac)?\.(docx|odt)$/i, '.mac'), text);
  },
  samples: ({ bytes }, name) => mountData('samples', { name, bytes }),
  cards: ({ bytes }, name) => mountData('cards', { name, bytes }),
  'text-tape': ({ bytes, text }, name) => mountTape(framesOfText(bytes, text), name),
  refused({ reason, frames }, name) {
    const asData = (tape: Uint8Array) => ({
      label: 'Mount it as data',
      act: () => void mountTape(tape, name).catch(refusing(name)),
    });
    refuse(name, reason, frames && [asData(frames)]);
  },
};

const ANSWERS: Record<TextKind, string> = {
  lesson: 'A lesson',
  exercise: 'An exercise',
  'hand-in': 'A hand-in to mark',
  link: 'A link',
  script: 'An operator script',
  source: 'A MACRO-15 source',
  samples: 'Samples for the A/D',
  cards: 'A deck of cards',
  'text-tape': 'A paper tape',
};

/** Any text could be a deck, which is worth asking only on a machine with a card reader. */
const kindsOf = (file: Identified): Kind[] =>
  file.kind === 'text'
    ? file.candidates.filter((kind) => kind !== 'cards' || useMachine.getState().config.cardReader)
    : [file.kind];

/** False if it was refused, or waits for an answer. */
export async function openFile(file: Identified, bundle: Bundle): Promise<boolean> {
  const name = baseName(file.name);
  function tellOfGuess(): void {
    if (file.kind === 'text' && file.guessed) {
      tell(`${name} was read as Windows-1252. If its letters look wrong, save it as UTF-8 and open it again.`, []);
    }
  }
  async function openAs(kind: Kind): Promise<boolean> {
    try {
      await (OPENERS[kind] as Opener<Kind>)(file, name, bundle);
      tellOfGuess();
      return kind !== 'refused';
    } catch (error) {
      const draft = file.kind === 'text' && (kind === 'lesson' || kind === 'exercise') ? file.text : '';
      const edit = { label: 'Open it in the editor', act: () => void openSource(name, draft).catch(refusing(name)) };
      refusing(name, draft && draft.length <= MAX_SOURCE_CHARACTERS ? [edit] : undefined)(error);
      return false;
    }
  }
  if (file.kind === 'text' && file.language && (await import('../companion/take-source')).takeSource(file)) {
    tellOfGuess();
    return true;
  }
  const kinds = kindsOf(file);
  if (kinds.length === 1) return openAs(kinds[0]);
  const answers = kinds.map((kind) => ({ label: ANSWERS[kind as TextKind], act: () => void openAs(kind) }));
  tell(`What should ${name} become?`, answers);
  return false;
}
