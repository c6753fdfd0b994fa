// Finds wait loops, of any shape: the program comes back to the same state having changed nothing.
// Whole turns of such a loop can be skipped, and no later result can tell. So none of this is saved state.
//
// A search is costly, and a monitor's wait is disturbed by every tick of the clock and every word from a disk.
// So a loop outlives a timer that left its cells and answers alone, and is recognised again after an interrupt.
import { INDEXED, INDIRECT, IOT, opcodeOf } from '../../isa/opcodes';
import { MEMORY_CYCLE, MICROSECOND, MILLISECOND, SECOND } from '../../isa/timing';
import type { Processor } from '../cpu/processor';
import { LOOP_START } from '../memory/core';
import type { Scheduler } from '../scheduler';
import { Turn } from './turn';

const FIRST_REST = 20 * MICROSECOND;
const LONGEST_REST = 2 * SECOND;
const FIRST_LOOK = 8;
const LONGEST_LOOK = 256;
/** After an interrupt, the last loop gets this many turns' time in which to be recognised without a look. */
const SETTLING_TURNS = 5;
const LONGEST_ABSENCE = MILLISECOND;
/** Left to run after a skip, so that memory's buffers lose the channel's word as they would have. */
const RENEWAL = 2 * MEMORY_CYCLE;
const MOST_REMEMBERED = 6;
const MOST_FAILURES_KEPT = 4;
/** After a disturbance, the fast path stops this many times at a remembered loop that turns out not to be waiting. */
const PATIENCE = 12;
/** Looks that fail are paid for, in instructions, from a credit that builds up while the program runs. */
const FULL_CREDIT = 4 * LONGEST_LOOK;
const TIME_PER_CREDIT = 4 * MILLISECOND;
const CREDIT_PER_OBSERVATION = 1 / 6;

export class WaitLoop {
  /** Nanoseconds for one turn of the loop that the program is known to be in; otherwise 0. */
  turnTime = 0;
  /** Looking takes the time-state engine, so looks are spaced out. The fast path may run until this time. */
  nextLook = 0;
  private restEnd = 0;
  private failures = 0;
  private instructionsLeft = 0;
  private credit = FULL_CREDIT;
  private creditedAt = 0;
  /** While there is any, the remembered loops have their marks in core. */
  private patience = 0;
  private anchorTime = 0;
  /** When the program last left a loop, and how long it stayed away the last time that it soon came back. */
  private leftAt = 0;
  private absence = 0;
  private anchoredAtIot = false;
  private deviceChanges = 0;
  /** The turn being looked at, or the one known to repeat. */
  private turn: Turn | undefined;
  /** A program is likely to come back to the loop that it last waited in. */
  private last: Turn | undefined;
  /** Newest first. One that has an IOT begins there, which renews the I/O bus. */
  private remembered: Turn[] = [];

  constructor(private readonly p: Processor & { scheduler: Scheduler }) {}

  /** `turnTime`, while the loop is all that the machine is doing. It is 0 when a device is about to act. */
  get period(): number {
    const { io, scheduler } = this.p;
    if (this.turnTime === 0 || io.state.stolen > 0) return 0;
    const { next } = scheduler;
    const lull = next?.stream ? 2 * next.stream.interval() : 0;
    const interrupted = next !== undefined && !next.endless && next.remaining < Math.max(lull, 2 * this.turnTime);
    return interrupted ? 0 : this.turnTime;
  }

  get knownTurn(): Turn | undefined {
    return this.turnTime > 0 ? this.turn : undefined;
  }

  /** Call when anything but the program and the devices has changed the machine. */
  startAfresh(now: number): void {
    this.setPatience(0);
    this.remembered = [];
    this.credit = FULL_CREDIT;
    this.creditedAt = now;
    this.leftAt = this.absence = 0;
    this.lose(now, 0);
  }

  /** Lets `expire` serve the timers. It gives true if all were a device's, as opposed to the console's. */
  undergo(now: number, expire: () => boolean): void {
    const { core, io } = this.p;
    const { journal } = core;
    core.journal = undefined;
    if (!expire()) this.startAfresh(now);
    else if (this.turn && (io.changes !== this.deviceChanges || !this.turn.devicesAgree)) this.lose(now);
    else core.journal = journal;
  }

  /** Time that the data channel takes is no part of a turn. */
  sitOut(duration: number): void {
    this.anchorTime += duration;
  }

  /** Call before each instruction that the fast path does not take. */
  observe(): void {
    const { now } = this.p.scheduler;
    if (this.p.io.changes !== this.deviceChanges) {
      // A program that has just started a device is likely to wait for it.
      this.deviceChanges = this.p.io.changes;
      this.lose(now);
    } else if (!this.turn) {
      this.credit += CREDIT_PER_OBSERVATION;
      if (now >= this.restEnd) this.considerLook(now);
    } else if (this.turnTime === 0) {
      this.continueLook(this.turn, now);
    }
  }

