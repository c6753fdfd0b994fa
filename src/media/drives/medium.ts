// A reel, disk or pack: the bytes of its image file, in chunks that never change once they are shared.
// A saved machine therefore costs nothing for its media, and storage can tell what is new by identity alone.
import * as v from 'valibot';

export const CHUNK_BYTES = 1 << 14;
/** No medium is longer than this, which a 2400-foot reel and a disk pack both fit. */
export const MAX_MEDIUM_BYTES = 48 << 20;

/** Null stands for a chunk of zeros. */
export type Chunk = Uint8Array | null;

export interface Medium {
  readonly label: string;
  /** Of the image file, in bytes. */
  readonly length: number;
  readonly chunks: readonly Chunk[];
  readonly locked: boolean;
  /** Writes so far, and how many there had been when it was last saved to a file. */
  readonly writes: number;
  readonly savedWrites: number;
}

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const isChunk = (value: unknown): boolean =>
  value === null || (value instanceof Uint8Array && value.length === CHUNK_BYTES);
export const chunksIn = (length: number): number => Math.ceil(length / CHUNK_BYTES);

export const mediumSchema: v.GenericSchema<Medium> = v.pipe(
  v.object({
    label: v.string(),
    length: v.pipe(count, v.maxValue(MAX_MEDIUM_BYTES)),
    chunks: v.array(v.custom<Chunk>(isChunk)),
    locked: v.boolean(),
    writes: count,
    savedWrites: count,
  }),
  v.check(({ chunks, length }) => chunks.length === chunksIn(length)),
);

export function blankMedium(length: number, label = 'blank'): Medium {
  const chunks = new Array<Chunk>(chunksIn(length)).fill(null);
  return { label, length, chunks, locked: false, writes: 0, savedWrites: 0 };
}

function chunkOf(bytes: Uint8Array): Chunk {
  const chunk = new Uint8Array(CHUNK_BYTES);
  chunk.set(bytes);
  const longs = new Int32Array(chunk.buffer);
  for (let at = 0; at < longs.length; at++) if (longs[at] !== 0) return chunk;
  return null;
}

export function mediumOf(bytes: Uint8Array, label: string): Medium {
  const blank = blankMedium(bytes.length, label);
  const chunks = blank.chunks.map((_, n) => chunkOf(bytes.subarray(n * CHUNK_BYTES, (n + 1) * CHUNK_BYTES)));
  return { ...blank, chunks };
}

export function imageFileOf({ length, chunks }: Medium): Uint8Array {
  const bytes = new Uint8Array(length);
  chunks.forEach((chunk, n) => chunk && bytes.set(chunk.subarray(0, length - n * CHUNK_BYTES), n * CHUNK_BYTES));
  return bytes;
}

export const hasUnsavedWrites = ({ writes, savedWrites }: Pick<Medium, 'writes' | 'savedWrites'>): boolean =>
  writes !== savedWrites;
