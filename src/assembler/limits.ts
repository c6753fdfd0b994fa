// Bounds that stop a runaway source quickly. docs/assembler.md states them.

export const MAX_SOURCE_CHARACTERS = 4_000_000;
/** Counts words stored twice at one address twice: four times what 32K holds. */
export const MAX_WORDS = 131_072;
export const MAX_MACRO_DEPTH = 500;
export const MAX_MACRO_LINES = 200_000;
export const MAX_MACRO_CHARACTERS = 4_000_000;
export const MAX_ERRORS = 100;

export const withCommas = (count: number): string => count.toLocaleString('en');
