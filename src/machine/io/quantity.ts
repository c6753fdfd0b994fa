import { InputError } from '../../isa/input-error';
import type { Words } from './model';

/** A script's next word. It carries its unit, and so is decimal without a dot. */
export function quantity(words: Words, unit: string, least: number, most: number): number {
  const text = words.name();
  const number = new RegExp(`^([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e-\\d+)?)${unit}$`, 'i').exec(text)?.[1];
  if (number === undefined)
    throw new InputError(`"${text}" is not a quantity such as 2.5${unit}; write: ${words.usage}`);
  if (Number(number) >= least && Number(number) <= most) return Number(number);
  throw new InputError(`${number}${unit} is not between ${least}${unit} and ${most}${unit}`);
}
