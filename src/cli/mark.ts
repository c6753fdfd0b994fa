// `pdp15-panel mark EXERCISE PATH...`
import { InputError } from '../isa/input-error';
import { doubtsAbout } from '../lessons/exercises/check-exercise';
import { Examiner } from '../lessons/exercises/examiner';
import { byStudent, markSubmission, marksCsv, marksJson } from '../lessons/exercises/marks';
import { parseExercise } from '../lessons/exercises/parse-exercise';
import { sortHeap } from '../lessons/exercises/submissions';
import { EXERCISE_FILES } from '../library/exercise-files';
import { fetchProgramsNamedIn, libraryId } from '../library/shelf';
import { textIn } from '../media/files/choose';
import { identify } from '../media/files/identify';
import { unpack } from '../media/files/unpack';
import { ScriptError } from '../script/parse';
import { readBytes } from './files';
import { readTrees } from './folders';
import { print, printAside } from './output';

function exerciseText(path: string): string {
  const id = libraryId(path);
  if (id === undefined) return textIn(readBytes(path), 'exercise');
  if (Object.hasOwn(EXERCISE_FILES, id)) return EXERCISE_FILES[id];
  throw new InputError(`there is no such exercise; there are: ${Object.keys(EXERCISE_FILES).join(' ')}`);
}

async function examinerFor(path: string): Promise<Examiner> {
  try {
    const text = exerciseText(path);
    await fetchProgramsNamedIn(text);
    const examiner = new Examiner(parseExercise(text), () => performance.now());
    for (const { line, message } of doubtsAbout(examiner)) printAside(`${path}:${line}: ${message}`);
    return examiner;
  } catch (error) {
    if (!(error instanceof ScriptError || error instanceof InputError)) throw error;
    throw new InputError(`${path}${error instanceof ScriptError ? `:${error.line}` : ''}: ${error.message}`);
  }
}

/** Gives the exit status, which is 0 whatever the marks are. */
export async function mark(exercisePath: string, paths: string[], asJson: boolean): Promise<number> {
  const examiner = await examinerFor(exercisePath);
  const { exercise } = examiner;
  const { submissions, passedOver } = sortHeap([...unpack(readTrees(paths), { sparesOthers: true })].map(identify));
  for (const { file, reason } of passedOver) printAside(`${file} was passed over: ${reason}`);
  if (submissions.length === 0) throw new InputError('there is nothing there to mark');
  const rows = submissions.sort(byStudent).map((submission) => markSubmission(examiner, submission));
  print((asJson ? marksJson : marksCsv)(exercise, rows));
  return 0;
}
