// Every device that a machine can have. Its configuration says which are connected.
import { DATA_LINK } from '../data-link/model';
import { DECDISK } from '../drives/decdisk';
import { DECTAPE } from '../drives/dectape';
import { DISK_PACKS } from '../drives/disk-pack';
import { MAGTAPE } from '../drives/magtape';
import { ADC } from '../laboratory/adc';
import { CARD_READER } from '../laboratory/card-reader';
import { DAC } from '../laboratory/dac';
import { DISPLAY } from '../laboratory/display';
import { PLOTTER } from '../laboratory/plotter';
import { VOLTMETER } from '../laboratory/voltmeter';
import { CLOCK } from './clock';
import { LINE_PRINTER } from './line-printer';
import { PAPER_TAPE } from './paper-tape';
import { PARITY } from './parity';
import { POWER_FAIL } from './power-fail';
import { TASK_CLOCK } from './task-clock';
import { CONSOLE_TELETYPE, MORE_TELETYPES } from './teletype';

/** Of timers that are due together the earlier device's expires first, so a new device goes at the end. */
export const DEVICE_MODELS = [
  PAPER_TAPE,
  CLOCK,
  CONSOLE_TELETYPE,
  PARITY,
  POWER_FAIL,
  DECTAPE,
  DECDISK,
  DISK_PACKS,
  MAGTAPE,
  LINE_PRINTER,
  DISPLAY,
  PLOTTER,
  CARD_READER,
  ADC,
  DAC,
  MORE_TELETYPES,
  TASK_CLOCK,
  DATA_LINK,
  VOLTMETER,
] as const;

type Listed = (typeof DEVICE_MODELS)[number];
/** One object with the members of all. */
type Merged<Each> = (Each extends unknown ? (each: Each) => void : never) extends (all: infer All) => void
  ? All
  : never;
type MemberOf<Table> = Table extends unknown ? Table[keyof Table] : never;
type PartsOf<Model> = Model extends { build(...given: never): infer Parts } ? Parts : never;
type Options = Merged<Listed['options']>;

export type Devices = Merged<PartsOf<Listed>>;
export type DeviceConfig = { [Name in keyof Options]: Options[Name]['usual'] };
export type DeviceInput = Parameters<MemberOf<NonNullable<Listed['inputs']>>['apply']>[1];
