// The console's lamps and switches, in the groups that every form keeps together.
import { LAMP } from '../../machine/console/lamps';
import type { Key } from '../../machine/console/switches';

export type ConsoleForm = 'full' | 'strip' | 'touch';

/** The two blues change with each octal digit. */
export const isLightBit = (bit: number): boolean => Math.floor(bit / 3) % 2 === 0;

export type KeyGroupName = 'stop' | 'start' | 'deposit' | 'examine';

export const KEY_GROUPS: Record<KeyGroupName, { heading?: string; firstIsLight: boolean; keys: Key[] }> = {
  stop: { firstIsLight: false, keys: ['stop', 'reset', 'read-in'] },
  start: { firstIsLight: true, keys: ['start', 'exec', 'cont'] },
  deposit: { heading: 'DEPOSIT', firstIsLight: false, keys: ['deposit-this', 'deposit-next'] },
  examine: { heading: 'EXAMINE', firstIsLight: false, keys: ['examine-this', 'examine-next'] },
};

interface Cluster {
  /** Over a white bar. */
  heading?: string;
  firstLamp: number;
  captions: string[];
  /** With a caption, it makes a lamp's name. */
  prefix?: string;
}

const digits = (from: number, count: number): string[] => Array.from({ length: count }, (_, n) => String(from + n));

const clusters = {
  dch: { heading: 'DCH', firstLamp: LAMP.dch, captions: ['ACTIVE'], prefix: 'DCH' },
  levels: { heading: 'API STATES ACTIVE', firstLamp: LAMP.apiActive, captions: digits(0, 8), prefix: 'API LEVEL' },
  apiEnable: { heading: 'API', firstLamp: LAMP.apiEnable, captions: ['ENABLE'], prefix: 'API' },
  piActive: { heading: 'PI', firstLamp: LAMP.piActive, captions: ['ACTIVE'], prefix: 'PI' },
  piEnable: { heading: 'PI', firstLamp: LAMP.piEnable, captions: ['ENABLE'], prefix: 'PI' },
  mode: { heading: 'MODE', firstLamp: LAMP.indexMode, captions: ['INDEX'], prefix: 'MODE' },
  major: { heading: 'MAJOR STATES', firstLamp: LAMP.major, captions: ['FETCH', 'INC', 'DEFER', 'EAE', 'EXEC'] },
  time: { heading: 'TIME STATES', firstLamp: LAMP.time, captions: digits(1, 3), prefix: 'TIME STATE' },
  flags: { firstLamp: LAMP.extend, captions: ['EXTD', 'CLOCK', 'ERROR', 'PROT'] },
  link: { firstLamp: LAMP.link, captions: ['LINK'] },
  power: { heading: 'POWER', firstLamp: LAMP.power, captions: [''], prefix: 'POWER' },
  run: { heading: 'RUN', firstLamp: LAMP.run, captions: [''], prefix: 'RUN' },
  instruction: {
    heading: 'INSTRUCTION',
    firstLamp: LAMP.instruction,
    captions: [...digits(0, 4), 'DEFER', 'INDEX'],
    prefix: 'INSTRUCTION',
  },
};

export type ClusterName = keyof typeof clusters;

/** Every lamp but the two rows of eighteen. */
export const CLUSTERS: Record<ClusterName, Cluster> = clusters;

const INTERRUPTS: ClusterName[] = ['dch', 'levels', 'apiEnable', 'piActive', 'piEnable'];

export const LAMP_LINES: Record<ConsoleForm, ClusterName[][]> = {
  full: [
    [...INTERRUPTS, 'mode', 'major', 'time'],
    ['flags', 'link'],
    ['power', 'run', 'instruction'],
  ],
  // A narrow strip keeps only the first two lines.
  strip: [['run', 'major'], ['power', 'time', 'link'], INTERRUPTS, ['instruction', 'flags', 'mode']],
  touch: [
    [...INTERRUPTS, 'mode'],
    ['instruction', 'major', 'time'],
    ['power', 'run', 'flags', 'link'],
  ],
};
