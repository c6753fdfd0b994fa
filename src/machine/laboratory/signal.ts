// What is wired to a channel: a steady level, a generator, a detector or a table of samples.
import * as v from 'valibot';
import { SECOND } from '../../isa/timing';
import { FULL_SCALE_VOLTS } from '../../media/laboratory/volts';
import type { Words } from '../io/model';
import { quantity } from '../io/quantity';

export const SHAPES = ['level', 'sine', 'square', 'triangle', 'echo', 'detector', 'samples'] as const;
export type Shape = (typeof SHAPES)[number];
export const [LEAST_HERTZ, MOST_HERTZ] = [0.1, 10_000];
/** The voltmeter's top range. The A/D converter reads its own full scale for anything beyond that. */
export const MOST_VOLTS = 300;
/** The points at which a wave is taken to find its area. */
const SLICES = 1024;

const range = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
export const signalSchema = v.object({
  shape: v.picklist(SHAPES),
  /** The level, or the peak. */
  volts: range(-MOST_VOLTS, MOST_VOLTS),
  /** Cycles a second, or the detector's mean rate of pulses. */
  hertz: range(LEAST_HERTZ, MOST_HERTZ),
  /** Volts, root mean square. */
  noise: range(0, FULL_SCALE_VOLTS),
});
export type Signal = v.InferOutput<typeof signalSchema>;

export const SILENCE: Signal = { shape: 'level', volts: 0, hertz: 10, noise: 0 };

/** Gives numbers between 0 and 1. */
export type Random = () => number;

/** One cycle of each of the generator's waves, with a peak of 1. */
export const WAVES: Partial<Record<Shape, (phase: number) => number>> = {
  sine: (phase) => Math.sin(2 * Math.PI * phase),
  square: (phase) => (phase < 0.5 ? 1 : -1),
  triangle: (phase) => 1 - Math.abs(4 * ((phase + 0.25) % 1) - 2),
  // A ring that dies away, like a nerve's answer to a stimulus.
  echo: (phase) => (phase < 0.1 ? 0 : Math.exp(5 * (0.1625 - phase)) * Math.sin(8 * Math.PI * (phase - 0.1))),
};

export const periodOf = ({ hertz }: Signal): number => Math.round(SECOND / hertz);

export const gaussian = (random: Random): number =>
  Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());

/** An invented source of gamma rays: lines at 1 and 0.6, over a background of scatter that falls away. */
function pulseHeight(random: Random): number {
  const kind = random();
  if (kind < 0.2) return 1 + 0.03 * gaussian(random);
  if (kind < 0.45) return 0.6 + 0.025 * gaussian(random);
  return 0.9 * (1 - Math.sqrt(random()));
}

/** Without its noise, at a time in nanoseconds. */
export function voltsAt(signal: Signal, time: number, random: Random): number {
  if (signal.shape === 'detector') return signal.volts * pulseHeight(random);
  const period = periodOf(signal);
  return signal.volts * (WAVES[signal.shape]?.((time % period) / period) ?? 1);
}

/** Under part of a cycle, or a whole one. */
function area(wave: (phase: number) => number, from: number, cycles: number): number {
  let sum = 0;
  for (let slice = 0.5; slice < SLICES && cycles > 0; slice++) sum += wave((from + (cycles * slice) / SLICES) % 1);
  return (sum * cycles) / SLICES;
}

/** Without its noise, over `duration` from `time` on. A detector's pulses are too brief to add anything. */
export function meanVolts(signal: Signal, time: number, duration: number): number {
  const wave = WAVES[signal.shape];
  if (!wave) return signal.shape === 'detector' ? 0 : signal.volts;
  const period = periodOf(signal);
  const cycles = duration / period;
  const whole = cycles < 1 ? 0 : Math.floor(cycles) * area(wave, 0, 1);
  return (signal.volts * (whole + area(wave, (time % period) / period, cycles % 1))) / cycles;
}

/** The rest of a script's line, such as `sine 5V 50Hz noise 0.5V`. */
export function parseSignal(words: Words): Partial<Signal> {
  const change: Partial<Signal> = {};
  do {
    const next = words.upcoming ?? '';
    if (next.endsWith('hz')) change.hertz = quantity(words, 'Hz', LEAST_HERTZ, MOST_HERTZ);
    else if (/^[-+.\d]/.test(next)) change.volts = quantity(words, 'V', -MOST_VOLTS, MOST_VOLTS);
    else {
      const word = words.oneOf([...SHAPES, 'noise'], 'signal');
      if (word === 'noise') change.noise = quantity(words, 'V', 0, FULL_SCALE_VOLTS);
      else change.shape = word;
    }
  } while (!words.done);
  return change;
}

export function signalText({ shape, volts, hertz, noise }: Partial<Signal>): string {
  const settings = [
    shape,
    volts !== undefined && `${volts}V`,
    hertz !== undefined && `${hertz}Hz`,
    noise !== undefined && `noise ${noise}V`,
  ];
  return settings.filter(Boolean).join(' ');
}
