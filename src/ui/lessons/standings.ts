// How far a student has come in our lessons.
import { standingIn, type Marks, type Standing } from '../../keeping/progress-record';
import type { Lesson } from '../../lessons/lesson';
import { LESSON_FILES } from '../../library/lesson-files';
import { lessonNamed } from '../state/lesson-texts';

export const standingsOf = (marks: Marks, id: string, { steps }: Lesson): (Standing | undefined)[] =>
  steps.map((_, step) => standingIn(marks, id, step));

/** The first of our lessons after this one that is not complete. With no id, the first of all. */
export function nextLesson(marks: Marks, after?: string): { id: string; title: string } | undefined {
  const ids = Object.keys(LESSON_FILES);
  if (after !== undefined && !ids.includes(after)) return undefined;
  for (const id of ids.slice(ids.indexOf(after ?? '') + 1)) {
    const lesson = lessonNamed(id);
    if (lesson && !standingsOf(marks, id, lesson).every(Boolean)) return { id, title: lesson.title };
  }
  return undefined;
}
