// Writes all of a user's work as one zip, whose parts can also be used by themselves. work-file.ts reads it.
import { strToU8, zipSync, type Zippable } from 'fflate';
import { writingOf } from '../media/files/heading';
import { WORK_MANIFEST } from '../media/manifests';
import { fileName, freeName } from './item';
import type { Marks } from './progress-record';

export const VERSION = 1;
export const FORMAT = 'pdp15-panel work';

interface Part {
  name: string;
  usedAt: number;
  /** Only a source has these. */
  breakpoints?: number[];
  exercise?: string;
}

export interface Writings extends Marks {
  sources: (Part & { text: string })[];
  lessons: (Part & { text: string })[];
}

export interface Work extends Writings {
  /** Saved machines. The one that was in use comes first. */
  machines: (Part & { bytes: Uint8Array })[];
}

export function packWork({ machines, sources, lessons, passed, helped, alone }: Work): Uint8Array {
  const files: Zippable = {};
  const add = (path: string, bytes: Uint8Array, { name, usedAt, breakpoints, exercise }: Part) => {
    const file = freeName(path, Object.keys(files));
    // A saved machine is a zip already.
    files[file] = [bytes, { level: path.startsWith('machines/') ? 0 : 6 }];
    return { file, name, usedAt, breakpoints, exercise };
  };
  const manifest = {
    format: FORMAT,
    version: VERSION,
    machines: machines.map((one) => add(`machines/${fileName(one.name)}.pdp15`, one.bytes, one)),
    sources: sources.map((one) => add(`sources/${fileName(one.name)}`, strToU8(one.text), one)),
    lessons: lessons.map((one) =>
      add(`lessons/${fileName(one.name)}.${writingOf(one.text) ?? 'lesson'}`, strToU8(one.text), one),
    ),
    passed,
    helped,
    alone,
  };
  return zipSync({ [WORK_MANIFEST]: strToU8(JSON.stringify(manifest)), ...files });
}
