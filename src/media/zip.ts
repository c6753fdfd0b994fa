// Reads a .zip. The zip library checks no sums and gives up at the first bad entry, so the directory is read here.
import { InputError } from '../isa/input-error';
import { crc32 } from './crc32';
import { Allowance, hasAt, requireFileSize, type NamedFile, type Packed } from './files/file';
import { inflate } from './files/inflate';
import { MACHINE_MANIFEST, WORK_MANIFEST } from './manifests';
import { decodeName } from './text';

const [ENTRY, END, END_64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;
const END_BYTES = 22;
/** In place of a size or an offset that the entry's Zip64 field holds. */
const ELSEWHERE = 0xffffffff;
const UNIX_LINK = 0o12;

export const isZip = (bytes: Uint8Array): boolean => hasAt(bytes, 0, 'PK\x03\x04') || hasAt(bytes, 0, 'PK\x05\x06');

function numbersIn(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return (at: number, width: 2 | 4 | 8): number => {
    if (at < 0 || at + width > bytes.length) throw new InputError('the zip is damaged or cut short');
    if (width === 8) return Number(view.getBigUint64(at, true));
    return width === 4 ? view.getUint32(at, true) : view.getUint16(at, true);
  };
}

function directoryOf(bytes: Uint8Array): { count: number; start: number } {
  const number = numbersIn(bytes);
  const earliest = bytes.length - END_BYTES - 0xffff;
  let end = bytes.length - END_BYTES;
  while (number(end, 4) !== END) end = end > earliest ? end - 1 : -1;
  if (end < 20 || number(end - 20, 4) !== END_64_LOCATOR)
    return { count: number(end + 10, 2), start: number(end + 16, 4) };
  const end64 = number(end - 12, 8);
  return { count: number(end64 + 32, 8), start: number(end64 + 48, 8) };
}

function entryAt(bytes: Uint8Array, at: number): Packed & { next: number } {
  const number = numbersIn(bytes);
  if (number(at, 4) !== ENTRY) throw new InputError('the zip is damaged or cut short');
  const nameEnd = at + 46 + number(at + 28, 2);
  const extraEnd = nameEnd + number(at + 30, 2);
  let wide = nameEnd;
  while (wide + 4 <= extraEnd && number(wide, 2) !== 1) wide += 4 + number(wide + 2, 2);
  let taken = 0;
  const [size, packedSize, header] = [24, 20, 42].map((field) =>
    number(at + field, 4) === ELSEWHERE ? number(wide + 4 + 8 * taken++, 8) : number(at + field, 4),
  );

  function read(): Uint8Array {
    const method = number(at + 10, 2);
    if (number(at + 8, 2) & ENCRYPTED) throw new InputError('it needs a password: unpack it first');
    if (number(at + 40, 2) >> 12 === UNIX_LINK) throw new InputError('it is only a link to another file');
    if (method !== STORED && method !== DEFLATED)
      throw new InputError('it is packed in an unusual way: unpack it first');
    requireFileSize(size);
    const start = header + 30 + number(header + 26, 2) + number(header + 28, 2);
    const packed = bytes.subarray(start, start + packedSize);
    // Packing adds little at worst. More would let many entries cost the time of one long stretch each.
    if (packed.length > 2 * size + 1024) throw new InputError('it is damaged');
    const contents = method === STORED ? new Uint8Array(packed) : inflate(packed, size);
    if (contents.length === size && crc32(contents) === number(at + 16, 4)) return contents;
    throw new InputError('it is damaged: its checksum is wrong');
  }
  const name = decodeName(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
  return { name, size, read, next: extraEnd + number(at + 32, 2) };
}

/** Reads only the directory, so that an oversized zip costs nothing. */
export function zipEntries(bytes: Uint8Array, allowance = new Allowance()): Packed[] {
  const { count, start } = directoryOf(bytes);
  const entries: Packed[] = [];
  for (let n = 0, at = start; n < count; n++) {
    const { name, size, read, next } = entryAt(bytes, at);
    at = next;
    if (name.endsWith('/')) continue;
    allowance.spend(1, size);
    entries.push({ name, size, read });
  }
  return entries;
}

/** For a zip of our own making, which is of no use unless all of it is sound. */
export const unpackZip = (bytes: Uint8Array): NamedFile[] =>
  zipEntries(bytes).map(({ name, read }) => ({ name, bytes: read() }));

const beginsWith = (bytes: Uint8Array, name: string): boolean =>
  isZip(bytes) && bytes[26] === name.length && hasAt(bytes, 30, name);

export const isSavedMachine = (bytes: Uint8Array): boolean => beginsWith(bytes, MACHINE_MANIFEST);
export const isSavedWork = (bytes: Uint8Array): boolean => beginsWith(bytes, WORK_MANIFEST);
