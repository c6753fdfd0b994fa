// Core memory. Each cell holds its 18-bit word and, above that, marks for anything unusual about the cell.
// The fast path tests `cell > WORD` once and leaves every marked cell to the time-state engine.
import * as v from 'valibot';
import { ADDRESS, WORD } from '../../isa/word';
import { address, word, words } from '../schema';

export const BAD_PARITY = 1 << 18;
export const ABSENT = 1 << 19;
export const BREAKPOINT = 1 << 20;
/** An instruction here could be the last before a breakpoint. */
export const BEFORE_BREAKPOINT = 1 << 21;
export const WATCH_READ = 1 << 22;
export const WATCH_WRITE = 1 << 23;
/** A wait loop that the program may come back to begins here. */
export const LOOP_START = 1 << 24;
const CONTENTS = WORD | BAD_PARITY;

// What memory is doing in this time state: bits of the MST position.
export const MEMORY_REQUEST = 0o400000;
export const MEMORY_READ = 0o200000;
export const MEMORY_WRITE = 0o100000;
export const MEMORY_FOR_IO = 0o040000;

const busSchema = v.object({
  /** The address and data buffers of the bank last used. */
  ma: address,
  mb: word,
  /** The memory data lines, which carry first the address and then the word. */
  mdl: word,
  activity: word,
});

export const coreSchema = v.object({
  cells: v.pipe(
    words,
    v.check((cells) => cells.length <= ADDRESS + 1, 'More than 128K words'),
  ),
  bus: busSchema,
});
type CoreState = v.InferOutput<typeof coreSchema>;

type Journal = { at: number; word: number }[];

/** The cells of whichever core the fast path used last. The JIT does far better with an array that it knows. */
export const runningCells = new Int32Array(ADDRESS + 1);

export class Core {
  private static running: Core | undefined;
  private readonly ownCells = new Int32Array(ADDRESS + 1).fill(ABSENT);
  /** Another machine's running may move them, so look here afresh each time. */
  cells = this.ownCells;
  /** Not in the schema's order: see `clearedCpu`. */
  readonly bus: v.InferOutput<typeof busSchema> = { activity: 0, ma: 0, mb: 0, mdl: 0 };
  size = 0;
  /** No cell from here up holds anything. */
  private extent = this.size;
  /** While set, gathers each cell that is used, with the word that was first found there. */
  journal: Journal | undefined;
  /** The cells of the latest journal hold its stamp. */
  private readonly stamps = new Uint16Array(ADDRESS + 1);
  private stamp = 1;
  /** Saving clears the marks of these, as a pass over all of core would cost more than the rest of a checkpoint. */
  private readonly everMarked = new Set<number>();
  /** Told of a memory cycle on a cell that has a watch mark for it. */
  onWatched: (address: number, wrote: boolean) => void = () => undefined;
  /** Told of every write cycle that the fast path does not make. */
  onWritten: ((address: number) => void) | undefined;
  /** Told of every read of a word with wrong parity, whether the processor, a channel or the console asked. */
  onBadParity: (address: number) => void = () => undefined;

  /** Makes `runningCells` this core's. */
  moveIn(): void {
    const { running } = Core;
    if (running === this) return;
    if (running) (running.cells = running.ownCells).set(runningCells);
    (this.cells = runningCells).set(this.ownCells);
    Core.running = this;
  }

  /** Cores that are taken out keep their words, as real ones do. */
  resize(size: number): void {
    if (size === this.size) return;
    const { cells, size: before } = this;
    for (let at = size; at < before; at++) cells[at] |= ABSENT;
    for (let at = before; at < size; at++) cells[at] &= ~ABSENT;
    this.size = size;
    const used = cells.subarray(0, Math.max(size, this.extent));
    this.extent = used.findLastIndex((cell, at) => at < size || (cell & CONTENTS) !== 0) + 1;
  }

  beginJournal(journal: Journal): void {
    this.journal = journal;
    this.takeNewStamp();
  }

  /** Makes an earlier journal the latest again. False if one of its cells has a mark, which could change a turn. */
  adoptJournal(journal: Journal): boolean {
    this.takeNewStamp();
    for (const { at } of journal) {
      if (this.cells[at] > WORD) return false;
      this.stamps[at] = this.stamp;
    }
    return true;
  }

  private takeNewStamp(): void {
    this.stamp = (this.stamp % 0xffff) + 1;
    if (this.stamp === 1) this.stamps.fill(0);
  }

  private noteUse(journal: Journal, at: number): void {
    if (this.usedInJournal(at)) return;
    this.stamps[at] = this.stamp;
    journal.push({ at, word: this.peek(at) });
  }

  usedInJournal(at: number): boolean {
    return this.stamps[at] === this.stamp;
  }

  /** How many cells from `first` on, up to `most`, have no mark and are no part of the latest journal. */
  unnoticedCells(first: number, most: number): number {
    const limit = Math.min(first + most, this.size);
    let at = first;
    while (at < limit && this.cells[at] <= WORD && !this.usedInJournal(at)) at++;
    return at - first;
  }

  /** Looks at a word with no memory cycle. */
  peek(at: number): number {
    return at < this.size ? this.cells[at] & WORD : 0;
  }

  /** Stores a word with no memory cycle. */
  poke(at: number, value: number): void {
    if (at < this.size) this.cells[at] = (this.cells[at] & ~CONTENTS) | value;
  }

  has(at: number, mark: number): boolean {
    return (this.cells[at] & mark) !== 0;
  }

  mark(at: number, mark: number): void {
    this.cells[at] |= mark;
    this.everMarked.add(at);
  }

  unmark(at: number, mark: number): void {
    this.cells[at] &= ~mark;
  }

  idle(): void {
    this.bus.mdl = this.bus.activity = 0;
  }

  select(at: number): void {
    this.bus.ma = this.bus.mdl = at;
    this.bus.activity = MEMORY_REQUEST;
  }

  read(at: number): number {
    const cell = this.cells[at];
    return this.transfer(at, cell <= WORD && !this.journal ? cell : this.readUnusual(at), MEMORY_READ);
  }

  private readUnusual(at: number): number {
    if (this.has(at, BAD_PARITY) && at < this.size) this.onBadParity(at);
    if (this.has(at, WATCH_READ)) this.onWatched(at, false);
    if (this.journal) this.noteUse(this.journal, at);
    return this.peek(at);
  }

  write(at: number, value: number): void {
    if (this.has(at, WATCH_WRITE)) this.onWatched(at, true);
    if (this.journal) this.noteUse(this.journal, at);
    this.onWritten?.(at);
    this.poke(at, value);
    this.transfer(at, value, MEMORY_WRITE);
  }

  private transfer(at: number, value: number, activity: number): number {
    this.bus.ma = at;
    this.bus.mb = this.bus.mdl = value;
    this.bus.activity = activity;
    return value;
  }

  save(): CoreState {
    const cells = this.cells.slice(0, this.extent);
    for (let at = this.size; at < cells.length; at++) cells[at] &= CONTENTS;
    for (const at of this.everMarked) if (at < cells.length) cells[at] &= CONTENTS;
    return { cells, bus: { ...this.bus } };
  }

  restore({ cells, bus }: CoreState): void {
    for (let at = Math.max(this.extent, cells.length) - 1; at >= 0; at--) {
      this.cells[at] = (this.cells[at] & ~CONTENTS) | (at < cells.length ? cells[at] & CONTENTS : 0);
    }
    this.extent = Math.max(this.size, cells.length);
    Object.assign(this.bus, bus);
  }
}
