// Which lessons there are, and how far the user has come in each.
import * as v from 'valibot';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Lesson } from '../../lessons/lesson';
import { parseLesson } from '../../lessons/parse-lesson';
import { LESSON_FILES } from '../../library/lesson-files';
import { crc32 } from '../../media/crc32';
import { attempt, forgivingStorage } from '../state/local-storage';

const KEY = 'pdp15-panel lessons';
const stepNumber = v.pipe(v.number(), v.integer(), v.minValue(0));
const progressSchema = v.object({
  /** The steps that have been passed, by lesson. */
  passed: v.record(v.string(), v.array(stepNumber)),
  /** The texts of lessons that were dropped or shared. */
  own: v.record(v.string(), v.string()),
  current: v.optional(v.object({ id: v.string(), step: stepNumber })),
});
type Progress = v.InferOutput<typeof progressSchema>;

export const useProgress = create<Progress>()(
  persist((): Progress => ({ passed: {}, own: {} }), {
    name: KEY,
    version: 1,
    storage: forgivingStorage("This browser's storage is full or forbidden, so your progress is not being kept."),
    merge: (stored, present) => (v.is(progressSchema, stored) ? stored : present),
  }),
);

// Another tab's progress is taken in, so that this tab does not write over it; each keeps its own place.
addEventListener('storage', ({ key, newValue }) => {
  const theirs = key === KEY ? attempt(() => (JSON.parse(newValue ?? '') as { state: unknown }).state) : null;
  if (v.is(progressSchema, theirs)) Object.assign(useProgress.getState(), { passed: theirs.passed, own: theirs.own });
});

export const lessonText = (id: string): string | undefined =>
  [LESSON_FILES, useProgress.getState().own].find((texts) => Object.hasOwn(texts, id))?.[id];

const parsed = new Map<string, Lesson | undefined>();

export function lessonNamed(id: string): Lesson | undefined {
  const text = lessonText(id);
  if (text !== undefined && !parsed.has(text)) parsed.set(text, attempt(() => parseLesson(text)) ?? undefined);
  return parsed.get(text ?? '');
}

/** Gives its id. Throws a ScriptError that names the line. */
export function addLesson(text: string): string {
  parseLesson(text);
  const id = `own-${crc32(new TextEncoder().encode(text)).toString(36)}`;
  useProgress.setState(({ own }) => ({ own: { ...own, [id]: text } }));
  return id;
}

export function removeLesson(id: string): void {
  useProgress.setState(({ own }) => ({
    own: Object.fromEntries(Object.entries(own).filter(([other]) => other !== id)),
  }));
}

export function markPassed(id: string, step: number): void {
  useProgress.setState(({ passed }) => ({ passed: { ...passed, [id]: [...new Set([...(passed[id] ?? []), step])] } }));
}
