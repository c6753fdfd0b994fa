// What each command of an operator script takes. docs/scripts.md is the manual.
import { InputError } from '../isa/input-error';
import { SECOND } from '../isa/timing';
import { ADDRESS, BLOCK_OFFSET, WORD } from '../isa/word';
import { DEVICE_OPTIONS, MODELS, variantsOf, type Config, type OptionName } from '../machine/config';
import { POSITIONS, switchesFor } from '../machine/console/registers';
import { KEYS, MAX_REPEAT_HZ, type Toggle } from '../machine/console/switches';
import { UNIT_RULES, gathered, unitsThat } from '../machine/devices/lookup';
import { MAX_TELETYPES, type TeletypeSettings } from '../machine/devices/teletype';
import type { Input, SettableRegister } from '../machine/inputs';
import { parseVariant } from '../machine/io/variants';
import { MAX_MEMORY_K, type ModelName } from '../machine/processors';
import { toAscii } from '../media/text';
import { BOOT_UNITS, UNITS } from '../media/drives/units';
import type { Command, ScriptLine, ShowItem } from './command';
import { Arguments, ScriptError, parseNumber, tokenize, type Labels } from './parse';
import { SHOWN_NAMES, positionNamed } from './show';

const DEFAULT_SECONDS = 3600;

export const TOGGLES = {
  'bank-mode': 'bankMode',
  prot: 'prot',
  clock: 'clock',
  rept: 'rept',
  'reg-group': 'regGroup',
  'sing-time': 'singTime',
  'sing-step': 'singStep',
  'sing-inst': 'singInst',
  'halt-loop': 'haltLoop',
  'parity-error': 'parityError',
  power: 'power',
} satisfies Record<string, Toggle>;

export const TELETYPE_LEVERS = {
  'tty-local': 'local',
  'tty-reader': 'readerOn',
  'tty-punch': 'punchOn',
} satisfies Record<string, keyof TeletypeSettings>;

const OPTIONS: Record<string, OptionName> = {
  eae: 'eae',
  api: 'api',
  protect: 'protect',
  relocate: 'relocate',
  xvm: 'xvm',
  fp15: 'fp15',
  parity: 'parity',
  'power-fail': 'powerFail',
  'auto-restart': 'autoRestart',
  clock: 'clock',
  aas: 'aas',
  pc15: 'pc15',
  ...Object.fromEntries(
    DEVICE_OPTIONS.flatMap(([name, { word, count, variant }]) =>
      count || variant ? [] : [[word, name as OptionName]],
    ),
  ),
};

const COUNTS = Object.fromEntries(
  DEVICE_OPTIONS.flatMap(([name, { word, count }]) => (count ? [[word, { name, ...count }] as const] : [])),
);
const VARIANTS = Object.fromEntries(variantsOf({ options: gathered('options') }).map((one) => [one.word, one]));
const DEVICE_SWITCHES = gathered('switches');

const REGISTERS = {
  pc: ['pc', ADDRESS],
  ac: ['ac', WORD],
  l: ['link', 1],
  mq: ['mq', WORD],
  sc: ['sc', 0o77],
  xr: ['xr', WORD],
  lr: ['lr', WORD],
  bank: ['bank', 1],
} satisfies Record<string, [SettableRegister, number]>;

const namesOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table & string)[];
const isIn = <Table extends object>(table: Table, name: PropertyKey): name is keyof Table => name in table;
const input = (value: Input): Command => ({ kind: 'input', input: value });
const drivesLast = (units: string[]): string[] => [...units.filter((unit) => !UNITS.includes(unit)), ...UNITS];
const limit = (args: Arguments): number => (args.done ? DEFAULT_SECONDS : args.seconds());

function switchInput(args: Arguments): Input {
  const others = ['address', 'data', 'register', 'rate', ...namesOf(DEVICE_SWITCHES)];
  const name = args.oneOf([...others, ...namesOf(TOGGLES), ...namesOf(TELETYPE_LEVERS)], 'switch');
  if (isIn(TOGGLES, name)) return { kind: 'switches', switches: { [TOGGLES[name]]: args.onOff() } };
  if (isIn(TELETYPE_LEVERS, name)) return { kind: 'teletype', settings: { [TELETYPE_LEVERS[name]]: args.onOff() } };
  if (name in DEVICE_SWITCHES) return DEVICE_SWITCHES[name](args.onOff());
  if (name === 'data') return { kind: 'switches', switches: { data: args.number(WORD, 'the data switches') } };
  if (name === 'address') {
    return { kind: 'switches', switches: { address: args.number(BLOCK_OFFSET, 'the address switches') } };
  }
  if (name === 'rate') {
    return { kind: 'switches', switches: { repeatHz: Math.max(1, args.number(MAX_REPEAT_HZ, 'a rate in hertz')) } };
  }
  const wanted = args.name();
  const position = positionNamed(wanted);
  if (position) return { kind: 'switches', switches: switchesFor(position) };
  throw new InputError(`there is no position "${wanted}"; there are: ${POSITIONS.join(' ')}`);
}

