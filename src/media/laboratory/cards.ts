// A text file as a deck of punched cards.
import { InputError } from '../../isa/input-error';
import { textIn } from '../files/choose';
import { CARD_COLUMNS, MAX_CARDS, punchCard } from './card-code';

export * from './card-code';

/** A card for each line. Small letters are punched as capitals. */
export function punchDeck(file: Uint8Array): Int32Array {
  const lines = textIn(file, 'cards')
    .replace(/\n$/, '')
    .split('\n', MAX_CARDS + 1);
  if (lines.length > MAX_CARDS) {
    throw new InputError(`it has too many lines: a deck has at most ${MAX_CARDS} cards`);
  }
  const deck = new Int32Array(lines.length * CARD_COLUMNS);
  lines.forEach((line, index) => deck.set(punchCard(line, index + 1), index * CARD_COLUMNS));
  return deck;
}
