// The data link as the rest of the program knows it: two devices on one cable.
import { InputError } from '../../isa/input-error';
import { WORD, octal } from '../../isa/word';
import type { NamedFile } from '../../media/files/file';
import { toAscii } from '../../media/text';
import type { DropCause } from '../io/connector';
import { requireFitted, type DeviceModel, type Readers, type Words } from '../io/model';
import { flagChoices, flagOption } from '../io/options';
import type { Machine } from '../machine';
import { Cable, MOST_WAITING, type FarEnd } from './cable';
import { InterprocessorBuffer } from './interprocessor-buffer';
import { BITS_PER_SECOND, CHARACTER, MOST_NOISE, noiseOf, percentOf } from './line-settings';
import { SynchronousLine, type LineSettings } from './synchronous-line';

const UNITS = ['buffer', 'line'] as const;
type UnitName = (typeof UNITS)[number];
const NOUNS = { buffer: 'interprocessor buffer', line: 'synchronous line' };
const BYTES_PER_WORD = 4;

type LinkInput =
  | { kind: 'plug'; end: FarEnd; dropped?: DropCause }
  | { kind: 'feed'; unit: UnitName; words: number[] }
  /** From a partner: the words that it has sent, and how many of ours it has taken. */
  | { kind: 'arrive'; unit: UnitName; words: number[]; taken: number }
  | { kind: 'line-settings'; change: Partial<LineSettings>; byPartner?: boolean };

const fitted = <Name extends UnitName>({ devices }: Machine, unit: Name) => requireFitted(devices[unit], NOUNS[unit]);

function plug({ devices }: Machine, end: FarEnd, dropped?: DropCause): void {
  devices.cable.plug({ end, dropped });
  for (const unit of UNITS) devices[unit].replug();
}

function requireRoom(words: number): void {
  if (words > MOST_WAITING)
    throw new InputError(`at most ${MOST_WAITING.toLocaleString('en')} words can wait on the cable`);
}

function feed(machine: Machine, unit: UnitName, words: number[]): void {
  const device = fitted(machine, unit);
  const isPlugged = machine.devices.cable.state.end === 'script';
  requireRoom(words.length + (isPlugged ? device.incoming.waiting : 0));
  if (!isPlugged) plug(machine, 'script');
  device.arrive(words);
}

/** A recording has a script in the partner's place. */
const feedLines = ({ unit, words }: { unit: UnitName; words: number[] }): string[] =>
  words.length > 0 ? [`feed ${unit} ${words.map((word) => octal(word, 1)).join(' ')}`] : [];

function follow({ devices }: Machine, leads: boolean): () => LinkInput[] {
  const told = UNITS.map((unit) => ({ unit, sent: devices[unit].outgoing.total, taken: devices[unit].incoming.taken }));
  let adjustments = leads ? -1 : devices.line.state.adjustments;
  return () => {
    const news: LinkInput[] = [];
    const { state } = devices.line;
    if (state.adjustments !== adjustments)
      news.push({ kind: 'line-settings', change: state.settings, byPartner: true });
    adjustments = state.adjustments;
    for (const last of told) {
      const { unit } = last;
      const { incoming, outgoing } = devices[unit];
      const [words, taken] = [outgoing.latest(outgoing.total - last.sent), incoming.taken - last.taken];
      if (words.length > 0 || taken > 0) news.push({ kind: 'arrive', unit, words, taken });
      Object.assign(last, { sent: outgoing.total, taken: incoming.taken });
    }
    return news;
  };
}

function wordsIn({ bytes }: NamedFile): number[] {
  requireRoom(bytes.length / BYTES_PER_WORD);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = Math.floor(bytes.length / BYTES_PER_WORD);
  const words = Array.from({ length }, (_, n) => view.getUint32(BYTES_PER_WORD * n, true));
  if (bytes.length % BYTES_PER_WORD === 0 && words.every((word) => word <= WORD)) return words;
  throw new InputError('it does not hold one 18-bit word in each little-endian 32 bits');
}

function fileOfWords(words: Int32Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(BYTES_PER_WORD * words.length));
  words.forEach((word, n) => view.setUint32(BYTES_PER_WORD * n, word, true));
  return new Uint8Array(view.buffer);
}

function charactersIn(file: NamedFile, asText: boolean, { identify, punchText, requireText }: Readers): number[] {
  const characters = asText ? punchText(requireText(identify(file))) : file.bytes;
  requireRoom(characters.length);
  return [...characters];
}

const feeding = (unit: UnitName, words: number[] | undefined): LinkInput[] => [
  words ? { kind: 'feed', unit, words } : { kind: 'plug', end: 'script' },
];