function showItem(item: string): ShowItem {
  if (/^\d/.test(item)) {
    const ends = item.split('-').map((end) => parseNumber(end, ADDRESS, 'an address'));
    const [from, to = from] = ends;
    if (to < from || ends.length > 2) throw new InputError(`${item} is not a range from a low address to a high one`);
    return { from, to };
  }
  if (SHOWN_NAMES.includes(item) || positionNamed(item)) return { name: item };
  throw new InputError(`there is no "${item}" to show; there are: ${[...SHOWN_NAMES, ...POSITIONS].join(' ')}`);
}

function several<Item>(args: Arguments, one: () => Item): Item[] {
  const items = [one()];
  while (!args.done) items.push(one());
  return items;
}

function memorySize(args: Arguments): number {
  const size = args.name();
  const memoryK = /^\d+\.?k$/.test(size) ? parseInt(size, 10) : 0;
  if (memoryK >= 4 && memoryK <= MAX_MEMORY_K && memoryK % 4 === 0) return memoryK;
  throw new InputError(`memory comes in 4K to ${MAX_MEMORY_K}K, in steps of 4K, and not in ${size.toUpperCase()}`);
}

function injection(args: Arguments): Input {
  if (args.oneOf(['parity-error', 'power-cut'], 'fault') === 'parity-error') {
    return { kind: 'parity-error', address: args.number(ADDRESS, 'an address') };
  }
  return { kind: 'power-cut', duration: Math.round((args.done ? 1 : args.seconds()) * SECOND) };
}

/** Takes a leading `tty1`, `tty2`... Nothing is added for the console's Teletype. */
function teletypeLine(args: Arguments): { line?: number } {
  if (!args.upcoming?.startsWith('tty')) return {};
  const names = Array.from({ length: MAX_TELETYPES + 1 }, (_, line) => `tty${line}`);
  const line = names.indexOf(args.oneOf(names, 'Teletype'));
  return line > 0 ? { line } : {};
}

function unitCount(args: Arguments): Partial<Config> {
  const { name, most, of } = COUNTS[args.oneOf(namesOf(COUNTS), 'kind of unit')];
  return { [name]: args.number(most, `a number of ${of}`) };
}

function variantChoice(args: Arguments): Partial<Config> {
  const { name, variant } = VARIANTS[args.oneOf(namesOf(VARIANTS), 'variant')];
  return { [name]: parseVariant(variant, args) };
}

type Grammar = Record<string, [usage: string, parse: (args: Arguments) => Command]>;

/** The last device's first, which is how a list of the commands has them. */
const DEVICE_GRAMMAR: Grammar = Object.fromEntries(
  Object.entries(gathered('commands'))
    .reverse()
    .map(([name, [usage, parse]]) => [name, [usage, (args) => input(parse(args))]]),
);

