// Reading and writing the files that a user names, with errors in plain words.
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../isa/input-error';
import { MAX_FILE_BYTES, requireFileSize } from '../media/files/file';
import { codeOf, explain, readAll, writeAll } from './descriptors';

const { O_RDONLY, O_WRONLY, O_NONBLOCK, O_NOCTTY, W_OK } = fs.constants;
const PIPE_SECONDS = 3;

/** A stream that the user's own shell has set up, which may take as long as it likes. */
const isInherited = (path: string): boolean => /^\/(dev\/std(in|out|err)|(dev|proc\/self)\/fd\/\d+)$/.test(path);

function withOpen<Result>(path: string, flags: number | string, use: (descriptor: number) => Result): Result {
  const descriptor = fs.openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readBytes(path: string, mostBytes = MAX_FILE_BYTES): Uint8Array {
  const patient = isInherited(path);
  try {
    return withOpen(path, patient ? O_RDONLY : O_RDONLY | O_NONBLOCK | O_NOCTTY, (descriptor) => {
      const status = fs.fstatSync(descriptor);
      requireFileSize(status.size, mostBytes);
      const mostSeconds = patient || status.isFile() ? Infinity : PIPE_SECONDS;
      return readAll(descriptor, {
        likelyBytes: status.size,
        mostBytes,
        mostSeconds,
        awaitsWriter: status.isFIFO() && !patient,
      });
    });
  } catch (error) {
    throw new InputError(explain(error));
  }
}

function isSameFile(path: string, other: string): boolean {
  const [one, two] = [path, other].map((name) => fs.statSync(name, { bigint: true, throwIfNoEntry: false }));
  if (!one?.isFile() || !two) return false;
  // Some network drives give every file the number 0.
  return one.ino === 0n ? fs.realpathSync(path) === fs.realpathSync(other) : one.dev === two.dev && one.ino === two.ino;
}

/** Follows links, even to a file that is yet to be made. */
function targetOf(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** Writes a draft beside the file, and puts it in the file's place only when all of it is on the disk. */
function replace(path: string, bytes: Uint8Array, old: fs.Stats | undefined): void {
  if (old) fs.accessSync(path, W_OK);
  const draft = join(dirname(path), `.pdp15-panel-${crypto.randomUUID()}`);
  try {
    const standsIn = withOpen(draft, 'wx', (descriptor) => {
      if (old) fs.fchmodSync(descriptor, old.mode);
      writeAll(descriptor, bytes);
      fs.fsyncSync(descriptor);
      const { uid, gid } = fs.fstatSync(descriptor);
      return !old || (old.nlink === 1 && old.uid === uid && old.gid === gid);
    });
    if (standsIn) return fs.renameSync(draft, path);
  } catch (error) {
    if (!old || !['EACCES', 'EPERM', 'EBUSY', 'EROFS', 'ENOTSUP'].includes(codeOf(error))) throw error;
  } finally {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
  overwrite(path, bytes, old?.size ?? 0);
}

/** For a file with other names or another owner, or in a folder that takes no draft. Its new end is written first. */
function overwrite(path: string, bytes: Uint8Array, oldSize: number): void {
  try {
    withOpen(path, 'a', (descriptor) => writeAll(descriptor, bytes.subarray(oldSize)));
  } catch (error) {
    fs.truncateSync(path, oldSize);
    throw error;
  }
  withOpen(path, O_WRONLY, (descriptor) => writeAll(descriptor, bytes.subarray(0, oldSize)));
  fs.truncateSync(path, bytes.length);
}

/** `spared` is the source or script that is being read, which is never written over. */
export function writeBytes(path: string, bytes: Uint8Array, spared: string): void {
  try {
    if (isSameFile(path, spared)) throw new InputError(`it is ${spared} itself, which would be lost`);
    const old = fs.statSync(path, { throwIfNoEntry: false });
    const write = (descriptor: number): void => writeAll(descriptor, bytes);
    if (isInherited(path)) withOpen(path, 'w', write);
    else if (old && !old.isFile()) withOpen(path, O_WRONLY | O_NONBLOCK | O_NOCTTY, write);
    else replace(targetOf(path), bytes, old);
  } catch (error) {
    if (codeOf(error) !== 'EPIPE') throw new InputError(`cannot write ${path}: ${explain(error)}`);
  }
}
