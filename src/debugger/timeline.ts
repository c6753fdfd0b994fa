// The live machine, with everything that is done to it written into its history.
import type { Trap } from '../machine/breakpoints';
import type { Input } from '../machine/inputs';
import type { Machine } from '../machine/machine';
import { History } from './history';
import { Playback } from './playback';

const RENUMBER_PAST = 2 ** 50;

/** Is told of the time before each input, and of the input once it has been applied. */
export interface Witness {
  passTo(at: number): void;
  note(input: Input): void;
}

export class Timeline extends Playback {
  /** The breakpoint or watchpoint that last stopped the machine, until it is run again. */
  stoppedBy: Trap | undefined;
  stopsFor: (trap: Trap) => boolean = () => true;
  witness: Witness | undefined;
  private hit: Trap | undefined;

  constructor(
    machine: Machine,
    override readonly history = new History(),
  ) {
    super(machine, history);
    // A replay has no breakpoints, so the halt that one causes is recorded as an input.
    machine.breakpoints.onHit = (trap) => {
      if (this.stopsFor(trap)) this.hit = trap;
      return false;
    };
    this.checkpoint();
    this.followBranch();
  }

  get inPast(): boolean {
    return this.at < this.history.head || this.inputs < this.history.inputCount;
  }

  /** An input in the past starts a new future. */
  apply(input: Input): void {
    this.hit = undefined;
    this.witness?.passTo(this.at);
    this.machine.apply(input);
    this.witness?.note(input);
    this.discardFuture();
    this.history.record(this.at, input);
    this.inputs++;
    if (this.machine.running) this.stoppedBy = undefined;
    this.haltIfHit();
  }

  /** Ends early when the processor starts or halts. */
  run(duration: number, until?: () => boolean): number {
    const { cpu } = this.machine;
    const wasRunning = cpu.run;
    this.discardFuture();
    this.hit = undefined;
    const spent = this.machine.run(
      duration,
      () => cpu.run !== wasRunning || this.hit !== undefined || (until?.() ?? false),
    );
    if (wasRunning && spent > 0) this.history.recordRunning(this.at, this.at + spent);
    this.history.head = this.at += spent;
    this.haltIfHit();
    return spent;
  }

  override checkpoint(): void {
    super.checkpoint();
    if (this.history.oldest < RENUMBER_PAST || this.inPast) return;
    this.at -= this.history.renumber();
    this.followBranch();
  }

  override seek(at: number): void {
    const { breakpoints } = this.machine;
    const { traps } = breakpoints;
    breakpoints.set([]);
    super.seek(at);
    breakpoints.set(traps);
    this.stoppedBy = undefined;
  }

  private discardFuture(): void {
    if (!this.inPast) return;
    this.history.discardAfter(this);
    this.followBranch();
  }

  private haltIfHit(): void {
    const { hit } = this;
    if (!hit) return;
    this.apply({ kind: 'run', run: false });
    this.stoppedBy = hit;
  }
}
