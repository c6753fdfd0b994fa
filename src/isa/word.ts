// The 18-bit word. DEC numbers its bits from the left: bit 0 is the sign, bit 17 the unit.

export const WORD = 0o777777;
export const SIGN = 0o400000;

/** Memory sees 17 address bits: 128K words. */
export const ADDRESS = 0o377777;
export const PAGE_OFFSET = 0o7777;
export const BANK_OFFSET = 0o17777;
/** A pointer and the address switches hold 15 bits, which reach one 32K block. */
export const BLOCK_OFFSET = 0o77777;

export const bitMask = (bit: number): number => SIGN >> bit;

/** The word read as a two's complement number. */
export const signed = (word: number): number => (word << 14) >> 14;

export const octal = (value: number, digits = 6): string => value.toString(8).padStart(digits, '0');
