// Stepping in both directions, and breakpoints, on a timeline.
import { InputError } from '../isa/input-error';
import { MILLISECOND } from '../isa/timing';
import { octal } from '../isa/word';
import type { Trap } from '../machine/breakpoints';
import { physicalAddress } from '../machine/cpu/memory-cycle';
import { FROM_BREAK } from '../machine/cpu/state';
import { Scout, type TracedInstruction } from './scout';
import { enclosingEntry, isCall, isReturn } from './subroutines';
import type { Timeline } from './timeline';
import { between, type StepUnit } from './units';

const isSame = (one: Trap, other: Trap): boolean => one.kind === other.kind && one.address === other.address;

export class Debugger {
  traps: readonly Trap[] = [];
  /** The first word of a subroutine whose return ends a step over or out. */
  private awaited: Trap | undefined;
  private readonly scout: Scout;

  constructor(private readonly timeline: Timeline) {
    this.scout = new Scout(timeline.history);
    timeline.stopsFor = (trap) =>
      this.traps.some((set) => isSame(set, trap)) || isReturn(timeline.machine.cpu.instruction);
  }

  /** The user's own trap that stopped the machine, if one did. */
  get stoppedBy(): Trap | undefined {
    const { stoppedBy } = this.timeline;
    return this.traps.find((trap) => stoppedBy && isSame(trap, stoppedBy));
  }

  setTraps(traps: readonly Trap[]): void {
    this.traps = traps;
    this.timeline.machine.breakpoints.set(this.awaited ? [...traps, this.awaited] : traps);
  }

  /** Call now and then: whatever halts the machine also ends a step over or out. */
  tidy(): void {
    if (this.awaited && !this.timeline.machine.cpu.run) this.awaitReturn(undefined);
  }

  /** In the past it retraces what happened, typing and tape included. At the present it leaves the machine halted. */
  step(unit: StepUnit): void {
    const { timeline } = this;
    if (timeline.inPast) return timeline.seek(this.scout.following(unit, timeline.at));
    const { cpu, io } = timeline.machine;
    for (let spent = 0; spent < MILLISECOND;) {
      if (!cpu.run) timeline.apply({ kind: 'run', run: true });
      spent += timeline.run(1);
      if (!io.state.channelActive && between(unit, cpu)) break;
    }
    if (cpu.run) timeline.apply({ kind: 'run', run: false });
  }

  /** Steps one instruction. True if that called a subroutine, which the machine is now running through. */
  stepOver(): boolean {
    const { machine } = this.timeline;
    this.step('instruction');
    const last = this.trace().at(-1)?.after;
    if (!last || last.origin === FROM_BREAK || !isCall(last.instruction)) return false;
    this.runUntilReturn(physicalAddress(machine, last.oa));
    return true;
  }

  stepOut(): void {
    const entry = enclosingEntry(this.timeline.machine);
    if (entry === undefined) throw new InputError('PC does not seem to be inside a subroutine');
    this.runUntilReturn(entry);
  }

  stepBack(unit: StepUnit): void {
    const start = this.scout.previous(unit, this.timeline.at);
    if (start === undefined) throw new InputError('nothing was executed before this');
    this.timeline.seek(start);
  }

  runBack(): void {
    if (this.traps.length === 0) throw new InputError('no breakpoint or watch is set');
    this.backTo(this.traps, 'no breakpoint or watch was met');
  }

  /** Stops just before the instruction that wrote. */
  backToWrite(address: number): void {
    this.backTo([{ kind: 'write', address }], `no instruction wrote to ${octal(address, 1)}`);
  }

  trace(): TracedInstruction[] {
    return this.scout.trace(this.timeline.at);
  }

  private backTo(traps: readonly Trap[], otherwise: string): void {
    const found = this.scout.lastHit(traps, this.timeline.at);
    if (!found) throw new InputError(`${otherwise} in the time that is remembered`);
    this.timeline.seek(found.at);
    this.timeline.stoppedBy = found.trap;
  }

  private awaitReturn(entry: number | undefined): void {
    this.awaited = entry === undefined ? undefined : { kind: 'read', address: entry };
    this.setTraps(this.traps);
  }

  private runUntilReturn(entry: number): void {
    this.timeline.apply({ kind: 'run', run: true });
    this.awaitReturn(entry);
  }
}
