// Carries all of the user's work from one browser to another.
import { joinMarks } from '../../../keeping/progress-record';
import { counted } from '../../../media/phrases';
import { request } from '../../state/connection';
import { lessonId } from '../../state/lesson-texts';
import { notify } from '../../state/notices';
import { addMarks, useProgress } from '../../state/progress';
import { lessons, sources } from '../../state/shelves';
import { openDialog } from '../../state/view-store';
import { download } from '../download';
import { relistMachines } from './rows';

const MOST_NAMED = 5;

function tellOf(failures: string[], lead: string): void {
  if (failures.length === 0) return;
  const rest = failures.length > MOST_NAMED ? ` And ${failures.length - MOST_NAMED} more.` : '';
  const named = failures.slice(0, MOST_NAMED).map((failure) => failure.replace(/\.?$/, '.'));
  notify({ text: `${lead} ${named.join(' ')}${rest}`, isError: true });
}

export async function saveWork(): Promise<void> {
  const writings = { sources: sources.texts, lessons: lessons.texts, ...joinMarks(useProgress.getState()) };
  const { bytes, failures } = await request('workFile', writings);
  download(`pdp15-work-${new Date().toLocaleDateString('sv')}.zip`, bytes, 'application/zip');
  tellOf(failures, 'The file holds all of your work but this.');
}

/** It adds to what is here, and replaces nothing. */
export async function restoreWork(file: Uint8Array): Promise<void> {
  const work = await request('restoreWork', file);
  for (const { name, text, ...rest } of work.sources) sources.add(name, text, rest);
  for (const { name, text, usedAt } of work.lessons) lessons.add(name, text, { id: lessonId(text), usedAt });
  addMarks(work);
  openDialog('work');
  relistMachines();
  const counts = [counted(work.machines, 'machine'), counted(work.sources.length, 'source')];
  const text = `Restored ${counts.join(', ')}, ${counted(work.lessons.length, 'lesson')} and your progress.`;
  notify({ text, isError: false });
  tellOf(work.failures, 'This is still in the file, which is a zip, and was not restored.');
}
