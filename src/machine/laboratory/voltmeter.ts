// The AF04B integrating voltmeter and its scanner. The manual gives its channels, its end ranges and its resolution.
// Its codes, its words, its times and the way that it finds a range are ours.
import * as v from 'valibot';
import { subdeviceOf } from '../../isa/opcodes';
import { MILLISECOND, SECOND } from '../../isa/timing';
import { SIGN, WORD } from '../../isa/word';
import { RANGES, readingOf } from '../../media/laboratory/meter';
import { WIRED_CHANNELS } from '../../media/laboratory/volts';
import { Device, NO_REQUEST, type DeviceHost } from '../io/device';
import type { DeviceModel } from '../io/model';
import { flagChoices, flagOption } from '../io/options';
import { between, flag, upTo } from '../schema';
import { ANALOG_CHANNEL } from './adc';
import { onEachChannel, wired, type Sources } from './sources';

const CHANNELS = 1000;
/** In the word that selects, and in the status. */
const [CHANNEL_BITS, RANGE_SHIFT, OVERLOAD] = [0o1777, 12, SIGN];
const AUTOMATIC = 0;
const RELAY_TIME = 5 * MILLISECOND;
/** Subdevices, for pulse 4 and for pulse 2. */
const [VMSC, VMNX] = [0, 1];
const [VMRB, VMRS] = [0, 1];

const range = between(1, RANGES.length);
const reading = v.object({ range, count: between(-1000, 1000), overload: flag });
const schema = v.object({
  channel: upTo(CHANNEL_BITS),
  /** The range that the program asked for, and the one in use. */
  asked: upTo(RANGES.length),
  range,
  /** The last result, and for the page, that of each wired channel. */
  reading,
  readings: wired(v.nullable(reading)),
  flag,
});
type State = v.InferOutput<typeof schema>;

class Voltmeter extends Device<State> {
  readonly name = 'voltmeter';
  readonly codes = [0o15];
  override readonly subdevices = [0, 1];
  readonly schema = schema;
  readonly state: State = {
    channel: 0,
    asked: AUTOMATIC,
    range: 1,
    reading: readingOf(0, 1),
    readings: onEachChannel(null),
    flag: false,
  };
  private readonly timer = this.host.scheduler.timer('voltmeter', () => this.endIntegration());

  constructor(
    host: DeviceHost,
    private readonly sources: Sources,
  ) {
    super(host);
    sources.instruments.push(this);
  }

  get installed(): boolean {
    return this.host.config.voltmeter;
  }

  /** VMSF */
  skips(): boolean {
    return this.state.flag;
  }

  override reads(instruction: number): number {
    const { channel, reading } = this.state;
    if (subdeviceOf(instruction) !== VMRS) return reading.count & WORD;
    return (reading.overload ? OVERLOAD : 0) | (reading.range << RANGE_SHIFT) | channel;
  }

  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    const { state } = this;
    const command = subdeviceOf(instruction);
    if (pulse === 2 && command === VMRB) state.flag = false;
    else if (pulse === 4 && command === VMSC) this.begin(ac & CHANNEL_BITS, (ac >> RANGE_SHIFT) & 7);
    else if (pulse === 4 && command === VMNX)
      this.begin(state.channel + 1 < CHANNELS ? state.channel + 1 : 0, state.asked);
    else return undefined;
    return 0;
  }

  request(): number {
    return this.state.flag ? ANALOG_CHANNEL : NO_REQUEST;
  }

  clearFlags(): void {
    this.state.flag = false;
    this.timer.cancel();
  }

  override report() {
    const { channel, asked, readings } = this.state;
    return { readings, scanner: { channel, automatic: asked === AUTOMATIC } };
  }

  /** One cycle of the mains, over which their hum adds up to nothing. */
  private get integrationTime(): number {
    return Math.round(SECOND / this.host.config.lineHz);
  }

  private begin(channel: number, range: number): void {
    const asked = range > RANGES.length ? AUTOMATIC : range;
    Object.assign(this.state, { channel, asked, range: asked || 1, flag: false });
    this.timer.start(RELAY_TIME + this.integrationTime);
  }

  /** Ranging only goes up, so it ends however the signal moves. */
  private endIntegration(): void {
    const { state, sources, integrationTime } = this;
    const { elapsed, lateness } = this.host.scheduler;
    const volts = sources.measure(state.channel, elapsed - lateness - integrationTime, integrationTime);
    const reading = readingOf(volts, state.range);
    if (reading.overload && state.asked === AUTOMATIC && state.range < RANGES.length) {
      state.range++;
      return this.timer.start(integrationTime - lateness);
    }
    sources.moveOn(state.channel);
    if (state.channel < WIRED_CHANNELS) state.readings = state.readings.with(state.channel, reading);
    Object.assign(state, { reading, flag: true });
    this.deeds++;
  }
}

const options = { voltmeter: flagOption({ word: 'voltmeter', systems: { script: true } }) };

export const VOLTMETER: DeviceModel<{ voltmeter: Voltmeter }, typeof options> = {
  title: 'Voltmeter',
  build: (host, earlier) => ({ voltmeter: new Voltmeter(host, (earlier as { sources: Sources }).sources) }),
  options,
  fittedBy: ['voltmeter'],
  menus: [
    {
      label: 'Voltmeter',
      section: 'Laboratory',
      choices: flagChoices('voltmeter', 'AF04B'),
      note: "The voltmeter's codes, times and middle ranges are ours.",
    },
  ],
};