function parseFeed(given: Words): LinkInput {
  const unit = given.oneOf(UNITS, 'unit to feed');
  const items: number[][] = [];
  do {
    const isText = !given.done && given.upcoming === undefined;
    if (isText) items.push(Array.from(toAscii(given.text()), (character) => character.charCodeAt(0)));
    else items.push([unit === 'line' ? given.number(CHARACTER, 'a character') : given.number(WORD, 'a word')]);
  } while (!given.done);
  return { kind: 'feed', unit, words: items.flat() };
}

function parseNoise(given: Words): number {
  const text = given.name();
  const noise = /^(\d+\.?\d?|\.\d)%$/.test(text) ? noiseOf(parseFloat(text)) : Infinity;
  if (noise <= MOST_NOISE) return noise;
  throw new InputError(`noise is from 0% to ${percentOf(MOST_NOISE)}%, in steps of 0.1%, and not "${text}"`);
}

function parseSettings(given: Words): Partial<LineSettings> {
  if (given.oneOf(['noise', 'rate'], 'setting of the line') === 'noise') return { noise: parseNoise(given) };
  const text = given.name();
  const rate = BITS_PER_SECOND.find((one) => [`${one}`, `${one}.`].includes(text));
  if (rate) return { rate };
  throw new InputError(`there is no rate "${text}"; there are: ${BITS_PER_SECOND.join(' ')}`);
}

const options = { interprocessor: flagOption({ word: 'buffer' }), syncLine: flagOption({ word: 'line' }) };
const MENU = { section: 'Data link', note: 'Their codes are ours. The far end is a second tab, or a loopback plug.' };

export const DATA_LINK: DeviceModel<
  { cable: Cable; buffer: InterprocessorBuffer; line: SynchronousLine },
  typeof options,
  LinkInput
> = {
  title: 'Data link',
  build(host) {
    const cable = new Cable(host);
    return { cable, buffer: new InterprocessorBuffer(host, cable), line: new SynchronousLine(host, cable) };
  },
  options,
  fittedBy: ['interprocessor', 'syncLine'],
  menus: [
    { ...MENU, label: 'Interprocessor buffer', choices: flagChoices('interprocessor', 'DB99') },
    { ...MENU, label: 'Synchronous line', choices: flagChoices('syncLine', 'DP09A') },
  ],
  units: {
    buffer: {
      mount: (file) => feeding('buffer', file && wordsIn(file)),
      save: (machine) => fileOfWords(fitted(machine, 'buffer').outgoing.words),
    },
    line: {
      mount: (file, readers, _, asText) => feeding('line', file && charactersIn(file, asText, readers)),
      takesText: true,
      save: (machine) => Uint8Array.from(fitted(machine, 'line').outgoing.words),
    },
  },
  inputs: {
    plug: {
      apply: (machine, { end, dropped }) => plug(machine, end, dropped),
      lines: ({ end }) => [`plug ${end === 'partner' ? 'script' : end}`],
    },
    feed: { apply: (machine, { unit, words }) => feed(machine, unit, words), lines: feedLines },
    arrive: { apply: ({ devices }, { unit, words, taken }) => devices[unit].arrive(words, taken), lines: feedLines },
    'line-settings': {
      apply({ devices: { line } }, { change, byPartner }) {
        line.adjust(change);
        if (!byPartner) line.state.adjustments++;
      },
      lines: ({ change: { noise, rate } }) => [
        ...(noise === undefined ? [] : [`line noise ${percentOf(noise)}%`]),
        ...(rate === undefined ? [] : [`line rate ${rate}`]),
      ],
    },
  },
  commands: {
    plug: [
      'plug loopback|script|none',
      (given) => ({ kind: 'plug', end: given.oneOf(['loopback', 'script', 'none'], 'far end') }),
    ],
    feed: ['feed buffer|line WORD... or "TEXT"', parseFeed],
    line: ['line noise 0.5%, or line rate 300', (given) => ({ kind: 'line-settings', change: parseSettings(given) })],
  },
  checks: {
    'far-end': {
      label: 'The far end',
      read: ({ devices }) => devices.cable.state.end,
      parse: (given) => given.oneOf(['loopback', 'script', 'partner', 'none'], 'far end'),
    },
    noise: {
      label: 'The noise on the line',
      read: ({ devices }) => `${percentOf(devices.line.state.settings.noise)}%`,
      parse: (given) => `${percentOf(parseNoise(given))}%`,
    },
    spoilt: {
      label: 'The count of characters that noise has spoilt',
      read: ({ devices }) => String(devices.line.state.spoilt),
      parse: (given) => String(given.number(WORD, 'a count')),
    },
  },
  connector: {
    isJoined: ({ devices }) => devices.cable.state.end === 'partner',
    join: { kind: 'plug', end: 'partner' },
    drop: (dropped) => ({ kind: 'plug', end: 'none', dropped }),
    follow,
  },
};
