// A variant is an option that chooses among the forms of one device: its model, its rate or its word length.
import * as v from 'valibot';
import { InputError } from '../../isa/input-error';
import type { Config } from '../config';
import { between } from '../schema';
import type { Words } from './model';
import type { Option } from './options';
import { quantity } from './quantity';

interface Description {
  /** In the Machine dialog, under the device's title. */
  label: string;
  /** What is reconstructed, or else what a user should know. */
  note?: string;
  /** For one that only some forms of the fitted device have: the options of those. */
  onlyWith?: Partial<Record<string, boolean | string>>;
}
type Choices<Value> = [value: Value, text: string][];
export interface Span {
  least: number;
  most: number;
  unit: string;
}
export type Variant = Description & ({ choices: Choices<string | number> } | { span: Span });

/** The first choice is the usual one. A script says `variant WORD VALUE`. */
export const choiceVariant = <const Value extends string | number>(
  word: string,
  variant: Description & { choices: Choices<Value> },
): Option<Value> => ({
  schema: v.picklist(variant.choices.map(([value]) => value)),
  usual: variant.choices[0][0],
  word,
  variant,
});

/** A whole number of some unit. */
export const spanVariant = (word: string, usual: number, variant: Description & { span: Span }): Option<number> => ({
  schema: between(variant.span.least, variant.span.most),
  usual,
  word,
  variant,
});

export const appliesTo = ({ onlyWith = {} }: Variant, config: Config): boolean =>
  Object.entries(onlyWith).every(([name, value]) => config[name as keyof Config] === value);

export function parseVariant(variant: Variant, words: Words): string | number {
  if ('choices' in variant) {
    const names = variant.choices.map(([value]) => String(value));
    return variant.choices[names.indexOf(words.oneOf(names, 'choice'))][0];
  }
  const { least, most, unit } = variant.span;
  const value = quantity(words, unit, least, most);
  if (!Number.isInteger(value)) throw new InputError(`${value}${unit} is not a whole number of ${unit}`);
  return value;
}
