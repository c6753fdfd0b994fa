// The real-time clock counts cycles of the mains, or of an M405, in location 7, and raises its flag when that reaches 0.
import * as v from 'valibot';
import { IOT_CLEAR_AC, LDMM, subdeviceOf } from '../../isa/opcodes';
import { SECOND } from '../../isa/timing';
import type { Config } from '../config';
import { Device, NO_REQUEST } from '../io/device';
import type { DeviceModel } from '../io/model';
import { choiceVariant, spanVariant } from '../io/variants';
import { flag } from '../schema';

const COUNTER = 7;
const CHANNEL = 0o51;
const schema = v.object({ enabled: flag, flag });

const hertzOf = (config: Config): number => (config.clockSource === 'm405' ? config.clockHz : config.lineHz);

class Clock extends Device<v.InferOutput<typeof schema>> {
  readonly name = 'clock';
  readonly codes = [0o00];
  readonly schema = schema;
  readonly state = { enabled: false, flag: false };
  private readonly timer = this.host.scheduler.timer('clock', () => this.tick(), { endless: true });

  get installed(): boolean {
    return this.host.config.clock;
  }

  skips(): boolean {
    return this.state.flag;
  }

  pulse(pulse: number, word: number): number | undefined {
    if (pulse !== 4 || (this.host.config.xvm && (word & ~IOT_CLEAR_AC) === LDMM)) return undefined;
    this.state.flag = false;
    this.state.enabled = (subdeviceOf(word) & 2) !== 0;
    if (!this.state.enabled) this.timer.cancel();
    else if (!this.timer.running) this.awaitTick();
    return 0;
  }

  request(): number {
    return this.state.flag && !this.host.switches.clock ? CHANNEL : NO_REQUEST;
  }

  override status(): number {
    return (this.state.flag ? 0o4000 : 0) | (this.state.enabled ? 0o2000 : 0);
  }

  clearFlags(): void {
    // CAF leaves the clock alone, flag and all, as it does on SIMH.
  }

  override reset(): void {
    this.state.flag = this.state.enabled = false;
    this.timer.cancel();
  }

  override reconfigured(before: Config): void {
    if (this.state.enabled && hertzOf(before) !== hertzOf(this.host.config)) this.awaitTick();
  }

  /** The source keeps its own phase, whenever the clock is turned on. */
  private awaitTick(): void {
    const hz = hertzOf(this.host.config);
    if (hz === 0) return this.timer.cancel();
    const phase = this.host.scheduler.now % SECOND;
    const tick = Math.floor((phase * hz) / SECOND) + 1;
    this.timer.start(Math.ceil((tick * SECOND) / hz) - phase);
  }

  private tick(): void {
    if (this.host.io.increment(COUNTER) === 0) this.state.flag = true;
    this.awaitTick();
  }
}

const options = {
  clockSource: choiceVariant('clock', {
    label: 'Counts',
    choices: [
      ['mains', 'The mains'],
      ['m405', 'An M405 oscillator'],
    ],
  }),
  clockHz: spanVariant('clock-rate', 1000, {
    label: 'Frequency',
    span: { least: 0, most: 10_000, unit: 'Hz' },
    onlyWith: { clockSource: 'm405' },
    note: 'Programs that tell the time expect the mains.',
  }),
};

export const CLOCK: DeviceModel<{ clock: Clock }, typeof options> = {
  title: 'Real-time clock',
  build: (host) => ({ clock: new Clock(host) }),
  options,
  fittedBy: ['clock'],
};
