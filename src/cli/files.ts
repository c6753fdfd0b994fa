// Reading and writing files, with errors in plain words.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { InputError, messageOf } from '../isa/input-error';
import { requireFileSize } from '../media/zip';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

const explain = (error: unknown): string => CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);

export function readBytes(path: string): Uint8Array {
  try {
    requireFileSize(statSync(path).size);
    return new Uint8Array(readFileSync(path));
  } catch (error) {
    throw new InputError(explain(error));
  }
}

export function writeBytes(path: string, bytes: Uint8Array | string): void {
  try {
    writeFileSync(path, bytes);
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${explain(error)}`);
  }
}
