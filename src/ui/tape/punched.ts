import { tapeMotion } from '../state/tape-store';

/** Of the tape in the punch. */
export const COLOUR = '#b9d3e6';

export const punched = (): Uint8Array => tapeMotion.getState().punched.slice();
