// Sorts a heap of files into students' work. Every file has a fate: it is marked, or fails, or is said to be passed over.
import { InputError } from '../../isa/input-error';
import { describeFile } from '../../media/files/describe';
import { MAX_SOURCE_CHARACTERS, baseName } from '../../media/files/file';
import type { Identified } from '../../media/files/identify';
import type { TextKind } from '../../media/files/text-kinds';
import { oneLine, readHandIn, type HandIn } from './hand-in';
import { ownersOf } from './students';

const TEACHERS_OWN: TextKind[] = ['exercise', 'lesson', 'link'];
const PAPERWORK = /^(readme(\.\w+)?|index\.html?|.*\.(csv|xlsx?|ods))$/i;

export interface Submission extends HandIn {
  file: string;
  /** Why there is no source. */
  cause?: string;
}

export interface Heap {
  submissions: Submission[];
  passedOver: { file: string; reason: string }[];
}

const isWork = (file: Identified): boolean =>
  (file.kind === 'text' && file.candidates.includes('source')) || /\.(mac|asm)$/i.test(file.name);
const isTeachers = (file: Identified): boolean => file.kind === 'text' && TEACHERS_OWN.includes(file.candidates[0]);

function contentsOf(file: Identified): Omit<Submission, 'file'> {
  const failed = (cause: string) => ({ student: '', exercise: '', source: '', cause });
  if (file.kind !== 'text') return failed(describeFile(file) + (file.kind === 'refused' ? '' : ', not a source'));
  if (file.text.length > MAX_SOURCE_CHARACTERS) return failed('it is larger than the limit of 1 MB for a source');
  try {
    return readHandIn(file.text);
  } catch (error) {
    if (error instanceof InputError) return failed(error.message);
    throw error;
  }
}

export function sortHeap(files: readonly Identified[]): Heap {
  const passedOver: Heap['passedOver'] = [];
  const theirs = files.filter((file) => {
    const isOther = !isWork(file) && PAPERWORK.test(baseName(file.name));
    if (isOther) passedOver.push({ file: file.name, reason: 'it is no source' });
    return !isOther;
  });
  const owners = ownersOf(theirs.map((file) => ({ path: file.name, isWork: isWork(file) })));
  const keyOf = ({ name }: Identified): string => owners.get(name)?.key ?? name;
  // A student with no program still has a row, for the first of their files.
  const hasRow = new Set(theirs.filter(isWork).map(keyOf));
  const submissions = theirs.flatMap((file) => {
    if (!isWork(file) && (hasRow.has(keyOf(file)) || (owners.get(file.name)?.isFile && isTeachers(file)))) {
      passedOver.push({ file: file.name, reason: describeFile(file) });
      return [];
    }
    hasRow.add(keyOf(file));
    const contents = contentsOf(file);
    return { ...contents, file: file.name, student: contents.student || oneLine(owners.get(file.name)?.name ?? '') };
  });
  return { submissions, passedOver };
}
