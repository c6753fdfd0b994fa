// Punches a program as a tape that READ IN boots: our loader, then blocks in DEC's binary format.
import { InputError } from '../isa/input-error';
import { JMP } from '../isa/opcodes';
import { BLOCK_OFFSET, octal, PAGE_OFFSET, WORD } from '../isa/word';
import { blankTape, framesOf, readInFrames } from '../media/paper-tape/frames';
import { highestAddress, type ProgramImage } from '../media/program-image';
import { LOADER_WORDS, loaderWords, TRAILER_FRAMES } from './loader-program';

export interface BootableTape {
  frames: Uint8Array;
  /** For the address switches, before RESET and READ IN. */
  address: number;
  /** For the BANK MODE switch. */
  bank: boolean;
}

const PAGE_WORDS = PAGE_OFFSET + 1;
const USUAL_LOADER_ADDRESS = 0o17720;
const LEADER_FRAMES = 10;
const GAP_FRAMES = 2;
const WORDS_IN_A_BLOCK = 64;
const NO_START = WORD;

function requireFit(image: ProgramImage, memoryWords: number): void {
  const top = Math.max(highestAddress(image), image.start ?? 0);
  const reaches = `the program reaches address ${octal(top, 5)}`;
  if (top >= memoryWords)
    throw new InputError(`${reaches}, past the end of this machine's ${memoryWords / 1024}K of memory`);
  if (top > BLOCK_OFFSET) throw new InputError(`${reaches}, and a tape loads only the first 32K`);
}

function loaderAddress({ blocks }: ProgramImage, memoryWords: number): number {
  const pages = Math.min(memoryWords, BLOCK_OFFSET + 1) / PAGE_WORDS;
  const free = Array.from({ length: pages }, (_, page) => (page + 1) * PAGE_WORDS - LOADER_WORDS).filter((address) =>
    blocks.every(({ origin, words }) => origin + words.length <= address || origin >= address + LOADER_WORDS),
  );
  const address = free.includes(USUAL_LOADER_ADDRESS) ? USUAL_LOADER_ADDRESS : free.at(-1);
  if (address !== undefined) return address;
  throw new InputError('the program leaves no room for the loader, which needs 7720 to 7777 of any one page');
}

function blockFrames(origin: number, words: number[]): number[] {
  const count = -words.length & WORD;
  const checksum = -words.reduce((sum, word) => sum + word, origin + count) & WORD;
  return [...framesOf([origin, count, checksum, ...words]), ...blankTape(GAP_FRAMES)];
}

export function bootableTape(image: ProgramImage, target: { memoryWords: number; pc15: boolean }): BootableTape {
  requireFit(image, target.memoryWords);
  const { start, bank = false } = image;
  const address = loaderAddress(image, target.memoryWords);
  const loader = loaderWords(address, { pc15: target.pc15, bank, starts: start !== undefined });

  const pieces = [blankTape(LEADER_FRAMES), readInFrames(loader), blankTape(GAP_FRAMES)];
  for (const { origin, words } of image.blocks) {
    for (let at = 0; at < words.length; at += WORDS_IN_A_BLOCK) {
      pieces.push(blockFrames(origin + at, words.slice(at, at + WORDS_IN_A_BLOCK)));
    }
  }
  pieces.push(framesOf([start === undefined ? NO_START : (JMP << 14) | start]), blankTape(TRAILER_FRAMES));
  return { frames: Uint8Array.from(pieces.flat()), address, bank };
}
