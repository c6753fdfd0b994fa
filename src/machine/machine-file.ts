// Reads a saved machine's file, which docs/formats.md describes. Writing one needs none of this.
import { strFromU8 } from 'fflate';
import * as v from 'valibot';
import { InputError } from '../isa/input-error';
import { crc32 } from '../media/crc32';
import { CHUNK_BYTES, type Chunk } from '../media/drives/medium';
import { MACHINE_MANIFEST } from '../media/manifests';
import { unpackZip } from '../media/zip';
import type { Machine } from './machine';
import { requireKnownVersion, stateFromRecord } from './machine-record';
import { FORMAT, STATE } from './pack-machine';
import { parseOrExplain, type MachineState } from './saved-state';

export { MACHINE_VERSION, stateFromRecord, versioned } from './machine-record';
export { packMachine } from './pack-machine';

const manifestSchema = v.object({ format: v.literal(FORMAT), sums: v.record(v.string(), v.number()) });
const partSchema = v.strictObject({ part: v.string(), of: v.picklist(['bytes', 'words']) });

/** A medium's chunks lie end to end in one part. `present` has a 1 for each, and a 0 for each chunk of zeros. */
const chunksSchema = v.strictObject({ part: v.string(), present: v.pipe(v.string(), v.maxLength(1 << 16)) });

function splitChunks(bytes: Uint8Array, present: string): Chunk[] {
  let end = 0;
  return Array.from(present, (bit) => (bit === '1' ? bytes.slice(end, (end += CHUNK_BYTES)) : null));
}

function parseJson(bytes: Uint8Array | undefined, reviver?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(strFromU8(bytes ?? new Uint8Array()), reviver);
  } catch {
    throw new InputError('it is damaged: its description cannot be read');
  }
}

export function unpackMachine(machine: Machine, file: Uint8Array): MachineState {
  const parts = new Map(unpackZip(file).map(({ name, bytes }) => [name, bytes]));
  const manifest = parseJson(parts.get(MACHINE_MANIFEST));
  requireKnownVersion(manifest);
  for (const [name, sum] of Object.entries(parseOrExplain(manifestSchema, manifest, 'manifest').sums)) {
    const bytes = parts.get(name);
    if (!bytes || crc32(bytes) !== sum) throw new InputError(`it is damaged: the checksum of ${name} is wrong`);
  }
  // Each part serves once, so a small file cannot ask for endless copies of one.
  const take = (name: string): Uint8Array | undefined => {
    const bytes = parts.get(name);
    parts.delete(name);
    return bytes;
  };
  const state = parseJson(parts.get(STATE), (_, value) => {
    if (v.is(chunksSchema, value)) return splitChunks(take(value.part) ?? new Uint8Array(), value.present);
    if (!v.is(partSchema, value)) return value;
    const bytes = take(value.part);
    return bytes && value.of === 'words' ? new Int32Array(bytes.slice().buffer) : bytes;
  });
  return stateFromRecord(machine, { ...(manifest as object), machine: state });
}
