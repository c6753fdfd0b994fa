import { highestAddress, type ProgramImage } from '../media/program-image';
import type { Config } from './config';
import { requireMemory, type Input } from './inputs';

/** The inputs that put a program in memory and leave the machine halted at its start. */
export function inputsToLoad(image: ProgramImage, config: Config): Input[] {
  requireMemory({ config }, highestAddress(image));
  const inputs: Input[] = [{ kind: 'run', run: false }];
  for (const { origin, words } of image.blocks) inputs.push({ kind: 'deposit', address: origin, words });
  if (image.start !== undefined) inputs.push({ kind: 'set', register: 'pc', value: image.start });
  if (image.bank !== undefined) inputs.push({ kind: 'set', register: 'bank', value: Number(image.bank) });
  return inputs;
}
