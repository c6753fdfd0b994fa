// The two kinds of text that a teacher writes.
import { parseExercise } from './exercises/parse-exercise';
import { parseLesson } from './parse-lesson';

/** Each throws a ScriptError. */
export const PARSERS = { lesson: parseLesson, exercise: parseExercise };