const GRAMMAR: Grammar = {
  model: ['model 15/20', (args) => ({ kind: 'model', model: args.oneOf<ModelName>(namesOf(MODELS), 'model') })],
  memory: ['memory 8K', (args) => ({ kind: 'resize', change: { memoryK: memorySize(args) } })],
  mains: [
    'mains 50.',
    (args) => ({
      kind: 'resize',
      change: { lineHz: args.oneOf(['50.', '60.', '50', '60'], 'frequency').startsWith('50') ? 50 : 60 },
    }),
  ],
  option: [
    'option NAME on|off',
    (args) => ({ kind: 'option', option: OPTIONS[args.oneOf(namesOf(OPTIONS), 'option')], fitted: args.onOff() }),
  ],
  units: [`units ${namesOf(COUNTS).join('|')} COUNT`, (args) => ({ kind: 'resize', change: unitCount(args) })],
  variant: ['variant NAME VALUE', (args) => ({ kind: 'resize', change: variantChoice(args) })],
  mount: [
    'mount UNIT FILE [text]',
    (args) => {
      const unit = args.oneOf(drivesLast(unitsThat('mount')), 'unit');
      const blank = args.upcoming === 'blank';
      const file = blank ? args.raw() : args.file();
      const asText =
        UNIT_RULES[unit].takesText === true && !args.done && args.oneOf(['text'], 'way to mount') === 'text';
      return { kind: 'mount', unit, file: blank ? undefined : file, asText };
    },
  ],
  unmount: ['unmount UNIT', (args) => input({ kind: 'unmount', unit: args.oneOf(UNITS, 'unit') })],
  lock: [
    'lock UNIT on|off',
    (args) => input({ kind: 'write-lock', unit: args.oneOf(UNITS, 'unit'), locked: args.onOff() }),
  ],
  boot: ['boot rf|dt0|rp0', (args) => ({ kind: 'boot', unit: args.oneOf(BOOT_UNITS, 'unit to boot') })],
  restore: ['restore FILE', (args) => ({ kind: 'restore', file: args.file() })],
  save: [
    'save UNIT FILE',
    (args) => ({
      kind: 'save',
      unit: args.oneOf(['machine', ...drivesLast(unitsThat('save'))], 'unit'),
      file: args.file(),
    }),
  ],
  load: [
    'load FILE [ADDRESS]',
    (args) => ({
      kind: 'load',
      file: args.file(),
      address: args.done ? undefined : args.number(ADDRESS, 'an address'),
    }),
  ],
  switch: ['switch NAME VALUE', (args) => input(switchInput(args))],
  press: ['press KEY', (args) => input({ kind: 'press', key: args.oneOf(KEYS, 'key') })],
  deposit: [
    'deposit ADDRESS WORD...',
    (args) => {
      const address = args.number(ADDRESS, 'an address');
      return input({ kind: 'deposit', address, words: several(args, () => args.number(WORD, 'a word')) });
    },
  ],
  set: [
    'set NAME VALUE',
    (args) => {
      const name = args.oneOf(namesOf(REGISTERS), 'register');
      const [register, max] = REGISTERS[name];
      const isWord = register === 'bank' && /^o/.test(args.upcoming ?? '');
      return input({
        kind: 'set',
        register,
        value: isWord ? Number(args.onOff()) : args.number(max, name.toUpperCase()),
      });
    },
  ],
  inject: ['inject parity-error ADDRESS, or inject power-cut [SECONDS]', (args) => input(injection(args))],
  ...DEVICE_GRAMMAR,
  erase: [
    `erase ${unitsThat('erase').join('|')}`,
    (args) => input({ kind: 'erase', unit: args.oneOf(unitsThat('erase'), 'unit to erase') }),
  ],
  break: ['break ADDRESS', (args) => ({ kind: 'break', address: args.number(ADDRESS, 'an address') })],
  step: ['step [COUNT]', (args) => ({ kind: 'step', count: args.done ? 1 : args.number(2 ** 30, 'a count') })],
  run: ['run [SECONDS]', (args) => ({ kind: 'run', seconds: limit(args) })],
  wait: ['wait SECONDS', (args) => ({ kind: 'wait', seconds: args.seconds() })],
  type: [
    'type [tty1] "TEXT"',
    (args) => input({ kind: 'type', ...teletypeLine(args), text: toAscii(args.text()), byHand: false }),
  ],
  expect: [
    'expect [tty1] "TEXT" [SECONDS]',
    (args) => ({ kind: 'expect', ...teletypeLine(args), text: toAscii(args.text()), seconds: limit(args) }),
  ],
  show: ['show ITEM...', (args) => ({ kind: 'show', items: several(args, () => showItem(args.name())) })],
};

/** Undefined for a line with no command. */
export function parseCommand(text: string, labels?: Labels): Command | undefined {
  const tokens = tokenize(text);
  if (tokens.length === 0) return undefined;
  const [usage, parse] = GRAMMAR[new Arguments(tokens, '').oneOf(Object.keys(GRAMMAR), 'command')];
  const args = new Arguments(tokens.slice(1), usage, labels);
  const command = parse(args);
  args.end();
  return command;
}

/** Gives any InputError the line on which it arose. */
export function atLine<Result>(line: number, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new ScriptError(error.message, line, 2) : error;
  }
}

export function parseScript(source: string): ScriptLine[] {
  return source.split('\n').flatMap((text, index) => {
    const command = atLine(index + 1, () => parseCommand(text));
    return command ? [{ line: index + 1, command }] : [];
  });
}
