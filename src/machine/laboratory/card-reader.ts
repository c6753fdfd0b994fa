// The CR03B reads 200 cards a minute. Once selected a card cannot stop, so the program must take each column in time.
import { strToU8 } from 'fflate';
import * as v from 'valibot';
import { subdeviceOf } from '../../isa/opcodes';
import { SECOND } from '../../isa/timing';
import { CARD_COLUMNS, EVERY_HOLE, cardCount, deckText } from '../../media/laboratory/card-code';
import { Device, NO_REQUEST } from '../io/device';
import { requireFitted, type DeviceModel } from '../io/model';
import { flagChoices, flagOption } from '../io/options';
import type { Machine } from '../machine';
import { count, upTo, word, words } from '../schema';

const API_CHANNEL = 0o55;
const COLUMN_TIME = (60 * SECOND) / 200 / CARD_COLUMNS;

const NOT_READY = 0o400000;
const HOPPER_EMPTY = 0o200000;
const NO_PASS = 0o100000;
const BAD_DATA = 0o40000;
const CARD_DONE = 2;
const COLUMN_READY = 1;
const WANTS_SERVICE = NO_PASS | CARD_DONE | COLUMN_READY;

const schema = v.object({
  deck: words,
  label: v.string(),
  /** Cards that have left the hopper, and the columns of the last that have been read. */
  taken: count,
  column: upTo(CARD_COLUMNS),
  /** The column and the flags that CRCS clears. */
  latched: word,
});
type State = v.InferOutput<typeof schema>;

class CardReader extends Device<State> {
  readonly name = 'cards';
  readonly codes = [0o67];
  override readonly subdevices = [0, 1];
  readonly schema = schema;
  readonly state: State = { deck: new Int32Array(), label: '', taken: 0, column: 0, latched: 0 };
  private readonly timer = this.host.scheduler.timer('cards', () => this.passColumn());
  private readonly failedPick = this.host.scheduler.timer('cards-pick', () => (this.state.latched |= NO_PASS));

  get installed(): boolean {
    return this.host.config.cardReader;
  }

  get moving(): boolean {
    return this.timer.running;
  }

  mount(deck: Int32Array, label: string): void {
    // A program that is part way through a card would otherwise wait for ever.
    const latched = this.moving ? NO_PASS : this.state.latched;
    Object.assign(this.state, { deck, label, taken: 0, column: 0, latched });
    this.timer.cancel();
  }

  /** CRSI */
  skips(): boolean {
    return (this.state.latched & WANTS_SERVICE) !== 0;
  }

  /** CROR. DEC's handler takes "not ready" beside a column for an error, so it waits for the last card to pass. */
  override reads(instruction: number): number {
    if (subdeviceOf(instruction) !== 0) return 0;
    return this.state.latched | (this.hopperEmpty && !this.moving ? NOT_READY | HOPPER_EMPTY : 0);
  }

  /** CRSC and CRCS */
  pulse(pulse: number, instruction: number): number | undefined {
    if (subdeviceOf(instruction) === 1) return pulse === 2 ? this.select() : undefined;
    if (pulse !== 4) return undefined;
    this.state.latched = 0;
    return 0;
  }

  request(): number {
    return this.skips() ? API_CHANNEL : NO_REQUEST;
  }

  clearFlags(): void {
    this.state.latched = 0;
    this.timer.cancel();
    this.failedPick.cancel();
  }

  override report() {
    const { deck, label, taken, column } = this.state;
    return { mounted: { deck, label }, feed: { taken, column, moving: this.moving } };
  }

  private get hopperEmpty(): boolean {
    return this.state.taken >= cardCount(this.state.deck);
  }

  private select(): number {
    if (this.moving) return 0;
    if (this.hopperEmpty) {
      this.failedPick.start(COLUMN_TIME);
    } else {
      Object.assign(this.state, { taken: this.state.taken + 1, column: 0, latched: 0 });
      this.timer.start(COLUMN_TIME / 2);
    }
    return 0;
  }

  private passColumn(): void {
    const { state } = this;
    if (state.column === CARD_COLUMNS) {
      state.latched |= CARD_DONE;
      return;
    }
    this.deeds++;
    const holes = state.deck[(state.taken - 1) * CARD_COLUMNS + state.column++] & EVERY_HOLE;
    const overrun = state.latched & (COLUMN_READY | BAD_DATA) ? BAD_DATA : 0;
    state.latched = overrun | (holes << 2) | COLUMN_READY;
    this.timer.start((state.column < CARD_COLUMNS ? COLUMN_TIME : COLUMN_TIME / 2) - this.host.scheduler.lateness);
  }
}

const options = { cardReader: flagOption({ word: 'cards', systems: { script: true } }) };
const fitted = ({ devices }: Machine): CardReader => requireFitted(devices.cards, 'card reader');

type CardInput = { kind: 'mount-cards'; deck: Int32Array; label: string };

export const CARD_READER: DeviceModel<{ cards: CardReader }, typeof options, CardInput> = {
  title: 'Card reader',
  build: (host) => ({ cards: new CardReader(host) }),
  options,
  fittedBy: ['cardReader'],
  menus: [
    {
      label: 'Card reader',
      section: 'Laboratory',
      choices: flagChoices('cardReader', 'CR03B'),
      note: "The card reader's codes are those of DEC's software.",
    },
  ],
  units: {
    cards: {
      mount: (file, { punchDeck }) => [
        { kind: 'mount-cards', deck: file ? punchDeck(file.bytes) : new Int32Array(), label: file?.name ?? '' },
      ],
      takesText: true,
      save: (machine) => strToU8(deckText(fitted(machine).state.deck)),
    },
  },
  inputs: { 'mount-cards': { apply: (machine, { deck, label }) => fitted(machine).mount(deck, label) } },
};
