// The AF01B A/D converter and its multiplexer. ADSM, ADSC, ADSF and ADRB are DEC's.
// ADIM, ADAM and ADST are ours: they join it to the I/O processor's increment-memory and add-to-memory.
import * as v from 'valibot';
import { InputError } from '../../isa/input-error';
import { deviceOf, subdeviceOf } from '../../isa/opcodes';
import { MICROSECOND, MILLISECOND } from '../../isa/timing';
import { WORD } from '../../isa/word';
import { WIRED_CHANNELS, FULL_SCALE_VOLTS, codeOfVolts, voltsOfCode } from '../../media/laboratory/volts';
import { Device, NO_REQUEST, type DeviceHost } from '../io/device';
import type { DeviceModel } from '../io/model';
import { flagChoices, flagOption } from '../io/options';
import { choiceVariant } from '../io/variants';
import type { Machine } from '../machine';
import { flag, upTo, word } from '../schema';
import { MOST_HERTZ, WAVES, parseSignal, periodOf, signalText, type Signal } from './signal';
import { Sources } from './sources';

const [MULTIPLEXER_CODE, CONVERTER_CODE] = [0o11, 0o13];
/** Its API address, which the voltmeter shares. */
export const ANALOG_CHANNEL = 0o57;
/** The word count of a sweep. Its current address comes next. */
const SWEEP_CELLS = 0o24;
/** By the bits in a word. The manual gives only the first and the last. */
const CONVERSION_MICROSECONDS = { 6: 9, 7: 10.5, 8: 12, 9: 13.5, 10: 18, 11: 25, 12: 35 };
const BINS = 256;
const [ADSC, ADIM, ADAM] = [0, 1, 2];

const schema = v.object({
  channel: upTo(0o77),
  buffer: word,
  flag,
  /** The first word of the histogram, and the microseconds between the points of a sweep. */
  histogram: word,
  interval: word,
});
type State = v.InferOutput<typeof schema>;

class Adc extends Device<State> {
  readonly name = 'adc';
  readonly codes = [MULTIPLEXER_CODE, CONVERTER_CODE];
  readonly schema = schema;
  readonly state: State = {
    channel: 0,
    buffer: 0,
    flag: false,
    histogram: 0,
    interval: 0,
  };
  private readonly conversion = this.host.scheduler.timer('adc', () => {
    this.convert();
    this.state.flag = true;
  });
  private readonly analyser = this.host.scheduler.timer('adc-histogram', () => this.countPulse(), { endless: true });
  private readonly sweep = this.host.scheduler.timer('adc-sweep', () => this.addPoint());

  constructor(
    host: DeviceHost,
    private readonly sources: Sources,
  ) {
    super(host);
    sources.instruments.push(this);
  }

  get installed(): boolean {
    return this.host.config.adc;
  }

  /** A wait for a slow detector must not outlast a turn of its knob. */
  followSignal(channel: number): void {
    if (this.analyser.running && channel === this.state.channel) this.awaitPulse();
  }

  /** ADSF */
  skips(instruction: number): boolean {
    return deviceOf(instruction) === CONVERTER_CODE && this.state.flag;
  }

