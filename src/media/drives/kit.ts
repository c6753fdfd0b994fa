// A software kit as it is published: images, a bootstrap tape, notes and stray files, zipped or dropped together.
import { InputError } from '../../isa/input-error';
import { wordsOf } from '../paper-tape/frames';
import { identifyImage, mediumFor } from './image';
import type { Medium } from './medium';
import { WORD_BYTES, type DriveKind } from './units';
import { tapesIn } from '../paper-tape/open-file';
import { baseName, isZip, unpackZip, type NamedFile } from '../zip';

export interface KitImage {
  kind: DriveKind;
  medium: Medium;
  /** The monitor that it boots. */
  system: { name: string; secondTeletype: boolean } | undefined;
}

export interface Kit {
  images: KitImage[];
  bootstraps: Partial<Record<DriveKind, NamedFile>>;
  /** Why each unusable image was left out. */
  refusals: string[];
}

/** A resident bootstrap fills its bank from 17637, and ends with a JMP to 17646. */
const BOOTSTRAP = { words: 0o20000 - 0o17637 + 1, lastWord: 0o617646, mostFrames: 4096 };
const DSSF = 0o707001;
const DTDF = 0o707601;
const LT15_KEYBOARD_SKIP = 0o704101;
const TOP_OF_BANK = 0o17600;

/** A monitor's first word is the highest address that programs may use, just under the bootstrap. */
function systemOn(kind: DriveKind, bytes: Uint8Array): KitImage['system'] {
  if (kind !== 'dt' && kind !== 'rf') return undefined;
  const words = new Int32Array(bytes.slice().buffer, 0, Math.floor(bytes.length / WORD_BYTES));
  if (words[0] > 0o77777 || (words[0] & TOP_OF_BANK) !== TOP_OF_BANK) return undefined;
  if (kind === 'rf') return { name: 'DOS-15', secondTeletype: false };
  const secondTeletype = words.includes(LT15_KEYBOARD_SKIP);
  return { name: secondTeletype ? 'Background/Foreground Monitor' : 'Advanced Monitor', secondTeletype };
}

function bootstrapKind(bytes: Uint8Array): DriveKind | undefined {
  if (bytes.length > BOOTSTRAP.mostFrames) return undefined;
  const tape = [...wordsOf(bytes)];
  const words = tape.slice(0, tape.findIndex(({ last }) => last) + 1).map(({ value }) => value);
  if (words.length !== BOOTSTRAP.words || words.at(-1) !== BOOTSTRAP.lastWord) return undefined;
  return words.includes(DSSF) ? 'rf' : words.includes(DTDF) ? 'dt' : undefined;
}

function holdsProgramTape(file: NamedFile): boolean {
  try {
    return tapesIn(file).some(({ tape }) => tape.kind !== 'text');
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Undefined if the files hold no image, and so are for something else to open. */
export function kitIn(dropped: NamedFile[]): Kit | undefined {
  const files = dropped.flatMap((file) => (isZip(file.bytes) ? unpackZip(file.bytes) : [file]));
  // A zip with an operator script is a recording, whose images are the script's to mount.
  if (files.some(({ name }) => /\.ops$/i.test(name))) return undefined;
  const kit: Kit = { images: [], bootstraps: {}, refusals: [] };
  const alone = dropped.length === 1 && files[0] === dropped[0];
  for (const { name, bytes } of files) {
    const file = { name: baseName(name), bytes };
    try {
      const kind = identifyImage(file);
      const boots = bootstrapKind(bytes);
      if (kind) kit.images.push({ kind, medium: mediumFor(kind, file), system: systemOn(kind, bytes) });
      else if (boots) kit.bootstraps[boots] ??= file;
    } catch (error) {
      if (alone || !(error instanceof InputError)) throw error;
      kit.refusals.push(`${file.name}: ${error.message}`);
    }
  }
  if (kit.images.length > 0) return kit;
  if (kit.refusals.length === 0 || dropped.some(holdsProgramTape)) return undefined;
  throw new InputError(kit.refusals.slice(0, 3).join('; '));
}
