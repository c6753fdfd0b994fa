// One machine in use: its timeline, its pace, and what the page is told of it.
import { Debugger } from '../debugger/debugger';
import { Timeline } from '../debugger/timeline';
import { MILLISECOND } from '../isa/timing';
import type { Recording } from '../lessons/recording';
import { Starts } from '../lessons/starts';
import type { Key } from '../machine/console/switches';
import { HOLD } from '../machine/devices/teletype';
import type { Input } from '../machine/inputs';
import type { Machine } from '../machine/machine';
import { machineFrom, saveMachine, type MachineState } from '../machine/saved-state';
import { loadsProgram, type Hand } from './keeping/custody';
import type { Activity, Snapshot } from './snapshot';
import { Pacer } from './pacer';
import { PastePacer } from './paste-pacer';
import { Reporter } from './reporter';

/** The longest that the worker goes without reading its messages. */
const SLICE_MS = 5;
/** A step back replays at most about this much work. */
const WORK_PER_CHECKPOINT_MS = 12;

const onlyTurnsRotary = (input: Input): boolean =>
  input.kind === 'switches' && Object.keys(input.switches).every((name) => name === 'rotary' || name === 'regGroup');

const PROGRAM_KEYS: Key[] = ['deposit-this', 'deposit-next', 'start', 'cont', 'exec'];
const worksOnProgram = (input: Input): boolean =>
  input.kind === 'press' ? PROGRAM_KEYS.includes(input.key) : input.kind === 'deposit' || input.kind === 'type';

export class LiveMachine {
  readonly timeline: Timeline;
  readonly pacer: Pacer;
  readonly debugger: Debugger;
  /** The present has been copied since the machine went into the past. */
  presentIsCopied = false;
  /** When a program was last loaded or worked on, other than from the editor: a date, as a source's `usedAt` is. */
  handledAt = Date.now();
  /** What memory was said to hold when the machine was opened, until something else is put there. */
  openedWith: string | undefined;
  recording: Recording | undefined;
  readonly starts = new Starts();
  readonly reporter: Reporter;
  private readonly paste: PastePacer;
  /** The present, for as long as the machine is in the past. */
  private left: { state: MachineState; machine?: Machine } | undefined;
  /** The rotary was turned in the past, where the history does not record it. */
  private lookedAround = false;
  private lastTick: number;
  private workSinceCheckpoint = 0;

  constructor(
    readonly machine: Machine,
    /** The wall clock, in milliseconds. */
    private readonly now: () => number,
  ) {
    this.timeline = new Timeline(machine);
    this.pacer = new Pacer(this.timeline);
    this.debugger = new Debugger(this.timeline, () => this.pacer.speed > 1);
    this.reporter = new Reporter(machine);
    this.paste = new PastePacer(this.timeline);
    this.lastTick = now();
  }

  /** The machine is at a moment in the past, where time stands still. */
  get paused(): boolean {
    return this.left !== undefined;
  }

  /** What is kept: the latest moment, whichever is on show. */
  get present(): MachineState {
    return this.left?.state ?? saveMachine(this.machine);
  }

  get presentMachine(): Machine {
    return this.left ? (this.left.machine ??= machineFrom(this.left.state)) : this.machine;
  }

  get asleep(): boolean {
    return this.paused || (this.pacer.asleep && !this.machine.devices.teletype.held);
  }

  /** Only a person or the clock can give the machine anything to do. */
  get idle(): boolean {
    const { cpu, waitLoop, scheduler, console } = this.machine;
    return (!cpu.run || waitLoop.period > 0) && !scheduler.hasWorkInHand && !console.repeating;
  }

  /** Nothing can change for this many milliseconds, unless someone touches the machine. */
  get stillFor(): number {
    return this.pacer.showingFor / MILLISECOND;
  }

  /** Catches up with the wall clock. True if there is more to do at once. */
  tick(): boolean {
    const began = this.now();
    const wallTime = (began - this.lastTick) * MILLISECOND;
    this.lastTick = began;
    if (this.paused) return false;
    this.debugger.tidy();
    this.paste.watch();
    const busy = this.pacer.advance(wallTime, () => this.now() - began > SLICE_MS);
    if (this.machine.scheduler.nextDue !== Infinity || this.machine.running) this.countWork(this.now() - began);
    return busy;
  }

  countWork(milliseconds: number): void {
    this.workSinceCheckpoint += milliseconds;
    if (this.workSinceCheckpoint < WORK_PER_CHECKPOINT_MS) return;
    this.workSinceCheckpoint = 0;
    this.timeline.checkpoint();
  }

