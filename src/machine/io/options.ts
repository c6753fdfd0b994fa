// The options that a device adds to a machine's configuration, and the choices that set them in the Machine dialog.
import type * as v from 'valibot';
import type { Config } from '../config';
import type { ModelName } from '../processors';
import { flag, upTo } from '../schema';
import type { Variant } from './variants';

/** One of DEC's four systems; one with all that DEC's monitors use; or what a script starts with, which adds to that. */
export type System = ModelName | 'equipped' | 'script';

export interface Option<Value = boolean | number | string> {
  schema: v.GenericSchema<Value>;
  /** In a system that is not listed, and in a machine that was saved before the option existed. */
  usual: Value;
  systems?: Partial<Record<System, Value>>;
  /** Its name in a script: `option WORD on`; with `count`, `units WORD 2`; with `variant`, `variant WORD VALUE`. */
  word: string;
  count?: { most: number; of: string };
  variant?: Variant;
  /** Another option that comes with it, and without which it goes. */
  needs?: string;
  /** Another option that cannot be fitted beside it. */
  replaces?: string;
}

export const flagOption = (option: Omit<Option<boolean>, 'schema' | 'usual'>): Option<boolean> => ({
  schema: flag,
  usual: false,
  ...option,
});

export const countOption = (
  word: string,
  most: number,
  of: string,
  systems: Option<number>['systems'],
): Option<number> => ({
  schema: upTo(most),
  usual: 0,
  word,
  count: { most, of },
  systems,
});

/** A drop-down list in the Machine dialog. */
export interface Menu {
  label: string;
  /** The heading that it stands under. */
  section: string;
  choices: { value: string; text?: string; sets: Partial<Config> }[];
  /** What a user should know of the device's standing. */
  note?: string;
}

/** None, or the one type that there is. */
export const flagChoices = (option: keyof Config, type: string): Menu['choices'] => [
  { value: 'None', sets: { [option]: false } },
  { value: type, sets: { [option]: true } },
];

export const countChoices = (option: keyof Config, most: number): Menu['choices'] =>
  Array.from({ length: most + 1 }, (_, count) => ({
    value: String(count),
    text: String(count || 'None'),
    sets: { [option]: count },
  }));
