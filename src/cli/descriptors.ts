// Reading and writing an open file to its end, be it on a disk, a pipe or a device.
import { readSync, writeSync } from 'node:fs';
import { InputError, messageOf } from '../isa/input-error';
import { requireFileSize } from '../media/files/file';

const PAUSE_MS = 2;
const BITE = 1 << 16;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the file would be larger than this disk or account allows',
  ELOOP: 'it is a link that leads back to itself',
  ENXIO: 'nothing is at its other end',
  ERR_INVALID_ARG_VALUE: 'no file can have such a name',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';
export const explain = (error: unknown): string => CAUSES[codeOf(error)] ?? messageOf(error);

const pause = (): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);

/** Undefined if the other end is not ready. */
function attempt(transfer: () => number): number | undefined {
  try {
    return transfer();
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') throw error;
    return undefined;
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) {
    const written = attempt(() => writeSync(descriptor, bytes, at));
    if (written) at += written;
    else pause();
  }
}

interface Bounds {
  likelyBytes: number;
  mostBytes: number;
  mostSeconds: number;
  /** A named pipe seems to be at its end until its writer has come. */
  awaitsWriter: boolean;
}

function doubled(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const room = new Uint8Array(2 * bytes.length);
  room.set(bytes);
  return room;
}

export function readAll(descriptor: number, { likelyBytes, mostBytes, mostSeconds, awaitsWriter }: Bounds): Uint8Array {
  const deadline = performance.now() + mostSeconds * 1000;
  let bytes = new Uint8Array(likelyBytes + BITE);
  for (let size = 0; ;) {
    if (size === bytes.length) bytes = doubled(bytes);
    const length = attempt(() => readSync(descriptor, bytes.subarray(size)));
    if (length === 0 && (size > 0 || !awaitsWriter)) return bytes.subarray(0, size);
    requireFileSize((size += length ?? 0), mostBytes);
    if (!length) pause();
    if (performance.now() > deadline) {
      throw new InputError(`it is a pipe or a device that has not ended after ${mostSeconds} seconds`);
    }
  }
}
