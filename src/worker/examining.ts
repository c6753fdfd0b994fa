// The part of exercise-requests.ts that is loaded when first used.
import { checkLesson } from '../lessons/check-lesson';
import { checkExercise, doubtsAbout } from '../lessons/exercises/check-exercise';
import { Examiner, type Result } from '../lessons/exercises/examiner';
import { withoutSecrets } from '../lessons/exercises/exercise';
import { parseExercise } from '../lessons/exercises/parse-exercise';
import { studentsCopy } from '../lessons/exercises/students-copy';
import type { Submission } from '../lessons/exercises/submissions';
import type { Remark } from '../lessons/lines';
import { parseLesson } from '../lessons/parse-lesson';
import type { TrialLine } from '../lessons/trials/trial';
import type { Machine } from '../machine/machine';
import { writingOf } from '../media/files/heading';
import { namingLine } from '../script/parse';
import type { Sitting } from './exercise-requests';
import { breather, patienceOfALesson } from './long-work';

const now = (): number => performance.now();

/** A class is marked by one examiner, which runs the solution only once. */
let last: { key: string; examiner: Examiner } | undefined;

function examinerFor({ text, purpose, withSecrets }: Sitting): Examiner {
  const key = `${purpose} ${withSecrets} ${text}`;
  if (last?.key === key) return last.examiner;
  const exercise = namingLine(() => parseExercise(text));
  last = { key, examiner: new Examiner(withSecrets ? exercise : withoutSecrets(exercise), now, purpose) };
  return last.examiner;
}

export async function mark(sitting: Sitting, { source, cause }: Pick<Submission, 'source' | 'cause'>): Promise<Result> {
  const examiner = examinerFor(sitting);
  if (cause !== undefined) return examiner.refuse(cause);
  const [turns, breathe] = [examiner.markInTurns(source), breather()];
  for (;;) {
    const turn = namingLine(() => turns.next());
    if (turn.done) return turn.value;
    await breathe();
  }
}

export const doubts = (text: string): Remark[] =>
  namingLine(() => doubtsAbout(examinerFor({ text, purpose: 'marking', withSecrets: true })));

export const copyForStudents = (text: string): string => namingLine(() => studentsCopy(parseExercise(text), now));

export const checkDraft = (text: string): Remark[] =>
  namingLine(() =>
    writingOf(text) === 'lesson'
      ? checkLesson(parseLesson(text), patienceOfALesson())
      : checkExercise(parseExercise(text), now),
  );

/** Without `lines`, it is the test's first case. */
export function machineOfCase(sitting: Sitting, source: string, test: number, lines?: TrialLine[]): Machine {
  const examiner = examinerFor(sitting);
  return namingLine(() => examiner.machineFor(source, lines ?? examiner.casesOf(examiner.exercise.trials[test])[0]));
}
