// All that the rest of the program knows of a kind of device. Each has one, listed in devices/index.ts.
import { InputError } from '../../isa/input-error';
import type { NamedFile } from '../../media/files/file';
import type * as readers from '../../media/files/readers';
import type { Config, OptionName } from '../config';
import type { Input } from '../inputs';
import type { Machine } from '../machine';
import type { Connector } from './connector';
import type { Device, DeviceHost } from './device';
import type { Menu, Option } from './options';

/** Hands out the words of a script's or a lesson's line in order, each checked. */
export interface Words {
  readonly usage: string;
  readonly done: boolean;
  readonly upcoming: string | undefined;
  name(): string;
  oneOf<Name extends string>(names: readonly Name[], what: string): Name;
  onOff(): boolean;
  /** In quotes. */
  text(): string;
  number(max: number, what: string): number;
}

export type Readers = typeof readers;

/** What a script or the page names in order to mount, save or erase. */
export interface Unit {
  /** With no file, the unit is left blank. */
  mount?(file: NamedFile | undefined, readers: Readers, config: Config, asText: boolean): Input[];
  /** `mount` may end with the word `text`. */
  takesText?: boolean;
  /** Tells the user what was made of a file. */
  account?(file: NamedFile, readers: Readers): string;
  /** A file that is opened in the page fits this option, if the machine lacks it. */
  brings?: OptionName;
  save?(machine: Machine): Uint8Array;
  erase?(machine: Machine): void;
}

export interface InputRule<Own> {
  /** Throws an InputError, having changed nothing, if the machine cannot take it. */
  apply(machine: Machine, input: Own): void;
  /** The lines of a script that do the same. Without them, a recording goes on from a saved machine. */
  lines?(input: Own): string[] | undefined;
}

/** What a lesson can ask of the device. */
export interface Check {
  /** How a sentence names it. */
  label: string;
  read(machine: Machine): string;
  /** The wanted value, as `read` would give it. It is six octal digits unless this is given. */
  parse?(words: Words): string;
}

export interface DeviceModel<
  Parts = Record<string, Device | Device[]>,
  Options = Record<string, Option>,
  Own extends { kind: string } = never,
> {
  /** It is also the name of its pane, and what a lesson points at. */
  title: string;
  /** What it adds to `machine.devices`, given what those before it in the list have added. */
  build(host: DeviceHost, earlier: object): Parts;
  /** What it adds to a configuration. */
  options: Options;
  /** Any of these fits it. */
  fittedBy: (keyof Config)[];
  menus?: Menu[];
  units?: Record<string, Unit>;
  /** What a person can do at it. An input that has a `unit` goes to the device that has that unit. */
  inputs?: { [Kind in Own['kind']]: InputRule<Own & { kind: Kind }> };
  /** Its own commands in a script, and its switches for `switch NAME on`. */
  commands?: Record<string, [usage: string, parse: (words: Words) => Input]>;
  switches?: Record<string, (on: boolean) => Input>;
  checks?: Record<string, Check>;
  /** For a device that talks to its like in another machine. */
  connector?: Connector<Own>;
}

export const isFitted = ({ fittedBy }: Pick<DeviceModel, 'fittedBy'>, config: Config): boolean =>
  fittedBy.some((option) => config[option]);

export function requireFitted<Part extends Device>(part: Part, noun: string): Part {
  if (!part.installed) throw new InputError(`this machine has no ${noun}`);
  return part;
}