  /** ADRB */
  override reads(instruction: number): number {
    return deviceOf(instruction) === CONVERTER_CODE ? this.state.buffer : 0;
  }

  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    const { state } = this;
    if (pulse === 1) return undefined;
    if (deviceOf(instruction) === MULTIPLEXER_CODE) {
      if (pulse === 4) return undefined;
      state.channel = ac & 0o77;
    } else if (pulse === 2) {
      state.flag = false;
    } else {
      this.begin(subdeviceOf(instruction), ac);
    }
    return 0;
  }

  request(): number {
    return this.state.flag ? ANALOG_CHANNEL : NO_REQUEST;
  }

  clearFlags(): void {
    this.state.flag = false;
    for (const timer of [this.conversion, this.analyser, this.sweep]) timer.cancel();
  }

  override report() {
    const { channel, buffer } = this.state;
    return { conversion: { channel, buffer } };
  }

  private get conversionTime(): number {
    return CONVERSION_MICROSECONDS[this.host.config.adcBits] * MICROSECOND;
  }

  private get signal(): Signal {
    return this.sources.signalOn(this.state.channel);
  }

  /** Each command ends the one before, which is all that ADST does. */
  private begin(command: number, ac: number): void {
    const { state, signal } = this;
    this.clearFlags();
    if (command === ADSC) {
      this.conversion.start(this.conversionTime);
    } else if (command === ADIM) {
      state.histogram = ac;
      this.awaitPulse();
    } else if (command === ADAM) {
      state.interval = ac;
      // A sweep is triggered by the generator, so that every sweep meets the wave at the same point.
      const period = periodOf(signal);
      const trigger = WAVES[signal.shape] ? period - (this.host.scheduler.elapsed % period) : 0;
      this.sweep.start(trigger + this.conversionTime);
    }
  }

  /** The input was held when the conversion began. */
  private convert(): number {
    const { channel } = this.state;
    const { elapsed, lateness } = this.host.scheduler;
    const volts = this.sources.measure(channel, elapsed - lateness - this.conversionTime);
    const code = codeOfVolts(volts, this.host.config.adcBits);
    this.sources.moveOn(channel);
    this.deeds++;
    this.state.buffer = code & WORD;
    return code;
  }

  /** A detector's pulses come at random. Anything else is measured every millisecond. */
  private awaitPulse(): void {
    const { signal } = this;
    const wait = signal.shape === 'detector' ? -Math.log(this.sources.random()) * periodOf(signal) : MILLISECOND;
    this.analyser.start(Math.max(this.conversionTime, Math.round(wait)));
  }

  private countPulse(): void {
    const bin = Math.floor((voltsOfCode(this.convert()) / FULL_SCALE_VOLTS) * BINS);
    const overflowed = bin >= 0 && this.host.io.increment(this.state.histogram + bin) === 0;
    if (overflowed) this.state.flag = true;
    else this.awaitPulse();
  }

  private addPoint(): void {
    const { io, core, scheduler } = this.host;
    io.blockAdd(SWEEP_CELLS, this.convert() & WORD);
    if (core.peek(SWEEP_CELLS) === 0) this.state.flag = true;
    else this.sweep.start(Math.max(this.conversionTime, this.state.interval * MICROSECOND) - scheduler.lateness);
  }
}

const options = {
  adc: flagOption({ word: 'adc', systems: { script: true } }),
  adcBits: choiceVariant('adc-bits', {
    label: 'Word length',
    choices: ([12, 11, 10, 9, 8, 7, 6] as const).map((bits) => [
      bits,
      `${bits} bits: ${CONVERSION_MICROSECONDS[bits]} µs`,
    ]),
    note: 'The times between 6 and 12 bits are unconfirmed. That the unused low bits read zero is ours.',
  }),
};

function sourcesOf({ devices: { sources } }: Machine): Sources {
  if (sources.instruments.some(({ installed }) => installed)) return sources;
  throw new InputError('this machine has no A/D converter');
}

type AdcInput =
  | { kind: 'mount-samples'; columns: Int32Array[]; label: string }
  | { kind: 'signal'; channel: number; change: Partial<Signal> };

export const ADC: DeviceModel<{ sources: Sources; adc: Adc }, typeof options, AdcInput> = {
  title: 'A/D converter',
  build(host) {
    const sources = new Sources(host);
    return { sources, adc: new Adc(host, sources) };
  },
  options,
  fittedBy: ['adc'],
  menus: [
    {
      label: 'A/D converter',
      section: 'Laboratory',
      choices: flagChoices('adc', 'AF01B'),
      note: "A single A/D conversion has DEC's codes; the histogram and the sweep are ours.",
    },
  ],
  units: {
    samples: {
      mount: (file, { samplesIn }) => [
        { kind: 'mount-samples', columns: file ? samplesIn(file.bytes) : [], label: file?.name ?? '' },
      ],
      account: ({ bytes }, { describeColumns }) => describeColumns(bytes),
      brings: 'adc',
    },
  },
  inputs: {
    'mount-samples': { apply: (machine, { columns, label }) => sourcesOf(machine).mount(columns, label) },
    signal: {
      apply(machine, { channel, change }) {
        sourcesOf(machine).adjust(channel, change);
        machine.devices.adc.followSignal(channel);
      },
      lines: ({ channel, change }) => [`signal ${channel} ${signalText(change)}`],
    },
  },
  commands: {
    signal: [
      'signal CHANNEL [SHAPE] [5V] [50Hz] [noise 0.5V]',
      (words) => ({
        kind: 'signal',
        channel: words.number(WIRED_CHANNELS - 1, 'a wired channel'),
        change: parseSignal(words),
      }),
    ],
  },
  checks: {
    hertz: {
      label: 'The frequency on channel 0',
      read: ({ devices }) => String(devices.sources.state.signals[0].hertz),
      parse: (words) => String(words.number(MOST_HERTZ, 'a frequency')),
    },
  },
};
