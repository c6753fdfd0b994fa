// Text files that are for the page rather than for the reader. Content decides, not the name.
import { MAX_TAPE_FRAMES } from '../../media/frames';
import { foreignKind } from '../../media/foreign-files';
import { textOf } from '../../media/text-tape';
import { isZip, type NamedFile } from '../../media/zip';
import { openPanel } from '../state/view-store';

const DIRECTIVE = /^\S*\s+\.(LOC|END|ABSP?|TITLE|BLOCK)\b/im;
const INSTRUCTION = /^(\S+\s|\s)?\s*(LA[CWS]|DAC|DZM|TAD|JM[PS]|ISZ|HLT|CL[ALC]|IAC|TLS|NOP|XOR|SAD)\b/i;

/** A source with mistakes in it is still a source. */
function isSource(text: string): boolean {
  const lines = text.split('\n').filter((line) => !/^\s*(\/|$)/.test(line));
  return DIRECTIVE.test(text) || lines.filter((line) => INSTRUCTION.test(line)).length > lines.length / 3;
}

export async function openSource(name: string, text: string): Promise<void> {
  (await import('../workbench/sources')).addSource(name, text);
  openPanel('workbench');
}

/** False if the file is none of these. */
export async function openAsDocument({ name, bytes }: NamedFile): Promise<boolean> {
  const text = isZip(bytes) || foreignKind(bytes) || bytes.length > MAX_TAPE_FRAMES ? undefined : textOf(bytes);
  if (text === undefined || !isSource(text)) return false;
  await openSource(name, text);
  return true;
}
