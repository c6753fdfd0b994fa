// The fast path's loop over the basic instructions: memory reference, operate and the index group.
//
// It changes nothing until it knows that an instruction is ordinary, and stops in front of any that is not:
// one of another group, a CAL, a HLT, a marked cell of core, a trap, the last two words of a page.
//
// It calls nothing, not even the helpers in cpu/, since one call that the JIT leaves in would halve its speed.
// The lockstep tests hold it to them. `pc`, `page` and `cell` are places in core, with the base added.
import * as op from '../../isa/opcodes';
import { MEMORY_CYCLE } from '../../isa/timing';
import { SIGN, WORD } from '../../isa/word';
import { runningCells } from '../memory/core';
import * as F from './frame';

/** A bit for each opcode that writes to memory, and for each that jumps. */
const WRITES = (1 << op.DAC) | (1 << op.JMS) | (1 << op.DZM) | (1 << op.ISZ);
const JUMPS = (1 << op.JMS) | (1 << op.JMP);
const SKIPS = op.SMA | op.SZA | op.SNL | op.REVERSE_SKIP;

/** An instruction may pass the allowance by this many cycles, which is what ISZ takes. */
export const OVERRUN_CYCLES = 3;

/** Gives what is left of the allowance. */
export function runBasicLoop(allowance: number): number {
  // Read inside a loop, a module's constants are found too late for V8 to make use of them.
  const cells = runningCells;
  const frame = F.frame;
  const reach = frame[F.REACH];
  const cycle = frame[F.CYCLE];
  const readTime = (2 * cycle) | 0;
  const writeTime = (cycle + frame[F.WRITE_CYCLE]) | 0;
  let pc = frame[F.PC];
  let ac = frame[F.AC];
  let left = allowance | 0;
  frame[F.NEXT_WORD] = F.UNUSUAL;

  run: while (pc >= frame[F.FLOOR]) {
    const page = (((pc - frame[F.BASE]) & ~reach) + frame[F.BASE]) | 0;
    const end = (page + reach < frame[F.CEILING] ? page + reach - 1 : frame[F.CEILING] - 2) | 0;
    // An instruction with none of these bits can only refer to an ordinary address.
    const doubtful =
      page >= frame[F.FLOOR] && page + reach < frame[F.CEILING] ? op.INDIRECT | frame[F.INDEX_BIT] : WORD;

    while (left > 0 && pc < end) {
      let word = cells[pc];
      let cell = (page + (word & reach)) | 0;
      let opcode = word >> 14;

      if (opcode === op.XCT) {
        const base = frame[F.BASE];
        const ceiling = frame[F.CEILING];
        const time = word & op.INDIRECT ? readTime : cycle;
        if (word & op.INDIRECT) {
          if (cell >= ceiling || (word & reach & ~7) === 0o10 || cells[cell] > WORD) break run;
          cell = ((((page - base) & frame[F.BLOCK_MASK]) | (cells[cell] & frame[F.POINTER_MASK])) + base) | 0;
        }
        if (word & frame[F.INDEX_BIT]) cell = (((cell - base + frame[F.XR]) & WORD) + base) | 0;
        if (cell >= ceiling || cell < frame[F.FLOOR] || time >= ((left + frame[F.GRACE]) | 0)) break run;
        const target = cell;
        word = cells[target];
        opcode = word >> 14;
        cell = (((target - base) & ~reach) + base + (word & reach)) | 0;
        if (opcode <= op.JMP && !(word & doubtful) && (cell >= ceiling || cell < frame[F.FLOOR])) break run;
        frame[F.LEFT_BEFORE_XCT] = left;
        frame[F.OA_BEFORE_XCT] = frame[F.OA];
        frame[F.LEFT_AFTER_XCT] = left = (left - time) | 0;
        frame[F.OA] = target;
        if (opcode === op.XCT) break run;
      }

      if ((opcode - 1) >>> 0 < op.JMP) {
        let operand: number;
        if (word & doubtful) {
          const base = frame[F.BASE];
          let address = (cell - base) | 0;
          let time = 0;
          let autoIncrement = 0;
          let pointer = 0;
          if (word & op.INDIRECT) {
            if ((word & reach & ~7) === 0o10) {
              autoIncrement = (base + (word & 0o17)) | 0;
              pointer = cells[autoIncrement];
              if (pointer > WORD) break run;
              pointer = (pointer + 1) & WORD;
              address = pointer & frame[F.AUTO_MASK];
              time = readTime;
            } else {
              if (cell >= frame[F.CEILING] || (pointer = cells[cell]) > WORD) break run;
              address = ((page - base) & frame[F.BLOCK_MASK]) | (pointer & frame[F.POINTER_MASK]);
              time = cycle;
            }
            if (time >= ((left + frame[F.GRACE]) | 0)) break run;
          }
          if (word & frame[F.INDEX_BIT]) address = (address + frame[F.XR]) & WORD;
          cell = ((address & frame[F.ADDRESS_MASK]) + base) | 0;
          if (cell >= frame[F.CEILING]) {
            const refused = frame[F.SHARED_LOCK] ? WRITES | JUMPS : JUMPS;
            if (address < frame[F.SHARED_FROM] || address >= frame[F.SHARED_TO] || (refused >> opcode) & 1) break run;
            cell = (address + frame[F.SHARED_OFFSET]) | 0;
          } else if (cell < frame[F.FLOOR] && ((WRITES | JUMPS) >> opcode) & 1) {
            break run;
          }
          operand = cells[cell];
          if (operand > WORD) break run;
          if (autoIncrement) {
            cells[autoIncrement] = pointer;
            if (cell === autoIncrement) operand = pointer;
          }
          left = (left - time) | 0;
          frame[F.OA] = address + base;
        } else {
          operand = cells[cell];
          if (operand > WORD) break run;
          frame[F.OA] = cell;
        }

        pc = (pc + 1) | 0;
        switch (opcode) {
          case op.LAC:
            ac = operand;
            left = (left - readTime) | 0;
            break;
          case op.DAC:
            cells[cell] = ac;
            left = (left - writeTime) | 0;
            break;
          case op.TAD:
            ac = (ac + operand) | 0;
            frame[F.LINK] ^= ac >> 18;
            ac &= WORD;
            left = (left - readTime) | 0;
            break;
          case op.ISZ:
            cells[cell] = (operand + 1) & WORD;
            if (operand === WORD) pc = (pc + 1) | 0;
            left = (left - writeTime - cycle) | 0;
            break;
          case op.SAD:
            if (ac !== operand) pc = (pc + 1) | 0;
            left = (left - readTime) | 0;
            break;
          case op.AND:
            ac &= operand;
            left = (left - readTime) | 0;
            break;
          case op.XOR:
            ac ^= operand;
            left = (left - readTime) | 0;
            break;
          case op.ADD: {
            const sum = (ac + operand + ((ac + operand) >> 18)) & WORD;
            frame[F.LINK] |= (~(ac ^ operand) & (ac ^ sum)) >> 17;
            ac = sum;
            left = (left - readTime) | 0;
            break;
          }
          case op.DZM:
            cells[cell] = 0;
            left = (left - writeTime) | 0;
            break;
          case op.JMS:
            cells[cell] =
              (-frame[F.LINK] & frame[F.SAVED_LINK]) |
              frame[F.SAVED_MODES] |
              ((pc - frame[F.BASE]) & frame[F.SAVED_PC]);
            pc = (cell + 1 - frame[F.BASE]) & reach ? (cell + 1) | 0 : (cell - reach) | 0;
            left = (left - writeTime) | 0;
            if (pc < page || pc >= end || doubtful === WORD) continue run;
            break;
          case op.JMP:
            pc = cell;
            left = (left - cycle) | 0;
            if (pc < page || pc >= end) continue run;
        }
      } else if (opcode === op.OPERATE) {
        if (word & op.INDIRECT) {
          ac = word;
        } else {
          if (word & (op.HLT | op.OAS) && word & frame[F.PRIVILEGED]) break run;
          if (word & SKIPS) {
            const holds = ((ac & SIGN) >> 11) | (((ac - 1) >> 31) & op.SZA) | (frame[F.LINK] << 8);
            if (word & holds ? !(word & op.REVERSE_SKIP) : word & op.REVERSE_SKIP) pc = (pc + 1) | 0;
          }
          if (word & (op.CLA | op.CLL | op.CMA | op.CML | op.OAS)) {
            if (word & op.CLA) ac = 0;
            if (word & op.CMA) ac ^= WORD;
            if (word & op.OAS) ac |= frame[F.SWITCHES];
            if (word & (op.CLL | op.CML)) frame[F.LINK] = (word & op.CLL ? 0 : frame[F.LINK]) ^ ((word & op.CML) >> 1);
          }
          if (word & op.IAC) {
            const rotation = word & op.ROTATE_FIELD;
            let both = (frame[F.LINK] << 18) | ac;
            if (rotation === op.RAL) both = (both << 1) | (both >> 18);
            else if (rotation === op.RAR) both = (both >> 1) | (both << 18);
            else if (rotation === op.IAC) both = (both + 1) | 0;
            else if (rotation === op.SWHA) both = (both & ~WORD) | ((ac & 0o777) << 9) | (ac >> 9);
            else both = word & op.RAL ? (both << 2) | (both >> 17) : (both >> 2) | (both << 17);
            frame[F.LINK] = (both >> 18) & 1;
            ac = both & WORD;
          }
        }
        pc = (pc + 1) | 0;
        left = (left - cycle) | 0;
      } else if (opcode === op.IOT && word & op.INDIRECT) {
        const operation = (word >> 9) & 0o17;
        const addend = (word << 23) >> 23;
        if (operation === op.AAS) break run;
        if (operation === op.AXS || operation === op.AXR) frame[F.XR] = (frame[F.XR] + addend) & WORD;
        else if (operation === op.AAC) ac = (ac + addend) & WORD;
        else if (operation === op.PAX) frame[F.XR] = ac;
        else if (operation === op.PXA) ac = frame[F.XR];
        else if (operation === op.PAL) frame[F.LR] = ac;
        else if (operation === op.PXL) frame[F.LR] = frame[F.XR];
        else if (operation === op.PLA) ac = frame[F.LR];
        else if (operation === op.PLX) frame[F.XR] = frame[F.LR];
        else if (operation === op.CLAC) ac = 0;
        else if (operation === op.CLX) frame[F.XR] = 0;
        else if (operation === op.CLLR) frame[F.LR] = 0;
        pc = (pc + (operation === op.AXS && frame[F.XR] << 14 >= frame[F.LR] << 14 ? 2 : 1)) | 0;
        left = (left - cycle - MEMORY_CYCLE) | 0;
      } else {
        frame[F.NEXT_WORD] = word;
        frame[F.END] = end;
        break run;
      }
    }
    break;
  }

  frame[F.PC] = pc;
  frame[F.AC] = ac;
  return left;
}
