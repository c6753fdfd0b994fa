// Noise comes from a generator in a device's state, so that a run repeats exactly.
import { between } from './schema';

export const seed = between(1, 2 ** 32 - 1);

/** Marsaglia's xorshift. */
export function nextSeed(last: number): number {
  let next = last ^ (last << 13);
  next ^= next >>> 17;
  return (next ^ (next << 5)) >>> 0;
}
