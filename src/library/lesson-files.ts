// Our lessons, by id, in the order of their files' numbers. An id is kept in progress and in links, so it never changes.
const files = import.meta.glob<string>('./lessons/*.lesson', { query: '?raw', import: 'default', eager: true });

export const LESSON_FILES: Record<string, string> = Object.fromEntries(
  Object.entries(files).map(([path, text]) => [path.replace(/^.*\/\d+-|\.lesson$/g, ''), text]),
);
