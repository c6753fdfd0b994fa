// What its writer should know before an exercise is given out.
import { ScriptError } from '../../script/parse';
import type { Remark } from '../lines';
import { Examiner } from './examiner';
import type { Exercise } from './exercise';
import { parseExercise } from './parse-exercise';
import { studentsCopy } from './students-copy';

function failuresOf(examiner: Examiner, source: string): Remark[] {
  return examiner.mark(source).failures.flatMap((failure, n) => {
    const { title, line } = examiner.exercise.trials[n];
    if (!failure) return [];
    return { line: failure.lines.at(-1)?.line ?? line, message: `the solution fails "${title}": ${failure.cause}` };
  });
}

/** Why its marks may be wrong. Throws a ScriptError if it cannot mark at all. */
export function doubtsAbout(examiner: Examiner): Remark[] {
  const { trials, solution, leftOut } = examiner.exercise;
  for (const trial of trials) examiner.casesOf(trial);
  if (leftOut > 0) return [{ line: 1, message: "this is the students' copy, which lacks the secret tests" }];
  return solution ? failuresOf(examiner, solution.source) : [];
}

export function checkExercise(exercise: Exercise, now: () => number): Remark[] {
  const { solution, starter } = exercise;
  if (!solution) return [{ line: 1, message: 'there is no `solution` to try the tests on' }];
  try {
    const examiner = new Examiner(exercise, now);
    const remarks = doubtsAbout(examiner);
    if (remarks.length > 0) return remarks;
    if (examiner.mark(starter).failures.every((failure) => !failure))
      return [{ line: 1, message: 'the starter passes every test, so there is nothing to do' }];
    // Students have other random cases.
    const theirs = failuresOf(new Examiner(parseExercise(studentsCopy(exercise, now)), now), solution.source);
    return theirs.map(({ message }) => ({ line: 1, message: `in the students' copy, ${message}` }));
  } catch (error) {
    if (error instanceof ScriptError) return [{ line: error.line, message: error.message }];
    throw error;
  }
}
