// Checks image files of DECtapes, disks and magnetic tapes, and tells them apart by their content and size.
import { InputError } from '../../isa/input-error';
import { MAX_TEXT_BYTES, hasAt, type NamedFile } from '../files/file';
import { foreignKind } from '../files/foreign';
import { MAX_MEDIUM_BYTES, mediumOf, type Medium } from './medium';
import { surveyTape } from './tap';
import { textOf } from '../paper-tape/text-tape';
import * as U from './units';

const PDP8_DECTAPE_BYTES = 1474 * 129 * 2;
const PDP11_DECTAPE_BYTES = U.DECTAPE_BLOCKS * 512;
/** A DECtape of 576 blocks, and the RK05, RL01 and RL02 disks. */
const OTHER_PDP11_SIZES = [576 * 512, 2_494_464, 5_242_880, 10_485_760];
const COMMON_DECTAPE_BLOCKS = 576;
const IMAGE_EXTENSION = /\.(dt[ap]?|tu5[56]|rf|rp|rp02|dsk|rk05)$/i;

const TRAILER_BYTES = 512;

/** Some releases of SIMH end an image with a description of it. */
const withoutTrailer = (file: Uint8Array): Uint8Array =>
  file.length >= TRAILER_BYTES && hasAt(file, file.length - TRAILER_BYTES, 'simh')
    ? file.subarray(0, -TRAILER_BYTES)
    : file;

const figure = (value: number): string => value.toLocaleString('en');

function blockHolds18BitWords(bytes: Uint8Array, first: number): boolean {
  const end = Math.min(first + U.BLOCK_BYTES, bytes.length - 3);
  for (let at = first; at < end; at += U.WORD_BYTES) if (bytes[at + 2] > 3 || bytes[at + 3] > 0) return false;
  return true;
}

/** Block by block, so that the JIT has the loop compiled after the first few. */
function holds18BitWords(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += U.BLOCK_BYTES) if (!blockHolds18BitWords(bytes, at)) return false;
  return true;
}

function holds12BitWords(bytes: Uint8Array): boolean {
  for (let at = 1; at < bytes.length; at += 2) if (bytes[at] > 0o17) return false;
  return bytes.length >= U.BLOCK_BYTES;
}

/** Names the image of another computer's medium. */
function otherComputer(bytes: Uint8Array, ours: boolean): string | undefined {
  if (bytes.length === PDP8_DECTAPE_BYTES || (!ours && holds12BitWords(bytes))) {
    return 'it is an image of 12-bit words, for a PDP-8; a PDP-15 needs 18-bit words';
  }
  if (bytes.length === PDP11_DECTAPE_BYTES || (!ours && OTHER_PDP11_SIZES.includes(bytes.length))) {
    return 'it is an image of 16-bit words, for a PDP-11; a PDP-15 needs 18-bit words';
  }
  return undefined;
}

function requireWordImage(kind: U.DriveKind, bytes: Uint8Array): void {
  const { medium } = U.DRIVE_KINDS[kind];
  const isWords = holds18BitWords(bytes);
  const other = otherComputer(bytes, isWords);
  if (other) throw new InputError(other);
  if (!isWords) {
    throw new InputError(`it is no ${medium} image: it does not hold one 18-bit word in each 32 bits`);
  }
  const most = U.blankLength(kind, U.MAX_UNITS);
  const size = (): string => `it has ${figure(bytes.length)} bytes`;
  if (bytes.length > most) throw new InputError(`${size()}, and a ${medium} image has at most ${figure(most)}`);
  if (bytes.length % (kind === 'dt' ? U.BLOCK_BYTES : U.WORD_BYTES) !== 0) {
    throw new InputError(`${size()}, so it is cut short in the middle of a ${kind === 'dt' ? 'block' : 'word'}`);
  }
}

function requireTapeImage(bytes: Uint8Array): void {
  if (bytes.length > MAX_MEDIUM_BYTES) {
    throw new InputError(`it is longer than a magnetic tape: the limit is ${MAX_MEDIUM_BYTES >> 20} MB`);
  }
  const { damageAt } = surveyTape(bytes);
  if (damageAt === undefined) return;
  throw new InputError(`it is no sound .tap image: the record at byte ${figure(damageAt)} is cut short or damaged`);
}

/** For a drive that the user has named. A short image is allowed, as SIMH writes only as far as it must. */
export function mediumFor(kind: U.DriveKind, { name, bytes: file }: NamedFile): Medium {
  const bytes = withoutTrailer(file);
  const foreign = bytes.length > 0 && foreignKind(bytes);
  if (foreign) throw new InputError(`it is ${foreign}`);
  if (kind === 'mt') requireTapeImage(bytes);
  else requireWordImage(kind, bytes);
  return mediumOf(bytes, name);
}

function kindOfSize(length: number): U.DriveKind | undefined {
  const blocks = length / U.BLOCK_BYTES;
  if (!Number.isInteger(blocks) || blocks === 0) return undefined;
  if (blocks >= COMMON_DECTAPE_BLOCKS && blocks <= U.DECTAPE_BLOCKS) return 'dt';
  if (U.plattersIn(length) <= U.MAX_UNITS) return length % U.PLATTER_BYTES === 0 ? 'rf' : undefined;
  return blocks <= U.PACK_BLOCKS ? 'rp' : undefined;
}

/** Undefined for a file that is no image at all. Throws for an image that no drive of ours takes. */
export function identifyImage({ name, bytes: file }: NamedFile): U.DriveKind | undefined {
  const bytes = withoutTrailer(file);
  const isWords = holds18BitWords(bytes);
  const sized = kindOfSize(bytes.length);
  if (sized && isWords) return sized;
  const { records, damageAt } = surveyTape(bytes);
  if (records > 0 && (damageAt === undefined || !isWords)) return 'mt';
  const other = otherComputer(bytes, isWords);
  // Text in UTF-16 has the look of 12-bit words.
  if (other && bytes.length <= MAX_TEXT_BYTES && textOf(bytes) !== undefined) return undefined;
  if (other) throw new InputError(other);
  if (isWords && bytes.length >= U.BLOCK_BYTES && bytes.some((byte) => byte !== 0)) {
    throw new InputError(
      `it holds 18-bit words, but ${figure(bytes.length)} bytes is the size of no DECtape, DECdisk or disk pack. ` +
        'If it is meant to be short, choose Mount on the drive that it is for',
    );
  }
  // A name decides nothing but the wording of a refusal.
  if (sized && IMAGE_EXTENSION.test(name)) requireWordImage(sized, bytes);
  return undefined;
}