  record(recording: Recording | undefined): void {
    this.timeline.witness = this.recording = recording;
  }

  wouldLeavePresent(input: Input): boolean {
    return this.paused && !onlyTurnsRotary(input);
  }

  /** One action of the user's, or of a script. */
  operate(inputs: readonly Input[], hand: Hand): void {
    const wasRunning = this.machine.running;
    for (const input of inputs) this.input(input);
    // A READ IN that the console ignored loads nothing.
    const loaded = loadsProgram(inputs) && (inputs.length > 1 || (!wasRunning && this.machine.readingIn));
    if (loaded) this.debugger.noteLoad();
    // A script keeps the breaks that it has set.
    if (loaded && hand !== 'script') this.debugger.setTraps([]);
    if (loaded || inputs.some(worksOnProgram)) {
      this.handledAt = Date.now();
      this.openedWith = undefined;
    }
  }

  /** Goes on from a breakpoint that the machine has halted at, but not past one on a program's first word. */
  go(): void {
    const isFresh = !this.paused && !this.machine.running && this.timeline.halt === undefined;
    this.input({ kind: 'run', run: true });
    if (isFresh && !this.machine.cpu.busy) this.timeline.checkBreakpoint();
  }

  input(input: Input): void {
    const { machine, timeline, pacer } = this;
    pacer.meter.clear();
    // Looking at another register changes nothing, so it must not cost a rewound machine its future.
    if (this.paused && onlyTurnsRotary(input)) {
      this.lookedAround = true;
      return machine.apply(input);
    }
    if (this.paused) this.takeOver();
    this.starts.note(machine, input);
    timeline.apply(input.kind === 'type' && !input.byHand ? this.paste.lineByLine(input) : input);
    this.countWork(0.05);
    // An operator's STOP is obeyed at once, however slowly the machine is running.
    if (machine.console.state.stopHeld) timeline.run(MILLISECOND, () => !machine.running);
    if (input.kind === 'press') pacer.hasten();
  }

  /** Moves along the timeline. Time stands still for as long as that leaves the machine in the past. */
  travel(move: () => void): void {
    const { machine, timeline } = this;
    const { rotary, regGroup } = machine.switches;
    const began = this.now();
    const wasPaused = this.paused;
    const left = this.left ?? { state: saveMachine(machine) };
    try {
      move();
    } finally {
      this.left = timeline.inPast ? left : undefined;
      this.presentIsCopied &&= this.paused;
    }
    const turned = machine.switches.rotary !== rotary || machine.switches.regGroup !== regGroup;
    if (this.paused) Object.assign(machine.switches, { rotary, regGroup });
    else if (turned || this.lookedAround) timeline.apply({ kind: 'switches', switches: { rotary, regGroup } });
    this.lookedAround &&= this.paused;
    if (!this.paused) this.countWork(this.now() - began);
    this.pacer.meter.clear();
    if (wasPaused || this.paused) this.reporter.forgetWork();
  }

  /** The operator's hands are on the console again: time goes on from here, with the processor halted. */
  private takeOver(): void {
    const { rotary, regGroup } = this.machine.switches;
    this.left = undefined;
    this.presentIsCopied = this.lookedAround = false;
    this.recording?.restoreHere(this.timeline.at);
    this.timeline.apply({ kind: 'switches', switches: { rotary, regGroup } });
    if (this.machine.cpu.run) this.timeline.apply({ kind: 'run', run: false });
  }

  snapshot(after: number): Snapshot | undefined {
    const { machine, pacer, activity } = this;
    const { local, readerOn, punchOn, queue } = machine.devices.teletype.state;
    if (activity === 'halted' || activity === 'paused' || activity === 'off') pacer.meter.clear();
    return this.reporter.report(
      after,
      pacer.meter.take(machine),
      {
        config: machine.config,
        switches: machine.switches,
        teletype: { local, readerOn, punchOn },
        activity,
        halt: activity === 'repeating' ? undefined : this.debugger.stoppedBy,
        speed: pacer.speed,
        skipping: pacer.skipping,
        queuedKeys: queue.replaceAll(HOLD, '').length,
      },
      this.idle && pacer.pace >= 1,
    );
  }

  private get activity(): Activity {
    const { console, cpu, power } = this.machine;
    if (this.paused) return 'paused';
    if (!power.state.up) return 'off';
    if (console.readIn.state.active) return console.readIn.starved ? 'starved' : 'reading-in';
    if (console.repeating) return 'repeating';
    if (!cpu.run) return 'halted';
    return this.pacer.asleep ? 'waiting' : 'running';
  }
}
