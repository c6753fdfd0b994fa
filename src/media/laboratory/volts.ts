// The converters' scale: twelve bits in two's complement, for -10 to +10 volts.

export const FULL_SCALE_VOLTS = 10;
const STEPS = 2048;

export const codeOfVolts = (volts: number): number =>
  Math.max(-STEPS, Math.min(STEPS - 1, Math.round((volts * STEPS) / FULL_SCALE_VOLTS))) | 0;

/** Looks only at the low twelve bits. */
export const voltsOfCode = (code: number): number => (((code << 20) >> 20) * FULL_SCALE_VOLTS) / STEPS;
