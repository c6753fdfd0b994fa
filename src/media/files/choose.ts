// For a command or a device that takes one file of a known kind: finds it, inside an archive if need be.
import { InputError } from '../../isa/input-error';
import { mediumFor } from '../drives/image';
import type { Medium } from '../drives/medium';
import { DRIVE_KINDS, type DriveKind } from '../drives/units';
import { firstFew } from '../phrases';
import { describeFile, isDamagedProgram, isPlainText } from './describe';
import { baseName, type NamedFile } from './file';
import { identify, type Identified } from './identify';
import type { TextKind } from './text-kinds';
import { unpack, type Unpacked } from './unpack';

const MOST_NAMED = 8;

type Test = (found: Identified, n: number, all: Identified[]) => boolean;

function onlyOne(files: Unpacked[], noun: string, tests: Test[]): Unpacked {
  const identified = files.map(identify);
  const test = tests.find((one) => identified.some(one));
  if (!test) {
    const fates = identified.map((found) => `${baseName(found.name)}: ${describeFile(found)}`);
    throw new InputError(`it holds no sound ${noun} (${firstFew(fates, MOST_NAMED, '; ')})`);
  }
  const fitting = files.filter((_, n) => test(identified[n], n, identified));
  if (fitting.length === 1) return fitting[0];
  const names = fitting.map(({ name }) => baseName(name));
  throw new InputError(`it holds several ${noun}s (${firstFew(names, MOST_NAMED, ', ')}): unpack it`);
}

/** A lone file is given whatever it is. Among several, the first test that any passes must pick out just one. */
export function chooseFile(packed: NamedFile, noun: string, ...tests: Test[]): NamedFile {
  const files = [...unpack([packed])];
  const file = files.length === 1 ? files[0] : onlyOne(files, noun, tests);
  if ('reason' in file) throw new InputError(file.reason);
  return { name: file.name, bytes: file.bytes };
}

/** A kit's notes count only when it has no program, sound or damaged. */
export function chooseTape(packed: NamedFile): NamedFile {
  const isText: Test = ({ kind }, _, all) => kind === 'text' && !all.some(isDamagedProgram);
  const isMoreThanNotes: Test = (found, n, all) => isText(found, n, all) && !isPlainText(found);
  return chooseFile(packed, 'tape', ({ kind }) => kind === 'program', isMoreThanNotes, isText);
}

/** For a drive that its user has named, which also takes an image that is short. */
export function chooseMedium(kind: DriveKind, packed: NamedFile): Medium {
  const isFor: Test = (found) => found.kind === 'image' && found.image.kind === kind;
  const { name, bytes } = chooseFile(packed, `${DRIVE_KINDS[kind].medium} image`, isFor);
  return mediumFor(kind, { name: name === packed.name ? name : baseName(name), bytes });
}

export function requireText(found: Identified): string {
  if (found.kind === 'text') return found.text;
  const isTape = found.kind === 'refused' && found.frames;
  throw new InputError(
    isTape ? 'it is not text' : describeFile(found) + (found.kind === 'refused' ? '' : ', not text'),
  );
}

const NOUNS = {
  source: 'source',
  script: 'script',
  exercise: 'exercise',
  samples: 'table',
  cards: 'deck',
} satisfies Partial<Record<TextKind, string>>;

/** Its user has said what kind of text it is, so any text will do. */
export function textIn(bytes: Uint8Array, kind: keyof typeof NOUNS): string {
  const isLikely: Test = (found) => found.kind === 'text' && found.candidates.includes(kind);
  return requireText(identify(chooseFile({ name: '', bytes }, NOUNS[kind], isLikely, isPlainText)));
}
