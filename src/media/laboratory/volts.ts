// The converters' scale: twelve bits in two's complement, for -10 to +10 volts.

export const FULL_SCALE_VOLTS = 10;
export const WIRED_CHANNELS = 8;
const STEPS = 2048;

/** A shorter word keeps the scale, and leaves its low bits zero. */
export function codeOfVolts(volts: number, bits = 12): number {
  const steps = 1 << (bits - 1);
  return Math.max(-steps, Math.min(steps - 1, Math.round((volts * steps) / FULL_SCALE_VOLTS))) << (12 - bits);
}

/** Looks only at the low twelve bits. */
export const voltsOfCode = (code: number): number => (((code << 20) >> 20) * FULL_SCALE_VOLTS) / STEPS;
