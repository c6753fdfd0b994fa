// Turns wall-clock time into emulated time, and measures the lamps on the way.
//
// A slow machine has every time state measured, and so has one turn of a wait loop. A fast one is looked at
// in the time state that it is in at random instants, which gives the true duty cycle and cannot strobe.
import type { Timeline } from '../debugger/timeline';
import { MICROSECOND, MILLISECOND, SECOND } from '../isa/timing';
import { selectedPosition, type Position } from '../machine/console/registers';
import { LampMeter } from './lamp-meter';

/** After a longer absence, such as sleep, the machine carries on from where it was. */
const LONGEST_CATCH_UP = 300 * MILLISECOND;
const WALL_TIME_PER_SAMPLE = 80 * MICROSECOND;
const UNTHROTTLED_STRIDE = 8 * MILLISECOND;
const SHORTEST_STRIDE = MICROSECOND;
/** A look at the wall clock costs about as much as a sample. */
const SAMPLES_PER_LOOK = 16;
/** Skipping ends when the tape has stood still this long. */
const TAPE_AT_REST = SECOND / 2;
const CHANNEL_POSITIONS: Position[] = ['DSR', 'IOB', 'IOA'];

export class Pacer {
  readonly meter = new LampMeter();
  /** One turn of the last wait loop, and what it depended on. */
  private readonly turnMeter = new LampMeter();
  private turnSigns: unknown[] = [];
  private chosenSpeed = 1;
  /** Wall nanoseconds yet to be emulated. Negative while a slow time state is still on show. */
  private owed = 0;
  private overshoot = 0;
  private skip: { position: number; stillFor: number } | undefined;

  constructor(private readonly timeline: Timeline) {}

  /** Emulated seconds for each real one. Infinity is unthrottled. */
  get speed(): number {
    return this.chosenSpeed;
  }

  set speed(speed: number) {
    this.chosenSpeed = speed;
    this.owed = 0;
  }

  get skipping(): boolean {
    return this.skip !== undefined;
  }

  /** Nothing can change until someone touches the machine. */
  get asleep(): boolean {
    const { scheduler, cpu, io } = this.timeline.machine;
    return scheduler.nextDue === Infinity && io.state.stolen === 0 && (!cpu.run || (this.waiting && this.speed >= 1));
  }

  /** The speed in force. Waiting for a device is never slowed, and waiting for a person is never hurried. */
  get pace(): number {
    const { machine } = this.timeline;
    const speed = this.skip ? Infinity : this.chosenSpeed;
    if (machine.cpu.run && !this.waiting) return speed;
    if (!machine.running && !this.skip) return 1;
    if (speed === Infinity) return machine.scheduler.hasWorkInHand ? speed : 1;
    return machine.scheduler.nextDue === Infinity ? speed : Math.max(speed, 1);
  }

  /** Wall nanoseconds for which a slow machine's time state has yet to stay on show. */
  get showingFor(): number {
    return Math.max(0, -this.owed);
  }

  private get waiting(): boolean {
    return this.timeline.machine.waitLoop.period > 0;
  }

  /** Lets a key's short effect, such as a single step, be over by the next snapshot. */
  hasten(): void {
    this.owed = Math.max(this.owed, 0) + 50 * MICROSECOND;
  }

  skipTape(): void {
    this.skip = { position: -1, stillFor: 0 };
  }

  /** Emulates `wallTime` more nanoseconds. True if `outOfTime` stopped it with work left to do. */
  advance(wallTime: number, outOfTime: () => boolean): boolean {
    const { machine } = this.timeline;
    this.owed = Math.min(LONGEST_CATCH_UP, this.owed + wallTime);
    for (let turn = 1; ; turn++) {
      const { pace } = this;
      if (!machine.cpu.run && this.asleep) {
        this.owed = 0;
        this.skip = undefined;
        return false;
      }
      if (pace === Infinity) this.owed = Math.max(0, this.owed);
      else if (this.owed <= 0) return false;
      if (turn % SAMPLES_PER_LOOK === 0 && outOfTime()) return true;

      const spent = this.emulate(pace, pace === Infinity ? SECOND : this.owed * pace);
      this.owed -= spent / pace;
      if (this.skip) this.watchTape(this.skip, spent);
    }
  }

  private emulate(pace: number, most: number): number {
    const { timeline, meter } = this;
    const { machine } = timeline;
    const { scheduler, waitLoop } = machine;
    const untilTimer = (): number => scheduler.nextDue - scheduler.now;
    const steady = Math.min(most, untilTimer());
    if (!machine.cpu.run && machine.io.state.stolen === 0) {
      meter.add(machine, Math.max(1, steady));
      return timeline.run(Math.max(1, steady));
    }
    const stride = Math.min(UNTHROTTLED_STRIDE, pace * WALL_TIME_PER_SAMPLE);
    // Between the words of a busy device, measuring each short wait would cost more than sampling through them.
    const longWait = (): boolean => this.waiting && (untilTimer() > stride || this.speed < 1);
    if (longWait() && steady > 2 * waitLoop.period) return this.passWaiting(steady);
    if (stride >= SHORTEST_STRIDE && machine.cpu.run && !longWait()) return this.sample(stride, longWait);
    const spent = timeline.run(1);
    meter.add(machine, spent);
    return spent;
  }

  private passWaiting(duration: number): number {
    const { timeline, meter, turnMeter } = this;
    const { machine } = timeline;
    const { period, knownTurn } = machine.waitLoop;
    const { io, switches } = machine;
    const position = selectedPosition(switches);
    // A turn lights the lamps as it did before, unless they show what a device has done meanwhile.
    const signs = [knownTurn, position, io.status()];
    let spent = 0;
    if (CHANNEL_POSITIONS.includes(position) || signs.some((sign, n) => sign !== this.turnSigns[n])) {
      this.turnSigns = signs;
      turnMeter.clear();
      while (spent < period) {
        const state = timeline.run(1);
        turnMeter.add(machine, state);
        spent += state;
      }
    }
    meter.addLike(turnMeter, duration);
    return spent + timeline.run(duration - spent);
  }

  private sample(stride: number, until: () => boolean): number {
    const gap = stride * (0.5 + Math.random());
    // A run ends with its time state. Owning up to the excess keeps the instants independent of the program.
    const wanted = gap - this.overshoot;
    const spent = wanted > 0 ? this.timeline.run(wanted, until) : 0;
    this.overshoot = Math.max(0, spent - wanted);
    this.meter.add(this.timeline.machine, spent < wanted ? spent : gap);
    return spent;
  }

  private watchTape(skip: { position: number; stillFor: number }, spent: number): void {
    const { position } = this.timeline.machine.devices.reader.state;
    skip.stillFor = position === skip.position ? skip.stillFor + spent : 0;
    skip.position = position;
    if (skip.stillFor > TAPE_AT_REST || this.timeline.machine.devices.reader.atEnd) this.skip = undefined;
  }
}
