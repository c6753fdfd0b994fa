// Our binary loader, as words. It is written out here so that booting a tape does not need the assembler.
import { DAC, INDIRECT, ISZ, JMP, JMS, TAD, XOR } from '../isa/opcodes';
import { BANK_OFFSET, PAGE_OFFSET, WORD } from '../isa/word';

/** The room that the loader takes at the top of a page. */
export const LOADER_WORDS = 0o60;
export const TRAILER_FRAMES = 10;

/** A string labels the word that follows it. */
type Item = string | number | [operation: number, label: string];

const [dac, jms, xor, tad, isz, jmp] = [DAC, JMS, XOR, TAD, ISZ, JMP].map((opcode) => opcode << 14);
const HLT = 0o740040;
const SMA = 0o740100;
const SPA = 0o741100;
const SZA = 0o740200;
const SNL = 0o740400;
const RTL = 0o742010;
const CLL = 0o744000;
const CLA = 0o750000;
const IAC = 0o740030;
const AAC = 0o723000;
const DBA = 0o707762;
const EBA = 0o707764;
const RSF = 0o700101;
const RRB = 0o700112;
const RSB = 0o700144;
const KSF = 0o700301;
const KRB = 0o700312;
const KRS = 0o700332;

/** What differs between the two readers. */
interface Reader {
  /** One word, which runs once and then holds the sum. */
  prepare: number;
  checkCount: Item[];
  /** Leaves the next word of the tape in AC. */
  readWord: Item[];
  finish: Item[];
  storage: Item[];
}

// prettier-ignore
const PC15: Reader = {
  prepare: CLA,
  // Out of tape, the reader gives zeros. As a count, one would clear all of memory.
  checkCount: [SMA, [jmp, 'halt']],
  readWord: [
                RSB,
    'wait',     RSF,
                [jmp, 'wait'],
                RRB,
  ],
  finish: [],
  storage: [],
};

// prettier-ignore
const ASR_33: Reader = {
  prepare: KRS,
  checkCount: [],
  readWord: [
                CLA | IAC,          // This 1 reaches the link with the third frame.
    'shift',    CLL | RTL,
                RTL,
                RTL,
                [dac, 'partial'],
    'wait',     KSF,
                [jmp, 'wait'],
                KRS,
                AAC | 0o600,        // Less 200, a frame without the eighth hole is negative.
                SPA,
                [jmp, 'wait'],
                [xor, 'partial'],
                SNL,
                [jmp, 'shift'],
  ],
  // The trailer would reach the program as keys, so it is read off first.
  finish: [
    'trailer',  KSF,
                [jmp, 'trailer'],
                KRS,
                [isz, 'blanks'],
                [jmp, 'trailer'],
                KRB,                // Local echo on again.
  ],
  storage: [
    'blanks',   -TRAILER_FRAMES & WORD,
    'partial',  0,
  ],
};

// Words that run only once serve afterwards as variables, which lets the ASR-33's loader fit.
// prettier-ignore
const loader = (origin: number, reader: Reader, bank: boolean, starts: boolean): Item[] => [
  'pointer',    bank ? EBA : DBA,
  'sum',        reader.prepare,
  'block',      [jms, 'read'],
                [dac, 'pointer'],
                SPA,
                [jmp, 'done'],
                [jms, 'read'],
                ...reader.checkCount,
                [dac, 'count'],
                [jms, 'read'],
                [tad, 'pointer'],
                [tad, 'count'],
  'data',       [dac, 'sum'],
                [jms, 'read'],
                [dac | INDIRECT, 'pointer'],
                [tad, 'sum'],
                [isz, 'pointer'],
                [isz, 'count'],
                [jmp, 'data'],
                SZA,
  'halt',       HLT,
                [jmp, 'block'],
  'done',       ...reader.finish,
                CLA | CLL,
                starts ? [jmp | INDIRECT, 'pointer'] : [jmp, 'halt'],
  'read',       0,
                ...reader.readWord,
                [jmp | INDIRECT, 'read'],
                ...reader.storage,
  // READ IN executes the last word. SIMH takes 13 bits from it in either mode, so it has them, as on DEC's tapes.
  // In page mode the thirteenth adds XR, which RESET has cleared.
  'count',      jmp | (origin & BANK_OFFSET),
];

export function loaderWords(origin: number, options: { pc15: boolean; bank: boolean; starts: boolean }): number[] {
  const labels: Record<string, number> = {};
  const words: Exclude<Item, string>[] = [];
  for (const item of loader(origin, options.pc15 ? PC15 : ASR_33, options.bank, options.starts)) {
    if (typeof item === 'string') labels[item] = origin + words.length;
    else words.push(item);
  }
  const offset = options.bank ? BANK_OFFSET : PAGE_OFFSET;
  return words.map((word) => (typeof word === 'number' ? word : word[0] | (labels[word[1]] & offset)));
}
