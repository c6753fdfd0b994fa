// What each position of the register knob shows, and the names of the bits of the status positions.
import type { Position } from '../../machine/console/registers';

export interface PositionHelp {
  title: string;
  /** No source says exactly what the real machine showed here. */
  reconstructed?: true;
  /** From bit 0: a short name and what it means. An empty name is a bit that is not used. */
  bits?: [name: string, meaning: string][];
}

type Bit = [string, string];
const UNUSED: Bit = ['', 'not used'];
const unused = (count: number): Bit[] => new Array<Bit>(count).fill(UNUSED);
const counter = (name: string, meaning: string, count: number): Bit[] =>
  Array.from({ length: count }, (_, n) => [`${name} ${(1 << (count - 1 - n)).toString(8)}`, meaning]);

export const POSITION_HELP: Record<Position, PositionHelp> = {
  AC: { title: 'the accumulator, where arithmetic is done' },
  PC: { title: 'the program counter: the address of the next instruction' },
  OA: { title: 'the operand address: the word last used, deposited or examined' },
  MQ: { title: 'the multiplier-quotient register of the EAE' },
  'L,SC': {
    title: 'the active priority levels and the step counter',
    reconstructed: true,
    bits: [
      ...Array.from({ length: 8 }, (_, level): Bit => [`LEVEL ${level}`, `API level ${level} is active`]),
      ...unused(4),
      ...counter('SC', 'the step counter, which counts up to 0', 6),
    ],
  },
  XR: { title: 'the index register' },
  LR: { title: 'the limit register' },
  EAE: {
    title: 'the state of the extended arithmetic element',
    reconstructed: true,
    bits: [
      ['SET UP', 'a set-up instruction is under way'],
      ['MUL', 'it is multiplying'],
      ['SPARE', 'it has operation 2, which does nothing'],
      ['DIV', 'it is dividing'],
      ['NORM', 'it is normalizing'],
      ['LRS', 'it is shifting AC and MQ right'],
      ['LLS', 'it is shifting AC and MQ left'],
      ['ALS', 'it is shifting AC left'],
      ['SIGN', 'AC was negative'],
      ['NEGATE', 'the result will be complemented'],
      ['BORROW', 'the last subtraction went below zero'],
      ['OVFLO', 'the division overflowed'],
      ...counter('LEFT', 'the number of steps left', 6),
    ],
  },
  DSR: { title: "the I/O processor's data storage register: the last word moved by a channel", reconstructed: true },
  IOB: { title: 'the I/O bus: the last word to or from a device', reconstructed: true },
  STA: {
    title: "the devices' flags, as IORS reads them",
    bits: [
      ['PI ON', 'the program interrupt is on'],
      ['READER', 'the tape reader has finished'],
      ['PUNCH', 'the punch has finished'],
      ['KEYBD', 'a key has been struck'],
      ['PRINTER', 'the Teletype has finished printing'],
      ['PEN', 'the light pen has seen a point'],
      ['CLOCK', 'the clock has counted to zero'],
      ['CLK ON', 'the clock is on'],
      ['NO TAPE', 'the reader is out of tape'],
      ['NO ROLL', 'the punch is out of tape'],
      ['DECTAPE', 'DECtape wants attention'],
      ['MAGTAPE', 'magnetic tape wants attention'],
      ['PACK', 'a disk pack wants attention'],
      ['DECDISK', 'the DECdisk wants attention'],
      ['LINE PR', 'the line printer wants attention'],
      ...unused(3),
    ],
  },
  MO: { title: 'the memory output register: an address or a word on its way to memory' },
  ABU: { title: 'the A bus: one side of the adder', reconstructed: true },
  BBU: { title: 'the B bus: the other side of the adder, from memory', reconstructed: true },
  CBU: { title: 'the C bus: the register chosen to feed the A bus', reconstructed: true },
  SFT: { title: 'the shift bus: the result on its way to a register', reconstructed: true },
  IOA: { title: 'the I/O address lines: the last address from a device', reconstructed: true },
  SUM: { title: 'the sum bus: what comes out of the adder', reconstructed: true },
  M1: {
    title: 'maintenance 1: the gates open in this time state',
    reconstructed: true,
    bits: [
      ...['AC', 'PC', 'OA', 'XR', 'LR', 'MQ'].map((name): Bit => [`${name}→C`, `${name} drives the C bus`]),
      ['STATE→C', 'the link, modes and PC drive the C bus'],
      ['NOT C', 'the A bus takes the complement of the C bus'],
      ['SW→A', 'the DATA switches are ORed onto the A bus'],
      ['IOB→A', 'the I/O bus is ORed onto the A bus'],
      ['MI→B', 'the word from memory drives the B bus'],
      ['ADDR→B', "the instruction's address drives the B bus"],
      ['PTR→B', "a pointer's fifteen bits drive the B bus"],
      ['N→B', "the instruction's signed number drives the B bus"],
      ['+1', 'a carry goes into the adder'],
      ['END CRY', 'a carry out comes round again'],
      ['AND', 'the adder forms AND'],
      ['XOR', 'the adder forms exclusive OR'],
    ],
  },
  M2: {
    title: 'maintenance 2: the strobes of this time state',
    reconstructed: true,
    bits: [
      ...['AC', 'PC', 'OA', 'XR', 'LR', 'MQ', 'MO', 'LINK', 'MI', 'IR'].map((to): Bit => [`→${to}`, `${to} is loaded`]),
      ['LEFT', 'the result is shifted left'],
      ['RIGHT', 'the result is shifted right'],
      ['SKIP', 'PC passes over a word'],
      ...[1, 2, 4].map((pulse): Bit => [`IOP${pulse}`, `I/O pulse ${pulse} goes to the device`]),
      ['INT', 'an interrupt or trap is granted'],
      ['DONE', 'the instruction ends'],
    ],
  },
  MDL: { title: 'the memory data lines: first an address, then a word', reconstructed: true },
  MA: { title: "the memory bank's address buffer: thirteen bits" },
  MB: { title: "the memory bank's data buffer" },
  MST: {
    title: 'the status of memory',
    reconstructed: true,
    bits: [
      ['REQUEST', 'an address is on its way'],
      ['READ', 'memory is reading'],
      ['WRITE', 'memory is writing'],
      ['FOR I/O', 'the cycle is for the I/O processor'],
      ...unused(2),
      ['NO MEM', 'memory that does not exist was used'],
      ['PARITY', 'a word had wrong parity'],
      ['PROTECT', 'protection was violated'],
      ...unused(4),
      ...counter('BANK', 'the number of the bank', 4),
      ['PAGE', 'the upper page of the bank'],
    ],
  },
};

export function positionExplanation(position: Position): string {
  const { title, reconstructed } = POSITION_HELP[position];
  return `${position} is ${title}.${reconstructed ? ' What it shows is our reconstruction.' : ''}`;
}
