// Which lessons there are: ours, those that the user has been given, and their own drafts.
import type { Lesson } from '../../lessons/lesson';
import { parseLesson } from '../../lessons/parse-lesson';
import { LESSON_FILES } from '../../library/lesson-files';
import { crc32 } from '../../media/crc32';
import { writingOf, type Writing } from '../../media/files/heading';
import { attempt } from './local-storage';
import { lessons, sources } from './shelves';

const DRAFT = 'draft-';
/** A draft is another text at every key. */
const MOST_REMEMBERED = 200;

/** A draft is a source in the editor, and its id follows it through every change. */
export const draftId = (source: string): string => DRAFT + source;
export const sourceOfDraft = (id: string): string | undefined =>
  id.startsWith(DRAFT) ? id.slice(DRAFT.length) : undefined;

/** Of a lesson or an exercise that is not ours. */
export function ownText(id: string): string | undefined {
  const source = sourceOfDraft(id);
  const found = source === undefined ? lessons.get(id) : sources.get(source);
  return found?.deletedAt === undefined ? found?.text : undefined;
}

/** Drafts first. */
export const ownWritings = (kind: Writing): { id: string; name: string }[] =>
  [...sources.texts.map((one) => ({ ...one, id: draftId(one.id) })), ...lessons.texts].filter(
    ({ text }) => writingOf(text) === kind,
  );

/** Gives the same result for the same text, and undefined for one with errors. */
export function remembering<Parsed>(parse: (text: string) => Parsed): (text: string) => Parsed | undefined {
  const parsed = new Map<string, Parsed | undefined>();
  return (text) => {
    const result = parsed.has(text) ? parsed.get(text) : (attempt(() => parse(text)) ?? undefined);
    parsed.delete(text);
    parsed.set(text, result);
    if (parsed.size > MOST_REMEMBERED) parsed.delete([...parsed.keys()][0]);
    return result;
  };
}

export const lessonIn = remembering(parseLesson);

export const lessonText = (id: string): string | undefined =>
  Object.hasOwn(LESSON_FILES, id) ? LESSON_FILES[id] : ownText(id);

export function lessonNamed(id: string): Lesson | undefined {
  const text = lessonText(id);
  return text === undefined ? undefined : lessonIn(text);
}

/** Drafts first, and ours last. */
export const allLessons = (): { id: string; name: string }[] => [
  ...ownWritings('lesson'),
  ...Object.keys(LESSON_FILES).map((id) => ({ id, name: lessonNamed(id)?.title ?? id })),
];

export const lessonId = (text: string): string => `own-${crc32(new TextEncoder().encode(text)).toString(36)}`;

/** Gives its id. Throws a ScriptError that names the line. */
export const addLesson = (text: string): string =>
  lessons.add((lessonIn(text) ?? parseLesson(text)).title, text, { id: lessonId(text) }).id;
