// Opens a .zip within stated limits.
import { unzipSync } from 'fflate';
import { InputError, messageOf } from '../isa/input-error';

export const MAX_FILE_BYTES = 128 << 20;
export const MAX_UNPACKED_BYTES = 256 << 20;
export const MAX_ZIP_ENTRIES = 2000;

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export const baseName = (path: string): string => path.slice(path.search(/[^/\\]*$/));

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5) && bytes[3] === bytes[2] + 1;

export function requireFileSize(size: number): void {
  if (size > MAX_FILE_BYTES) throw new InputError(`it is larger than the limit of ${MAX_FILE_BYTES >> 20} MB`);
}

const isClutter = (name: string): boolean => /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/.test(name);

export function unpackZip(bytes: Uint8Array): NamedFile[] {
  let size = 0;
  let entries = 0;
  try {
    // A first pass reads only the directory, so that an oversized archive costs nothing.
    unzipSync(bytes, {
      filter: ({ originalSize }) => {
        size += originalSize;
        if (++entries > MAX_ZIP_ENTRIES) throw new InputError(`the zip holds more than ${MAX_ZIP_ENTRIES} files`);
        if (size > MAX_UNPACKED_BYTES) throw new InputError(`the zip unpacks past ${MAX_UNPACKED_BYTES >> 20} MB`);
        return false;
      },
    });
    const files = unzipSync(bytes, { filter: ({ name }) => !isClutter(name) });
    return Object.entries(files).map(([name, contents]) => ({ name, bytes: contents }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the zip is damaged, cut short or encrypted (${messageOf(error)})`);
  }
}

/** A saved machine is a zip whose first entry has this name, which a file that is cut short still shows. */
export const MACHINE_MANIFEST = 'pdp15-panel.json';

export const isSavedMachine = (bytes: Uint8Array): boolean =>
  isZip(bytes) && String.fromCharCode(...bytes.subarray(30, 30 + MACHINE_MANIFEST.length)) === MACHINE_MANIFEST;
