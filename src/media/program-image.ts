/** A program as it should stand in memory. */
export interface ProgramImage {
  blocks: { origin: number; words: number[] }[];
  start: number | undefined;
  /** It was made to run in bank mode. Undefined when nothing says. */
  bank?: boolean;
}

export const wordCount = ({ blocks }: ProgramImage): number => blocks.reduce((sum, { words }) => sum + words.length, 0);

export const highestAddress = ({ blocks }: ProgramImage): number =>
  blocks.reduce((top, { origin, words }) => Math.max(top, origin + words.length - 1), 0);

/** Appends a word, to the last block if it follows on. */
export function addWord({ blocks }: ProgramImage, address: number, word: number): void {
  const last = blocks.at(-1);
  if (last && last.origin + last.words.length === address) last.words.push(word);
  else blocks.push({ origin: address, words: [word] });
}
