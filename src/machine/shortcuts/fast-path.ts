// The fast path: whole instructions, for when nobody can see the time states.
//
// It changes nothing until it knows that an instruction is ordinary, and stops in front of any that is not:
// an IOT, a HLT, a marked cell of core, a protection trap. The time-state engine then takes that one.
// It keeps no bus and no MI or MO, so its caller leaves time for one FETCH, which renews them all.
import * as op from '../../isa/opcodes';
import * as T from '../../isa/timing';
import { ADDRESS, BLOCK_OFFSET, WORD, signed } from '../../isa/word';
import { CAL_ADDRESS, following, isAutoIncrement, reachOf, stateWord, within } from '../cpu/addressing';
import { endAround, operateSkips, overflowed, rotated } from '../cpu/arithmetic';
import * as eae from '../cpu/eae';
import { interruptWanted, raiseForCal } from '../cpu/interrupts';
import { cycleTime } from '../cpu/memory-cycle';
import type { Processor } from '../cpu/processor';

/** Short calls get the JIT's best code; one long loop is left in code that was patched in half-way. */
const BURST = T.MILLISECOND / 2;
const LONGEST_EAE = 30 * T.MICROSECOND;
/** A bit for each opcode that writes to memory. */
const WRITES = (1 << op.CAL) | (1 << op.DAC) | (1 << op.JMS) | (1 << op.DZM) | (1 << op.ISZ);
const EAE_FIXED = T.EAE_SET_UP + T.EAE_SETTLE + T.EAE_FINISH;

/** Time for the longest instruction that is begun unchecked (XCT* of ISZ* 10), then a FETCH or a whole trap. */
export const fastPathMargin = ({ cpu, config }: Processor): number =>
  (cpu.user ? 10 : 8) * cycleTime(config, cpu.user, true);

export function fastPathOpen(p: Processor): boolean {
  const { cpu } = p;
  const steadyMode = cpu.user === cpu.userNext && !cpu.restorePending;
  const relocating = cpu.user && p.config.relocate;
  return steadyMode && !relocating && cpu.holdOff < 2 && !p.parity.spoiling && !interruptWanted(p);
}

/** Runs instructions until `allowance` nanoseconds are used, and gives the time that they took. */
export function runFastPath(p: Processor, allowance: number): number {
  let spent = 0;
  for (let burst = 0, took = 0; spent < allowance && took >= burst; spent += took) {
    burst = Math.min(allowance - spent, BURST);
    took = runBurst(p, burst | 0, allowance - spent > 2 * BURST ? -LONGEST_EAE : 0);
  }
  return spent;
}

