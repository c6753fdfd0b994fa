// Writes a saved machine's file, which machine-file.ts reads.
import { strToU8, zipSync } from 'fflate';
import { InputError } from '../isa/input-error';
import { crc32 } from '../media/crc32';
import { CHUNK_BYTES, type Chunk } from '../media/drives/medium';
import { MAX_FILE_BYTES } from '../media/files/file';
import { MACHINE_MANIFEST } from '../media/manifests';
import { MACHINE_VERSION } from './machine-record';
import type { MachineState } from './saved-state';

export const FORMAT = 'pdp15-panel machine';
export const STATE = 'machine.json';
/** Compressing more than this would keep the machine waiting for seconds. */
const MOST_COMPRESSED_BYTES = 24 << 20;

function joinChunks(chunks: Chunk[]): Uint8Array {
  const present = chunks.filter((chunk) => chunk !== null);
  const bytes = new Uint8Array(present.length * CHUNK_BYTES);
  present.forEach((chunk, n) => bytes.set(chunk, n * CHUNK_BYTES));
  return bytes;
}

export function packMachine(state: MachineState): Uint8Array {
  const parts: Record<string, Uint8Array> = {};
  const json = JSON.stringify(state, (key, value: unknown) => {
    if (key === 'chunks') {
      const part = `parts/${Object.keys(parts).length}`;
      parts[part] = joinChunks(value as Chunk[]);
      return { part, present: (value as Chunk[]).map((chunk) => (chunk ? 1 : 0)).join('') };
    }
    if (!(value instanceof Uint8Array || value instanceof Int32Array)) return value;
    const part = `parts/${Object.keys(parts).length}`;
    parts[part] = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return { part, of: value instanceof Int32Array ? 'words' : 'bytes' };
  });
  parts[STATE] = strToU8(json);
  const size = Object.values(parts).reduce((sum, { length }) => sum + length, 0);
  if (size > MAX_FILE_BYTES - (1 << 20)) {
    throw new InputError(
      `its file would pass ${MAX_FILE_BYTES >> 20} MB; save some images by themselves and unmount them`,
    );
  }
  const sums = Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [name, crc32(bytes)]));
  const manifest = strToU8(JSON.stringify({ format: FORMAT, version: MACHINE_VERSION, sums }));
  return zipSync({ [MACHINE_MANIFEST]: manifest, ...parts }, { level: size > MOST_COMPRESSED_BYTES ? 0 : 3 });
}
