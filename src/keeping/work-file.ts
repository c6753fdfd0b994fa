// Reads the file of all of a user's work, which docs/formats.md describes. Writing one needs none of this.
import { strFromU8 } from 'fflate';
import * as v from 'valibot';
import { InputError } from '../isa/input-error';
import { WORK_MANIFEST } from '../media/manifests';
import { zipEntries } from '../media/zip';
import { breakpointsSchema } from './breakpoints-record';
import { FORMAT, VERSION, type Work } from './pack-work';
import { marksSchema } from './progress-record';

export { packWork } from './pack-work';

const partsSchema = v.array(
  v.object({
    file: v.string(),
    name: v.string(),
    usedAt: v.number(),
    breakpoints: breakpointsSchema,
    exercise: v.optional(v.string()),
  }),
);
const manifestSchema = v.object({
  format: v.literal(FORMAT),
  machines: partsSchema,
  sources: partsSchema,
  lessons: partsSchema,
  ...marksSchema.entries,
});

function readManifest(bytes: Uint8Array = new Uint8Array()): v.InferOutput<typeof manifestSchema> {
  let manifest: unknown;
  try {
    manifest = JSON.parse(strFromU8(bytes));
  } catch {
    // It is named below.
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.minValue(VERSION + 1)) }), manifest)) {
    throw new InputError(`a newer release saved it, in version ${manifest.version} of the format`);
  }
  const parsed = v.safeParse(manifestSchema, manifest);
  if (parsed.success) return parsed.output;
  throw new InputError('it is damaged: its list of contents cannot be read');
}

/** A damaged part is named, and costs none of the others. */
export function unpackWork(zip: Uint8Array): Work & { damaged: string[] } {
  const entries = new Map(zipEntries(zip).map((entry) => [entry.name, entry]));
  // Each entry serves once, so a small zip cannot ask for endless copies of one.
  const take = (file: string): Uint8Array | undefined => {
    try {
      return entries.get(file)?.read();
    } catch {
      return undefined;
    } finally {
      entries.delete(file);
    }
  };
  const manifest = readManifest(take(WORK_MANIFEST));
  const damaged: string[] = [];
  const parts = (listed: v.InferOutput<typeof partsSchema>) =>
    listed.flatMap(({ file, ...part }) => {
      const bytes = take(file);
      if (bytes) return [{ ...part, bytes }];
      damaged.push(part.name);
      return [];
    });
  const texts = (listed: v.InferOutput<typeof partsSchema>) =>
    parts(listed).map(({ bytes, ...part }) => ({ ...part, text: strFromU8(bytes) }));
  const { machines, sources, lessons, passed, helped, alone } = manifest;
  return {
    machines: parts(machines),
    sources: texts(sources),
    lessons: texts(lessons),
    passed,
    helped,
    alone,
    damaged,
  };
}
