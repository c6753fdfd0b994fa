// Where everything is on the console, in units of its drawing. Proportions follow a production console.
import type { CSSProperties } from 'react';
import { LAMP } from '../../machine/console/lamps';
import type { Key, Toggle } from '../../machine/console/switches';

export const WIDTH = 1560;
export const HEIGHT = 566;
export const PITCH = 43;
export const ROCKER_HEIGHT = 74;

export const LAMP_ROW = { top: 78, middle: 148, bottom: 218 };
export const LEGEND_ROW = { upper: 264, lower: 312 };
export const SWITCH_ROW = { upper: 376, lower: 462 };
export const POWER_KNOB = { x: 1424, y: 303, radius: 50 };
export const REGISTER_KNOB = { x: 1418, y: 450, radius: 94 };

export const bitX = (bit: number): number => 545 + PITCH * bit;
/** The two blues change with each octal digit. */
export const isLightBit = (bit: number): boolean => Math.floor(bit / 3) % 2 === 0;

export const box = (x: number, y: number, width: number, height: number): CSSProperties => ({
  left: `${(100 * x) / WIDTH}%`,
  top: `${(100 * y) / HEIGHT}%`,
  width: `${(100 * width) / WIDTH}%`,
  height: `${(100 * height) / HEIGHT}%`,
});

/** The slot for a run of switches whose first is centred on `x`. */
export const slotBox = (x: number, y: number, count: number): CSSProperties =>
  box(x - PITCH / 2, y, PITCH * count, ROCKER_HEIGHT);

export interface KeyGroup {
  x: number;
  row: 'upper' | 'lower';
  heading?: string;
  firstIsLight: boolean;
  keys: Key[];
}

export const KEY_GROUPS: KeyGroup[] = [
  { x: 72, row: 'upper', firstIsLight: false, keys: ['stop', 'reset', 'read-in'] },
  { x: 72, row: 'lower', firstIsLight: true, keys: ['start', 'exec', 'cont'] },
  { x: 224, row: 'lower', heading: 'DEPOSIT', firstIsLight: false, keys: ['deposit-this', 'deposit-next'] },
  { x: 374, row: 'lower', heading: 'EXAMINE', firstIsLight: false, keys: ['examine-this', 'examine-next'] },
];

export const keyName = (key: Key): string => key.replace('-', ' ').toUpperCase();

export const MODES_X = 224;
export const MODES: [Exclude<Toggle, 'power'>, string][] = [
  ['regGroup', 'REG GROUP'],
  ['clock', 'CLOCK'],
  ['bankMode', 'BANK MODE'],
  ['rept', 'REPT'],
  ['prot', 'PROT'],
  ['singTime', 'SING TIME'],
  ['singStep', 'SING STEP'],
  ['singInst', 'SING INST'],
  ['haltLoop', 'HALT LOOP'],
  ['parityError', 'PARITY ERROR'],
];

export interface LampPlace {
  lamp: number;
  name: string;
  caption: string;
  x: number;
  y: number;
}

const run = (first: number, x: number, y: number, captions: string[], prefix = ''): LampPlace[] =>
  captions.map((caption, n) => ({ lamp: first + n, name: prefix + caption, caption, x: x + PITCH * n, y }));
const digits = (from: number, count: number): string[] => Array.from({ length: count }, (_, n) => String(from + n));
const { top, middle, bottom } = LAMP_ROW;

/** Every lamp but the two rows of eighteen. */
export const STATUS_LAMPS: LampPlace[] = [
  ...run(LAMP.dch, 104, top, ['ACTIVE'], 'DCH '),
  ...run(LAMP.apiActive, bitX(-8), top, digits(0, 8), 'API LEVEL '),
  ...run(LAMP.apiEnable, bitX(1), top, ['ENABLE'], 'API '),
  ...run(LAMP.piActive, bitX(3), top, ['ACTIVE'], 'PI '),
  ...run(LAMP.piEnable, bitX(5), top, ['ENABLE'], 'PI '),
  ...run(LAMP.indexMode, bitX(7), top, ['INDEX'], 'MODE '),
  ...run(LAMP.major, bitX(9), top, ['FETCH', 'INC', 'DEFER', 'EAE', 'EXEC']),
  ...run(LAMP.time, bitX(15), top, digits(1, 3), 'TIME STATE '),
  ...run(LAMP.extend, bitX(-6), middle, ['EXTD', 'CLOCK', 'ERROR', 'PROT']),
  ...run(LAMP.link, bitX(-1), middle, ['LINK']),
  ...run(LAMP.power, 104, bottom, ['POWER', 'RUN']).map((place) => ({ ...place, caption: '' })),
  ...run(LAMP.instruction, bitX(-7), bottom, [...digits(0, 4), 'DEFER', 'INDEX'], 'INSTRUCTION '),
];

/** A white bar over some lamps, with its heading: the centres of the first and last lamp under it. */
export const LAMP_BARS: { heading?: string; from: number; to: number; y: number; headingX?: number }[] = [
  { heading: 'DCH', from: 104, to: 104, y: top },
  { heading: 'API STATES ACTIVE', from: bitX(-8), to: bitX(-5), y: top, headingX: bitX(-4.5) },
  { from: bitX(-4), to: bitX(-1), y: top },
  { heading: 'API', from: bitX(1), to: bitX(1), y: top },
  { heading: 'PI', from: bitX(3), to: bitX(3), y: top },
  { heading: 'PI', from: bitX(5), to: bitX(5), y: top },
  { heading: 'MODE', from: bitX(7), to: bitX(7), y: top },
  { heading: 'MAJOR STATES', from: bitX(9), to: bitX(13), y: top },
  { heading: 'TIME STATES', from: bitX(15), to: bitX(17), y: top },
  { heading: 'POWER', from: 104, to: 104, y: bottom, headingX: 98 },
  { heading: 'RUN', from: 147, to: 147, y: bottom, headingX: 150 },
  { heading: 'INSTRUCTION', from: bitX(-7), to: bitX(-4), y: bottom },
  { from: bitX(-3), to: bitX(-3), y: bottom },
  { from: bitX(-2), to: bitX(-2), y: bottom },
];