  /** Call just before the time-state engine takes an instruction, which renews the buses before any turn is skipped. */
  recall(): void {
    const { cpu, core, parity, scheduler } = this.p;
    if (this.turn) return;
    let met = false;
    for (const turn of this.remembered) {
      if (turn.pc !== cpu.pc) continue;
      met = true;
      if (!turn.atStart || !turn.devicesAgree || parity.spoiling) continue;
      this.setPatience(0);
      if (!core.adoptJournal(turn.cells)) continue;
      if (scheduler.now - this.leftAt < LONGEST_ABSENCE) this.absence = scheduler.now - this.leftAt;
      return this.settleInto(turn);
    }
    if (met && this.patience > 0) this.setPatience(this.patience - 1);
  }

  /** The time of as many whole turns as fit in `duration`, which the caller passes over. */
  skip(duration: number): number {
    const skipped = Math.floor(Math.max(0, duration - RENEWAL) / this.turnTime) * this.turnTime;
    if (skipped > 0 && this.turn?.questions.length) this.p.io.reclaimBus();
    return skipped;
  }

  private get atIot(): boolean {
    const word = this.p.core.peek(this.p.cpu.pc);
    return opcodeOf(word) === IOT && !(word & (INDIRECT | INDEXED)) && (word & 7) !== 0 && !this.p.cpu.user;
  }

  /** When looks must be few, each has to be long enough to succeed. */
  private get lookLength(): number {
    if (this.credit < FULL_CREDIT / 2) return LONGEST_LOOK;
    return Math.min(LONGEST_LOOK, Math.max(FIRST_LOOK, this.last?.length ?? 0) << this.failures);
  }

  private setPatience(patience: number): void {
    const { core } = this.p;
    if (patience > 0 && this.patience === 0) for (const { cell } of this.remembered) core.mark(cell, LOOP_START);
    if (patience === 0 && this.patience > 0) for (const { cell } of this.remembered) core.unmark(cell, LOOP_START);
    this.patience = patience;
  }

  private considerLook(now: number): void {
    this.credit = Math.min(FULL_CREDIT, this.credit + (now - this.creditedAt) / TIME_PER_CREDIT);
    this.creditedAt = now;
    if (this.credit >= this.lookLength) this.beginLook(now);
    else this.nextLook = now + 2 * TIME_PER_CREDIT;
  }

  private beginLook(now: number): void {
    const { core, io } = this.p;
    this.setPatience(0);
    this.turn = new Turn(this.p);
    this.anchorTime = this.nextLook = now;
    this.anchoredAtIot = this.atIot;
    this.instructionsLeft = this.lookLength;
    core.beginJournal(this.turn.cells);
    io.onPulse = this.turn.noteQuestion;
  }

  private continueLook(turn: Turn, now: number): void {
    turn.length++;
    this.credit--;
    if (turn.atStart) {
      turn.period = now - this.anchorTime;
      this.absence = 0;
      this.credit = FULL_CREDIT;
      const canBeRecalled = this.anchoredAtIot || turn.questions.length === 0;
      if (canBeRecalled) this.remembered = [turn, ...this.remembered].slice(0, MOST_REMEMBERED);
      this.settleInto(turn);
    } else if (!this.anchoredAtIot && this.atIot) {
      this.beginLook(now);
    } else if (--this.instructionsLeft === 0) {
      this.lose(now, Math.min(10, this.failures + 1));
    }
  }

  private settleInto(turn: Turn): void {
    this.turn = this.last = turn;
    this.turnTime = turn.period;
    this.failures = 0;
    this.nextLook = Infinity;
    this.p.core.journal = this.p.io.onPulse = undefined;
  }

  /** A program that has been computing is likely to go on, so a disturbance forgives its failed looks only in part. */
  private lose(now: number, failures = Math.max(0, Math.min(MOST_FAILURES_KEPT, this.failures - 1))): void {
    if (this.turnTime > 0) this.leftAt = now;
    this.turnTime = 0;
    this.failures = failures;
    this.turn = this.p.core.journal = this.p.io.onPulse = undefined;
    this.setPatience(PATIENCE);
    const settling = this.remembered.length > 0 ? SETTLING_TURNS * (this.last?.period ?? 0) : 0;
    const rest = Math.min(LONGEST_REST, Math.max(FIRST_REST * (1 << (2 * failures)), settling));
    this.nextLook = this.restEnd = Math.max(now + rest, this.leftAt + 2 * this.absence);
  }
}
