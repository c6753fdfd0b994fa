// Punched cards. A column is twelve bits, with row 12 on the left, then 11, and 0 to 9. A deck is its columns in order.
import { InputError } from '../../isa/input-error';
import { nameCharacter, plainTypography } from '../text';

export const CARD_COLUMNS = 80;
export const CARD_ROWS = [12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
export const MAX_CARDS = 10_000;
export const EVERY_HOLE = 0o7777;
/** Stands for the card that ends a file under DOS-15, which no key could punch: every hole in column 1. */
const END_OF_FILE = '~EOF';
const TAB_STOP = 8;

export const holeAt = (row: number): number => 0o4000 >> CARD_ROWS.indexOf(row);

/** The 029 code as DOS-15 reads it. Under each zone punch: no digit, 1 to 9, then 8 with 2 to 7. */
const ZONES: [zone: number, characters: string][] = [
  [0, ' 123456789:#@\'="'],
  [holeAt(12), '&ABCDEFGHI[.<(+^'],
  [holeAt(11), '-JKLMNOPQR!$*);\\'],
  [holeAt(0), '0/STUVWXYZ],%_>?'],
];
const digitHoles = (place: number): number => (place > 9 ? holeAt(8) | holeAt(place - 8) : place && holeAt(place));
const HOLES = new Map(
  ZONES.flatMap(([zone, characters]) => Array.from(characters, (one, place) => [one, zone | digitHoles(place)])),
);
const CHARACTERS = new Map([...HOLES].map(([character, holes]) => [holes, character]));

export const cardCount = (deck: Int32Array): number => Math.floor(deck.length / CARD_COLUMNS);
export const cardAt = (deck: Int32Array, index: number): Int32Array =>
  deck.subarray(index * CARD_COLUMNS, (index + 1) * CARD_COLUMNS);

export function punchCard(line: string, number: number): number[] {
  const text = plainTypography(line).trimEnd();
  if (text.toUpperCase() === END_OF_FILE) return [EVERY_HOLE];
  const columns: number[] = [];
  for (const character of text) {
    const holes = HOLES.get(/[a-z]/.test(character) ? character.toUpperCase() : character);
    if (character === '\t') columns.push(...new Array<number>(TAB_STOP - (columns.length % TAB_STOP)).fill(0));
    else if (holes !== undefined) columns.push(holes);
    else {
      const where = `line ${number} has ${nameCharacter(character)} in column ${columns.length + 1}`;
      throw new InputError(`${where}, which no card has`);
    }
  }
  if (columns.length <= CARD_COLUMNS) return columns;
  throw new InputError(`line ${number} has ${columns.length} columns, and a card has ${CARD_COLUMNS}`);
}

export function cardText(card: Int32Array): string {
  if (card[0] === EVERY_HOLE) return END_OF_FILE;
  return Array.from(card, (holes) => CHARACTERS.get(holes) ?? '?')
    .join('')
    .trimEnd();
}

export const deckText = (deck: Int32Array): string =>
  Array.from({ length: cardCount(deck) }, (_, index) => `${cardText(cardAt(deck, index))}\n`).join('');
