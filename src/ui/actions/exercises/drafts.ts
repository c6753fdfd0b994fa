// A teacher's own lessons and exercises, while they are being written.
import { fileName } from '../../../keeping/item';
import { parseExercise } from '../../../lessons/exercises/parse-exercise';
import { PARSERS } from '../../../lessons/writings';
import exerciseTemplate from '../../../library/templates/new.exercise?raw';
import lessonTemplate from '../../../library/templates/new.lesson?raw';
import { writingOf, type Writing } from '../../../media/files/heading';
import { namingLine } from '../../../script/parse';
import { request } from '../../state/connection';
import { draftId } from '../../state/lesson-texts';
import { addSource, currentSource } from '../../state/sources';
import { openPanel } from '../../state/view-store';
import { downloadText } from '../download';
import { goToStep } from '../lessons/steps';
import { beginExercise } from './practise';

export function openDraft(title: string, text: string): void {
  addSource(`${fileName(title).toLowerCase()}.${writingOf(text) ?? 'txt'}`, text);
  openPanel('workbench');
}

export const newDraft = (kind: Writing): void =>
  openDraft('new', kind === 'lesson' ? lessonTemplate : exerciseTemplate);

/** The id of the draft in the editor. Throws if it has an error. */
export function soundDraft(): string {
  const { id, text } = currentSource();
  namingLine(() => PARSERS[writingOf(text) ?? 'lesson'](text));
  return draftId(id);
}

export async function previewDraft(): Promise<void> {
  const id = soundDraft();
  if (writingOf(currentSource().text) === 'lesson') await goToStep(id, 0);
  else beginExercise(id);
}

export async function saveForStudents(exercise: string): Promise<void> {
  const copy = await request('studentsCopy', exercise);
  downloadText(`${fileName(parseExercise(copy).title)} for students.exercise`, copy);
}