/** An EAE instruction is begun only if it would leave at least `reserve` of the allowance. */
function runBurst(p: Processor, allowance: number, reserve: number): number {
  const { cpu, config } = p;
  const cells = p.core.cells;
  const { bank, user } = cpu;
  const reach = reachOf(bank);
  const modifiers = bank ? op.INDIRECT : op.INDIRECT | op.INDEXED;
  const floor = user ? cpu.boundary | 0 : 0;
  const privileged = user ? op.HLT | op.OAS : op.HLT;
  const cycle = cycleTime(config, user, false) | 0;
  const writeCycle = cycleTime(config, user, true) | 0;
  let pc = cpu.pc | 0;
  let ac = cpu.ac | 0;
  let link = cpu.link | 0;
  let xr = cpu.xr | 0;
  let oa = cpu.oa | 0;
  let left = allowance | 0;
  let leftAfterNormalize = -1 << 30;

  while (left > 0) {
    let at = pc;
    let word = cells[pc];
    let time = cycle;
    let next = following(pc, reach);
    // One test finds both a mark and an address below the boundary.
    if ((word | (pc - floor)) >>> 18) break;

    if (op.opcodeOf(word) === op.XCT) {
      let target = within(at, word, reach);
      if (word & op.INDIRECT) {
        if (isAutoIncrement(target, reach) || cells[target] > WORD) break;
        target = within(next, cells[target], BLOCK_OFFSET);
        time += cycle;
      }
      if (word & modifiers & op.INDEXED) target = (target + xr) & WORD;
      at = target & ADDRESS;
      word = cells[at];
      if (word > WORD || at !== target || at < floor || op.opcodeOf(word) === op.XCT) break;
      time += cycle;
    }
    const opcode = op.opcodeOf(word);

    if (opcode <= op.JMP) {
      let address = within(at, word, reach);
      let cell = address;
      let operand: number;
      if (!(word & modifiers) && opcode !== op.CAL) {
        operand = cells[cell];
        if ((operand | (cell - floor)) >>> 18 && (operand > WORD || (WRITES >> opcode) & 1)) break;
      } else {
        let autoIncrement = 0;
        let pointer = 0;
        if (opcode === op.CAL) {
          if (user || word & op.INDIRECT) break;
          address = CAL_ADDRESS;
        } else {
          if (word & op.INDIRECT) {
            if (isAutoIncrement(address, reach)) autoIncrement = address &= 0o17;
            pointer = cells[address];
            if (pointer > WORD) break;
            address = autoIncrement ? (pointer = (pointer + 1) & WORD) : within(next, pointer, BLOCK_OFFSET);
            time += autoIncrement ? 2 * cycle : cycle;
          }
          if (word & modifiers & op.INDEXED) address = (address + xr) & WORD;
        }
        cell = address & ADDRESS;
        if (cells[cell] > WORD || (cell < floor && (WRITES >> opcode) & 1)) break;
        if (autoIncrement) cells[autoIncrement] = pointer;
        operand = cells[cell];
      }
      oa = address;

      switch (opcode) {
        case op.LAC:
          ac = operand;
          time += cycle;
          break;
        case op.DAC:
          cells[cell] = ac;
          time += writeCycle;
          break;
        case op.JMP:
          next = cell;
          break;
        case op.TAD:
          ac += operand;
          link ^= ac >> 18;
          ac &= WORD;
          time += cycle;
          break;
        case op.ISZ:
          cells[cell] = (operand + 1) & WORD;
          if (operand === WORD) next = following(next, reach);
          time += cycle + writeCycle;
          break;
        case op.SAD:
          if (ac !== operand) next = following(next, reach);
          time += cycle;
          break;
        case op.AND:
          ac &= operand;
          time += cycle;
          break;
        case op.XOR:
          ac ^= operand;
          time += cycle;
          break;
        case op.ADD: {
          const sum = endAround(ac + operand);
          link |= overflowed(ac, operand, sum);
          ac = sum;
          time += cycle;
          break;
        }
        case op.DZM:
          cells[cell] = 0;
          time += writeCycle;
          break;
        default:
          if (opcode === op.CAL) raiseForCal(p);
          cells[cell] = stateWord(link, bank, user, next);
          next = following(cell, reach);
          time += writeCycle;
      }
    } else {
      if (opcode === op.OPERATE) {
        if (word & op.INDIRECT) {
          ac = word;
        } else {
          if (word & privileged) break;
          if (operateSkips(word, ac, link)) next = following(next, reach);
          if (word & op.CLA) ac = 0;
          if (word & op.CLL) link = 0;
          if (word & op.CMA) ac ^= WORD;
          if (word & op.CML) link ^= 1;
          if (word & op.OAS) ac |= p.switches.data;
          if (word & op.IAC) {
            const both = rotated(word, ((word & op.ROTATE_FIELD) === op.IAC ? ac + 1 : ac) ^ (link << 18));
            link = both >> 18;
            ac = both & WORD;
          }
        }
      } else if (opcode === op.IOT) {
        if (!(word & op.INDIRECT)) break;
        const operation = op.indexOperationOf(word);
        if (operation === op.AAS) break;
        const addend = op.indexAddendOf(word);
        if (operation === op.AXS || operation === op.AXR) xr = (xr + addend) & WORD;
        else if (operation === op.AAC) ac = (ac + addend) & WORD;
        else if (operation === op.PAX) xr = ac;
        else if (operation === op.PXA) ac = xr;
        else if (operation === op.PAL) cpu.lr = ac;
        else if (operation === op.PXL) cpu.lr = xr;
        else if (operation === op.PLA) ac = cpu.lr | 0;
        else if (operation === op.PLX) xr = cpu.lr | 0;
        else if (operation === op.CLAC) ac = 0;
        else if (operation === op.CLX) xr = 0;
        else if (operation === op.CLLR) cpu.lr = 0;
        if (operation === op.AXS && signed(xr) >= signed(cpu.lr)) next = following(next, reach);
        time += T.MEMORY_CYCLE;
      } else if (config.eae) {
        const operation = op.eaeOperationOf(word);
        const stepTime = T.EAE_STEP[operation];
        time += EAE_FIXED + T.EAE_START[operation];
        if (time + (word & op.EAE_STEP_COUNT || 64) * stepTime > left - reserve) break;
        let operand = 0;
        if (eae.takesOperand(operation)) {
          operand = cells[next];
          if (operand > WORD || next < floor) break;
          next = following(next, reach);
          time += cycle - T.MEMORY_CYCLE;
        }
        cpu.ac = ac;
        cpu.link = link;
        time += eae.execute(cpu, word, operand) * stepTime;
        ac = cpu.ac | 0;
        link = cpu.link | 0;
        if (operation === op.NORMALIZE && !user) leftAfterNormalize = left - time;
      }
      if (at !== pc) oa = at;
    }
    pc = next;
    left = (left - time) | 0;
  }

  cpu.pc = pc;
  cpu.ac = ac;
  cpu.link = link;
  cpu.xr = xr;
  cpu.oa = oa;
  // A hold-off of one instruction would be over before any interrupt could arrive; only this one lasts longer.
  if (left !== allowance) {
    cpu.holdOff = left === leftAfterNormalize ? 2 : 0;
    cpu.userDelayed = false;
  }
  return allowance - left;
}
