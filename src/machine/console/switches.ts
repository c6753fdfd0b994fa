// The console's rockers and knobs. They are mechanical, so they keep their places through RESET and loss of power.
import type * as v from 'valibot';
import type { switchesSchema } from './switches-schema';

export const MAX_REPEAT_HZ = 10_000;

export type Switches = v.InferOutput<typeof switchesSchema>;
export type Toggle = { [Name in keyof Switches]: Switches[Name] extends boolean ? Name : never }[keyof Switches];

export const initialSwitches = (): Switches => ({
  address: 0,
  data: 0,
  regGroup: false,
  clock: false,
  bankMode: false,
  rept: false,
  prot: false,
  singTime: false,
  singStep: false,
  singInst: false,
  haltLoop: false,
  parityError: false,
  rotary: 0,
  power: true,
  repeatHz: 1,
});

/** The row of mode rockers, with their legends. */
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

export const KEYS = [
  'start',
  'stop',
  'reset',
  'cont',
  'exec',
  'read-in',
  'deposit-this',
  'deposit-next',
  'examine-this',
  'examine-next',
] as const;
export type Key = (typeof KEYS)[number];
