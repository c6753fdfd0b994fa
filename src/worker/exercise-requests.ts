// Marking, and what goes with it. None of this is loaded until it is asked for, and none of it touches the tab's machine.
import type { Result } from '../lessons/exercises/examiner';
import type { Submission } from '../lessons/exercises/submissions';
import type { Remark } from '../lessons/lines';
import type { Handlers } from './messages';
import { fetchTapesNamedIn, fetched } from './parts';

/** Which of an exercise's tests, with which random cases. */
export interface Sitting {
  /** The exercise's file. */
  text: string;
  purpose: 'marking' | 'practice';
  withSecrets: boolean;
}

export interface ExerciseRequests {
  mark: (given: { sitting: Sitting; work: Pick<Submission, 'source' | 'cause'> }) => Result;
  doubtsAbout: (exercise: string) => Remark[];
  studentsCopy: (exercise: string) => string;
  /** For the writer of a lesson or an exercise. */
  checkDraft: (text: string) => Remark[];
}

/** With the library's tapes that the text names. */
export async function examining(text: string) {
  await fetchTapesNamedIn(text);
  return fetched(import('./examining'));
}

export const exerciseHandlers: Handlers<keyof ExerciseRequests> = {
  mark: async ({ sitting, work }) => (await examining(sitting.text)).mark(sitting, work),
  doubtsAbout: async (text) => (await examining(text)).doubts(text),
  studentsCopy: async (text) => (await examining(text)).copyForStudents(text),
  checkDraft: async (text) => (await examining(text)).checkDraft(text),
};
