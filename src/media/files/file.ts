// A file as the product takes it, and how large it may be. docs/tapes.md states these limits.
import { InputError } from '../../isa/input-error';

export const MAX_FILE_BYTES = 128 << 20;
export const MAX_TEXT_BYTES = 16 << 20;
/** The editor assembles all of a source at each key, and whatever is marked must open there. */
export const MAX_SOURCE_CHARACTERS = 1 << 20;
/** These two hold for everything that is opened together, however it is packed. */
export const MAX_UNPACKED_BYTES = 256 << 20;
export const MAX_FILES = 2000;
export const MAX_FOLDER_DEPTH = 20;

export interface NamedFile {
  /** In a folder or an archive, its path. */
  name: string;
  bytes: Uint8Array;
}

/** A file whose bytes could not be had. */
export interface UnreadFile {
  name: string;
  reason: string;
}

export const baseName = (path: string): string =>
  path.slice(Math.max(...['/', '\\'].map((mark) => path.lastIndexOf(mark))) + 1);
export const folderOf = (path: string): string => path.slice(0, path.length - baseName(path).length);

/** What systems and editors leave beside a person's files. */
export const isClutter = (path: string): boolean =>
  /(^|\/)((__MACOSX|\.git)(\/|$)|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/.test(path);

export const hasAt = (bytes: Uint8Array, at: number, signature: string): boolean =>
  String.fromCharCode(...bytes.subarray(at, at + signature.length)) === signature;

export function requireFileSize(size: number, most = MAX_FILE_BYTES): void {
  if (size > most) throw new InputError(`it is larger than the limit of ${most >> 20} MB`);
}

/** Refuses all that was opened together, where any other fault refuses only one file. */
export class TooMuch extends InputError {}

/** Counts files and bytes before they are read. */
export class Allowance {
  private files = 0;
  private bytes = 0;

  /** Gives the function that takes back all that is spent from now on, and says if there was any. */
  mark(): () => boolean {
    const { files, bytes } = this;
    return () => {
      const wasSpent = this.files > files || this.bytes > bytes;
      Object.assign(this, { files, bytes });
      return wasSpent;
    };
  }

  spend(files: number, bytes: number): void {
    this.files += files;
    this.bytes += bytes;
    if (this.files > MAX_FILES) throw new TooMuch(`it holds more than ${MAX_FILES} files`);
    if (this.bytes > MAX_UNPACKED_BYTES) throw new TooMuch(`it unpacks past ${MAX_UNPACKED_BYTES >> 20} MB`);
  }
}

/** A file of an archive, not yet unpacked. `read` throws an InputError. */
export interface Packed {
  name: string;
  /** As the archive declares it. */
  size: number;
  read: () => Uint8Array;
}
