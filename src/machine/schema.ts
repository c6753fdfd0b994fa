// Building blocks for the schemas that check a saved machine before any of it is used.
import * as v from 'valibot';
import { ADDRESS, WORD } from '../isa/word';

export const between = (min: number, max: number) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
export const upTo = (max: number) => between(0, max);
export const word = upTo(WORD);
export const address = upTo(ADDRESS);
export const count = upTo(Number.MAX_SAFE_INTEGER);
export const flag = v.boolean();
export const bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes');
export const words = v.custom<Int32Array>((value) => value instanceof Int32Array, 'Expected words');
