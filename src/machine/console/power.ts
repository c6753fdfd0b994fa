// The power supply. Without power the registers are lost; core keeps its contents.
import * as v from 'valibot';
import { MILLISECOND } from '../../isa/timing';
import type { Machine } from '../machine';
import type { Timer } from '../scheduler';
import { flag } from '../schema';

/** The manual's chapter 3: a shorter interruption has no effect. */
const RIDE_THROUGH = 10 * MILLISECOND;
/** From the power-low flag to darkness. The manual gives no figure; this one is ours. */
export const HOLD_UP = 2 * MILLISECOND;

export const powerSchema = v.object({ up: flag, restartWanted: flag });

export class Power {
  readonly state: v.InferOutput<typeof powerSchema> = { up: true, restartWanted: false };
  private readonly holdUp: Timer;
  private readonly outage: Timer;

  constructor(private readonly machine: Machine) {
    this.holdUp = machine.scheduler.timer('power hold-up', () => this.collapse(), { atConsole: true });
    this.outage = machine.scheduler.timer('power cut', () => this.follow(), { atConsole: true });
  }

  get failing(): boolean {
    return this.holdUp.running;
  }

  get mainsCut(): boolean {
    return this.outage.running;
  }

  cutMains(duration: number): void {
    if (duration < RIDE_THROUGH) return;
    this.outage.start(duration);
    this.follow();
  }

  /** Call when the knob or the mains have changed. */
  follow(): void {
    const { machine, state } = this;
    const supplied = machine.switches.power && !this.mainsCut;
    if (supplied === state.up || this.failing) return;
    if (supplied) return this.comeUp();
    state.restartWanted = machine.config.powerFail && machine.cpu.run;
    if (!state.restartWanted) return this.collapse();
    machine.devices.powerFail.state.powerLow = true;
    this.holdUp.start(HOLD_UP);
  }

  private collapse(): void {
    this.state.up = false;
    this.machine.console.powerClear();
    this.follow();
  }

  private comeUp(): void {
    const { machine, state } = this;
    state.up = true;
    machine.console.powerClear();
    machine.cpu.run = state.restartWanted && machine.config.powerFail && machine.config.autoRestart;
    state.restartWanted = false;
  }
}
