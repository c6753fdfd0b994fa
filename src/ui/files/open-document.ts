// Text files that are for the page rather than for the reader. Content decides, not the name.
import { foreignKind } from '../../media/paper-tape/foreign-files';
import { MAX_TAPE_FRAMES } from '../../media/paper-tape/frames';
import { textOf } from '../../media/paper-tape/text-tape';
import { isZip, unpackZip, type NamedFile } from '../../media/zip';
import { openPanel } from '../state/view-store';

const LESSON = /^\s*pdp15-lesson\b/im;
const LINK = /^\S*#pdp15\.\d/;
const DIRECTIVE = /^\S*\s+\.(LOC|END|ABSP?|TITLE|BLOCK)\b/im;
const INSTRUCTION = /^(\S+\s|\s)?\s*(LA[CWS]|DAC|DZM|TAD|JM[PS]|ISZ|HLT|CL[ALC]|IAC|TLS|NOP|XOR|SAD)\b/i;
const COMMAND = /^\s*(switch|press|deposit|mount|expect|restore|boot|load|wait)\s/i;

/** A file with mistakes in it is still of its kind, if enough of its lines are. */
function isMostly(text: string, pattern: RegExp): boolean {
  const lines = text.split('\n').filter((line) => !/^\s*([/#]|$)/.test(line));
  return lines.filter((line) => pattern.test(line)).length > lines.length / 3;
}

const textIn = (bytes: Uint8Array): string | undefined =>
  isZip(bytes) || foreignKind(bytes) || bytes.length > MAX_TAPE_FRAMES ? undefined : textOf(bytes);

export async function openSource(name: string, text: string): Promise<void> {
  (await import('../workbench/sources')).addSource(name, text);
  openPanel('workbench');
}

/** A recording that needs files is saved as a zip. */
async function openZippedScript(zip: Uint8Array): Promise<boolean> {
  const files = unpackZip(zip);
  const script = files.find(({ name }) => /\.ops$/i.test(name));
  const text = script && textIn(script.bytes);
  if (!script || text === undefined) return false;
  const others = files.filter((file) => file !== script).map(({ name, bytes }) => [name, bytes] as const);
  (await import('../lessons/open-lesson')).openScript(script.name, text, Object.fromEntries(others));
  return true;
}

/** False if the file is none of these. */
export async function openAsDocument({ name, bytes }: NamedFile): Promise<boolean> {
  if (isZip(bytes)) return openZippedScript(bytes);
  const text = textIn(bytes);
  if (text === undefined) return false;
  if (LESSON.test(text.slice(0, 4000))) await (await import('../lessons/open-lesson')).openLessonText(text);
  else if (LINK.test(text.trimStart())) await (await import('../share/open-link')).openLink(text);
  else if (isMostly(text, COMMAND)) (await import('../lessons/open-lesson')).openScript(name, text, {});
  else if (DIRECTIVE.test(text) || isMostly(text, INSTRUCTION)) await openSource(name, text);
  else return false;
  return true;
}
