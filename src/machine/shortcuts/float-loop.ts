// The fast path's loop over the FP15's instructions. The arithmetic is that of cpu/float.ts.
import { FP_BRANCH, floatOperationOf } from '../../isa/opcodes';
import { FLOAT_WORK } from '../../isa/timing';
import { ADDRESS, BLOCK_OFFSET, SIGN, WORD } from '../../isa/word';
import { within } from '../cpu/addressing';
import * as float from '../cpu/float';
import { ADDRESS_CYCLE } from '../cpu/float-state';
import type { CpuState } from '../cpu/state';
import { runningCells } from '../memory/core';
import * as F from './frame';

export const FLOAT_CODE = 0o71;

// An instruction's shape: the count of its operand's words, these bits, and above them the time of its work.
const COUNT = 3;
const STORES = 4;
const MAY_BE_INDIRECT = 8;
const WORK_SHIFT = 4;

/** By bits 6-12 of an instruction. */
const SHAPES = Int32Array.from(
  { length: 0o200 },
  (_, bits) =>
    float.operandWords(bits << 5) |
    (float.storesWords(bits << 5) ? STORES : 0) |
    (float.mayBeIndirect(bits << 5) ? MAY_BE_INDIRECT : 0) |
    (FLOAT_WORK[floatOperationOf(bits << 5)] << WORK_SHIFT),
);

/** An exception is left to the time-state engine, which must begin from these. It overwrites the rest. */
const kept = { fma: 0, fmaSign: 0, epa: 0, fmb: 0, fmbSign: 0, epb: 0, fmq: 0 };

function keep(cpu: CpuState): void {
  kept.fma = cpu.fma;
  kept.fmaSign = cpu.fmaSign;
  kept.epa = cpu.epa;
  kept.fmb = cpu.fmb;
  kept.fmbSign = cpu.fmbSign;
  kept.epb = cpu.epb;
  kept.fmq = cpu.fmq;
}

/** The first cell of an operand that may lie at an edge of the program's memory, or in the shared segment. */
function outlyingCell(address: number, count: number, stores: boolean): number {
  const cell = F.plainCell(address, stores);
  const isWhole = count === 1 || F.plainCell((address + count - 1) & ADDRESS, stores) === cell + count - 1;
  return isWhole && (count < 3 || runningCells[cell + 1] <= WORD) ? cell : F.UNUSUAL;
}

/**
 * Takes the next instruction, which is the FP15's, and any more that follow it. Gives what is left of the allowance.
 * PC is at the instruction, or at its XCT, and at least two words from the end of its page.
 */
export function runFloat(cpu: CpuState, allowance: number): number {
  // As in the basic loop.
  const cells = runningCells;
  const frame = F.frame;
  const shapes = SHAPES;
  let pc = frame[F.PC];
  let left = allowance | 0;
  let word = frame[F.NEXT_WORD];
  do {
    const shape = shapes[(word >> 5) & 0o177];
    const count = shape & COUNT;
    const stores = (shape & STORES) !== 0;
    let time = (frame[F.CYCLE] + (shape >> WORK_SHIFT) + Math.imul(count, frame[stores ? F.WRITE_CYCLE : F.CYCLE])) | 0;
    let address = cells[(pc + 1) | 0];
    if (address > WORD) break;
    if (address & SIGN && shape & MAY_BE_INDIRECT) {
      const pointer = F.plainCell(address & ADDRESS, false);
      if (pointer === F.UNUSUAL) break;
      address = cells[pointer];
      time = (time + frame[F.CYCLE]) | 0;
    }
    if (time > ((left + frame[F.GRACE]) | 0)) break;

    let cell = (address + frame[F.BASE]) | 0;
    if (count > 0) {
      const isInside = cell >= frame[F.FLOOR] && ((cell + 2) | 0) < frame[F.CEILING];
      if (!isInside || (cells[cell] | cells[(cell + 1) | 0] | cells[(cell + 2) | 0]) > WORD) {
        cell = outlyingCell(address, count, stores);
        if (cell === F.UNUSUAL) break;
      }
      if (count > 1) address = (address + count - 1) & ADDRESS;
    }

    if (floatOperationOf(word) !== FP_BRANCH) {
      keep(cpu);
      let exception = float.begin(cpu, word);
      if (count > 0 && !stores) {
        cpu.fpWord0 = cells[cell];
        if (count > 1) cpu.fpWord1 = cells[(cell + 1) | 0];
        if (count > 2) cpu.fpWord2 = cells[(cell + 2) | 0];
      }
      if (exception === float.NO_EXCEPTION) exception = float.complete(cpu, word);
      if (exception !== float.NO_EXCEPTION) {
        Object.assign(cpu, kept);
        break;
      }
      if (stores) {
        cells[cell] = cpu.fpWord0;
        if (count > 1) cells[(cell + 1) | 0] = cpu.fpWord1;
        if (count > 2) cells[(cell + 2) | 0] = cpu.fpWord2;
      }
      pc = (pc + 2) | 0;
    } else if (float.branches(cpu, word)) {
      const target = (within(pc - frame[F.BASE], address, BLOCK_OFFSET) + frame[F.BASE]) | 0;
      if (target >= frame[F.CEILING] || cells[target] > WORD) break;
      pc = target;
      frame[F.END] = 0;
    } else {
      pc = (pc + 2) | 0;
    }
    frame[F.OA] = address + frame[F.BASE];
    cpu.fpCycle = ADDRESS_CYCLE;
    left = (left - frame[F.CYCLE] - time) | 0;
    word = left > 0 && pc < frame[F.END] ? cells[pc] : 0;
  } while (word >> 12 === FLOAT_CODE);
  frame[F.PC] = pc;
  return left;
}
