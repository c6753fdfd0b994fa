// The laboratory's part of an operator script: its commands, what it mounts and what it saves.
import { strToU8 } from 'fflate';
import { InputError } from '../isa/input-error';
import { octal } from '../isa/word';
import { LEAST_HERTZ, MOST_HERTZ, SHAPES, type Signal } from '../machine/laboratory/signal';
import type { Input } from '../machine/inputs';
import { requireLaboratory, type LaboratoryInput } from '../machine/laboratory/laboratory-inputs';
import type { Machine } from '../machine/machine';
import { deckText, punchDeck } from '../media/laboratory/cards';
import { drawingSvg } from '../media/laboratory/drawing';
import { WIRED_CHANNELS, samplesIn } from '../media/laboratory/samples';
import { SCREEN_SIZE, screenPng } from '../media/laboratory/screen';
import { tracesCsv } from '../media/laboratory/traces';
import { FULL_SCALE_VOLTS } from '../media/laboratory/volts';
import type { Arguments } from './parse';

export const MOUNTED_UNITS = ['cards', 'samples'] as const;
export const SAVED_UNITS = ['scope', 'plotter', 'cards', 'traces'] as const;
export type MountedUnit = (typeof MOUNTED_UNITS)[number];
export type SavedUnit = (typeof SAVED_UNITS)[number];

export const isMountedUnit = (unit: string): unit is MountedUnit => MOUNTED_UNITS.some((known) => known === unit);
export const isSavedUnit = (unit: string): unit is SavedUnit => SAVED_UNITS.some((known) => known === unit);

/** With no file, it takes away what was there. */
export function mountInput(unit: MountedUnit, label = '', file?: Uint8Array): LaboratoryInput {
  if (unit === 'cards') return { kind: 'mount-cards', deck: file ? punchDeck(file) : new Int32Array(), label };
  return { kind: 'mount-samples', columns: file ? samplesIn(file) : [], label };
}

export function laboratoryFile({ config, devices }: Machine, unit: SavedUnit): Uint8Array {
  requireLaboratory(config, unit);
  const { display, plotter, cards, dac } = devices;
  switch (unit) {
    case 'scope':
      return screenPng([...(config.storageTube ? display.stored.contents : []), ...display.glowing]);
    case 'plotter':
      return strToU8(drawingSvg(plotter.marks.contents));
    case 'cards':
      return strToU8(deckText(cards.state.deck));
    case 'traces':
      return strToU8(tracesCsv(dac.trace.contents));
  }
}

/** A quantity carries its unit, and so is decimal without a dot. */
function quantity(args: Arguments, unit: 'V' | 'Hz', least: number, most: number): number {
  const text = args.name();
  const number = new RegExp(`^([-+]?(?:\\d+\\.?\\d*|\\.\\d+))${unit}$`, 'i').exec(text)?.[1];
  if (number === undefined)
    throw new InputError(`"${text}" is not a quantity such as 2.5${unit}; write: ${args.usage}`);
  if (Number(number) >= least && Number(number) <= most) return Number(number);
  throw new InputError(`${number}${unit} is not between ${least}${unit} and ${most}${unit}`);
}

export function signalInput(args: Arguments): LaboratoryInput {
  const channel = args.number(WIRED_CHANNELS - 1, 'a wired channel');
  const change: Partial<Signal> = {};
  do {
    const next = args.upcoming ?? '';
    if (next.endsWith('hz')) change.hertz = quantity(args, 'Hz', LEAST_HERTZ, MOST_HERTZ);
    else if (/^[-+.\d]/.test(next)) change.volts = quantity(args, 'V', -FULL_SCALE_VOLTS, FULL_SCALE_VOLTS);
    else {
      const word = args.oneOf([...SHAPES, 'noise'], 'signal');
      if (word === 'noise') change.noise = quantity(args, 'V', 0, FULL_SCALE_VOLTS);
      else change.shape = word;
    }
  } while (!args.done);
  return { kind: 'signal', channel, change };
}

export function penInput(args: Arguments): LaboratoryInput {
  if (args.upcoming === 'off' && !args.onOff()) return { kind: 'light-pen', at: null };
  const place = (): number => args.number(SCREEN_SIZE - 1, 'a place on the screen');
  return { kind: 'light-pen', at: { x: place(), y: place() } };
}

/** The command that makes an input, if it is the laboratory's and needs no file. */
export function laboratoryCommand(input: Input): string | undefined {
  if (input.kind === 'erase') return `erase ${input.unit}`;
  if (input.kind === 'light-pen') return input.at ? `pen ${octal(input.at.x, 1)} ${octal(input.at.y, 1)}` : 'pen off';
  if (input.kind !== 'signal') return undefined;
  const { shape, volts, hertz, noise } = input.change;
  const settings = [
    shape,
    volts !== undefined && `${volts}V`,
    hertz !== undefined && `${hertz}Hz`,
    noise !== undefined && `noise ${noise}V`,
  ];
  return `signal ${input.channel} ${settings.filter(Boolean).join(' ')}`;
}
