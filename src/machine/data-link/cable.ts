// The cable that the DB99 and the DP09A share, and what is at its far end.
// No real cable remembers anything. This one does, since the machines at its ends keep no common time.
import * as v from 'valibot';
import { WORD } from '../../isa/word';
import { Device, OffBus, type DeviceHost } from '../io/device';
import { DROP_CAUSES } from '../io/connector';
import { Ledger } from '../laboratory/ledger';
import { count, words } from '../schema';

/** So many words may wait to be received, and at least so many that were sent are remembered. */
export const MOST_WAITING = 65_536;

/** A `script` takes each word at once. A `partner` is another machine. */
export const FAR_ENDS = ['none', 'loopback', 'script', 'partner'] as const;
export type FarEnd = (typeof FAR_ENDS)[number];

const schema = v.object({ end: v.picklist(FAR_ENDS), dropped: v.optional(v.picklist(DROP_CAUSES)) });
type State = v.InferOutput<typeof schema>;

export class Cable extends OffBus<State> {
  readonly name = 'cable';
  readonly schema = schema;
  override readonly leavesOutput = true;
  readonly state: State = { end: 'none' };

  override get installed(): boolean {
    return this.host.config.interprocessor || this.host.config.syncLine;
  }

  /** A line that drops is news, which brings the pane forward. */
  plug(state: State): void {
    this.restore(state);
    if (state.dropped) this.deeds++;
  }

  override restore({ end, dropped }: State): void {
    delete this.state.dropped;
    super.restore({ end, ...(dropped && { dropped }) });
  }

  override report() {
    return { plug: { ...this.state } };
  }
}

const laneSchema = v.object({ words, total: count, waiting: count });
type SavedLane = v.InferOutput<typeof laneSchema>;

/** The words that have gone one way. The last of them still wait to be taken. */
class Lane {
  total = 0;
  waiting = 0;
  private readonly ledger = new Ledger(MOST_WAITING);

  get words(): Int32Array {
    return this.ledger.contents;
  }

  get taken(): number {
    return this.total - this.waiting;
  }

  get next(): number {
    return (this.words.at(-this.waiting) ?? 0) & WORD;
  }

  latest(most: number): number[] {
    return most > 0 ? [...this.words.subarray(-most)] : [];
  }

  add(word: number): void {
    this.ledger.add(word);
    this.total++;
    this.waiting++;
  }

  save(): SavedLane {
    return { words: this.words, total: this.total, waiting: this.waiting };
  }

  restore({ words, total, waiting }: SavedLane): void {
    this.ledger.replace(words);
    Object.assign(this, { total, waiting: Math.min(waiting, words.length) });
  }
}

export const lanesSchema = v.optional(v.object({ incoming: laneSchema, outgoing: laneSchema }));

/** A device on the cable. */
export abstract class CableEnd<Own extends { lanes?: v.InferOutput<typeof lanesSchema> }> extends Device<Own> {
  readonly incoming = new Lane();
  readonly outgoing = new Lane();
  /** It sends no more while the far end has this many words still to take. */
  protected abstract readonly window: number;

  constructor(
    host: DeviceHost,
    private readonly cable: Cable,
  ) {
    super(host);
  }

  protected get isConnected(): boolean {
    return this.cable.state.end !== 'none';
  }

  protected get hasRoom(): boolean {
    return this.outgoing.waiting < this.window;
  }

  /** Starts whatever can now go on. Call it after anything has changed. */
  protected abstract wake(): void;

  /** The far end has sent these words, and has taken so many of ours. */
  arrive(words: Iterable<number>, taken = 0): void {
    for (const word of words) this.incoming.add(word);
    this.outgoing.waiting = Math.max(0, this.outgoing.waiting - taken);
    this.wake();
  }

  /** Call after the far end has changed. What had arrived can still be read, until another is plugged in. */
  replug(): void {
    this.outgoing.waiting = 0;
    if (this.isConnected) this.incoming.waiting = 0;
    this.wake();
  }

  protected put(word: number): void {
    const { end } = this.cable.state;
    this.deeds++;
    this.outgoing.add(word);
    if (end === 'loopback') this.incoming.add(word);
    else if (end !== 'partner') this.outgoing.waiting = 0;
  }

  protected take(): number {
    const word = this.incoming.next;
    this.deeds++;
    this.incoming.waiting--;
    if (this.cable.state.end === 'loopback') this.outgoing.waiting = this.incoming.waiting;
    return word;
  }

  override save(): Own {
    return { ...this.state, lanes: { incoming: this.incoming.save(), outgoing: this.outgoing.save() } };
  }

  override restore({ lanes, ...registers }: Own): void {
    const empty = { words: new Int32Array(), total: 0, waiting: 0 };
    super.restore(registers as Own);
    this.incoming.restore(lanes?.incoming ?? empty);
    this.outgoing.restore(lanes?.outgoing ?? empty);
  }
}
