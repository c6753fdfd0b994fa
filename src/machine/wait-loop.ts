// Finds wait loops, of any shape: the program comes back to the same state having changed nothing.
// Whole turns of such a loop can be skipped, and no later result can tell. So none of this is saved state.
import { MICROSECOND, SECOND } from '../isa/timing';
import type { Processor } from './cpu/processor';
import { clearedCpu, type CpuState } from './cpu/state';

const FIRST_REST = 20 * MICROSECOND;
const LONGEST_REST = 2 * SECOND;
const FIRST_LOOK = 8;
const LONGEST_LOOK = 256;

/** Everything in the processor that a later instruction can depend on. */
const DECISIVE: (keyof CpuState)[] = [
  ...(['ac', 'link', 'mq', 'sc', 'xr', 'lr', 'oa', 'bank', 'eaeSign', 'piEnabled', 'piActive', 'inhibited'] as const),
  ...(['holdOff', 'apiEnabled', 'apiRequests', 'apiActive', 'restorePending', 'user', 'userNext'] as const),
  ...(['userDelayed', 'boundary', 'relocation', 'violation', 'absentMemory', 'trapPending'] as const),
];

export class WaitLoop {
  /** Nanoseconds for one turn of the loop that the program is known to be in; otherwise 0. */
  period = 0;
  /** Looking takes the time-state engine, so looks are spaced out. The fast path may run until this time. */
  nextLook = 0;
  private failures = 0;
  private instructionsLeft = 0;
  private lookLength = 0;
  /** A program is likely to come back to the loop that it last waited in. */
  private lastLoopLength = 0;
  private anchorTime = 0;
  private deviceChanges = 0;
  private readonly anchor = clearedCpu();
  private readonly journal = new Map<number, number>();

  constructor(private readonly p: Processor) {}

  /** Something outside the program has changed. */
  disturb(now: number): void {
    if (this.period > 0) this.startAfresh(now);
    else if (this.instructionsLeft > 0) this.endLook(now);
  }

  startAfresh(now: number): void {
    this.period = this.failures = 0;
    this.endLook(now);
  }

  /** Call before each instruction that the fast path does not take. */
  observe(now: number): void {
    if (this.p.io.changes !== this.deviceChanges) {
      // A program that has just started a device is likely to wait for it.
      this.deviceChanges = this.p.io.changes;
      this.startAfresh(now);
    } else if (this.instructionsLeft > 0) {
      this.continueLook(now);
    } else if (this.period === 0 && now >= this.nextLook) {
      this.beginLook(now);
    }
  }

  private beginLook(now: number): void {
    Object.assign(this.anchor, this.p.cpu);
    this.anchorTime = now;
    this.instructionsLeft = this.lookLength = Math.max(
      this.lastLoopLength,
      Math.min(LONGEST_LOOK, FIRST_LOOK << this.failures),
    );
    this.journal.clear();
    this.p.core.journal = this.journal;
  }

  private continueLook(now: number): void {
    if (this.backAtAnchor()) {
      this.period = now - this.anchorTime;
      this.lastLoopLength = this.lookLength - this.instructionsLeft + 1;
      this.endLook(now);
    } else if (--this.instructionsLeft === 0) {
      this.failures = Math.min(10, this.failures + 1);
      this.endLook(now);
    }
  }

  private endLook(now: number): void {
    this.instructionsLeft = 0;
    this.p.core.journal = undefined;
    this.nextLook = now + Math.min(LONGEST_REST, FIRST_REST * 4 ** this.failures);
  }

  private backAtAnchor(): boolean {
    const { cpu, core } = this.p;
    if (cpu.pc !== this.anchor.pc || DECISIVE.some((name) => cpu[name] !== this.anchor[name])) return false;
    for (const [at, before] of this.journal) if (core.peek(at) !== before) return false;
    return true;
  }
}
