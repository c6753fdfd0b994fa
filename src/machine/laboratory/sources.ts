// What is wired to the channels that the A/D converter and the voltmeter share.
import * as v from 'valibot';
import { InputError } from '../../isa/input-error';
import { MICROSECOND } from '../../isa/timing';
import { WIRED_CHANNELS, voltsOfCode } from '../../media/laboratory/volts';
import { OffBus, type Device } from '../io/device';
import { nextSeed, seed } from '../noise';
import { count, words } from '../schema';
import { SILENCE, gaussian, meanVolts, signalSchema, voltsAt, type Signal } from './signal';

/** Noise takes a fresh value this often, so a mean over a longer time has less of it. */
const NOISE_TIME = 35 * MICROSECOND;

export const wired = <Item>(item: v.GenericSchema<Item>) => v.pipe(v.array(item), v.length(WIRED_CHANNELS));
export const onEachChannel = <Item>(item: Item): Item[] => new Array<Item>(WIRED_CHANNELS).fill(item);

const schema = v.object({
  seed,
  signals: wired(signalSchema),
  /** A table's columns, and how many samples each channel has taken since it was mounted. */
  columns: v.pipe(v.array(words), v.maxLength(WIRED_CHANNELS)),
  label: v.string(),
  taken: wired(count),
});
type State = v.InferOutput<typeof schema>;

export class Sources extends OffBus<State> {
  readonly name = 'sources';
  override readonly formerlyIn = 'adc';
  readonly schema = schema;
  readonly state: State = {
    seed: 0o1234567,
    signals: onEachChannel(SILENCE),
    columns: [],
    label: '',
    taken: onEachChannel(0),
  };

  /** Each adds itself. */
  readonly instruments: Device[] = [];

  readonly random = (): number => (this.state.seed = nextSeed(this.state.seed)) / 2 ** 32;

  signalOn(channel: number): Signal {
    return this.state.signals.at(channel) ?? SILENCE;
  }

  adjust(channel: number, change: Partial<Signal>): void {
    if (change.shape === 'samples' && channel >= this.state.columns.length) {
      throw new InputError(`no table of samples has a column for channel ${channel}`);
    }
    this.state.signals = this.state.signals.with(channel, { ...this.state.signals[channel], ...change });
  }

  mount(columns: Int32Array[], label: string): void {
    const signals = this.state.signals.map((signal, channel): Signal => {
      if (channel < columns.length) return { ...signal, shape: 'samples', noise: 0 };
      return signal.shape === 'samples' ? SILENCE : signal;
    });
    Object.assign(this.state, { columns, label, signals, taken: onEachChannel(0) });
  }

  /** The volts at a moment, or with a `duration`, their mean from then on. Both are in nanoseconds. */
  measure(channel: number, time: number, duration = 0): number {
    const signal = this.signalOn(channel);
    const clean = this.withoutNoise(channel, time, duration);
    const noise = signal.noise / Math.sqrt(Math.max(1, duration / NOISE_TIME));
    return clean + (noise && noise * gaussian(this.random));
  }

  /** An instrument has its result, so a table goes on to its next row. */
  moveOn(channel: number): void {
    const { taken } = this.state;
    if (this.signalOn(channel).shape === 'samples') this.state.taken = taken.with(channel, taken[channel] + 1);
  }

  override report() {
    const { signals, label, columns } = this.state;
    return { wiring: { signals, label, lengths: columns.map(({ length }) => length) } };
  }

  private withoutNoise(channel: number, time: number, duration: number): number {
    const signal = this.signalOn(channel);
    if (signal.shape !== 'samples') {
      return duration > 0 ? meanVolts(signal, time, duration) : voltsAt(signal, time, this.random);
    }
    const column = this.state.columns.at(channel);
    return column?.length ? voltsOfCode(column[this.state.taken[channel] % column.length]) : 0;
  }
}
