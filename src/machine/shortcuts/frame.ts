// What the fast path works on: the registers, and the processor's modes worked out as plain numbers.
// They lie in one array that never moves, which the JIT reaches with no check. No run outlasts its call, so all machines share it.
//
// Only ordinary addresses are covered. Any other, refused or not, is left to the time-state engine.
import * as op from '../../isa/opcodes';
import { ADDRESS, BLOCK_OFFSET, WORD } from '../../isa/word';
import { reachOf, stateWord } from '../cpu/addressing';
import * as map from '../cpu/mapping';
import { cycleTime } from '../cpu/memory-cycle';
import type { Processor } from '../cpu/processor';
import type { CpuState } from '../cpu/state';
import { runningCells } from '../memory/core';

export const frame = new Int32Array(36);

/** PC and OA have the base added. */
export const PC = 0;
export const OA = 1;
export const AC = 2;
export const LINK = 3;
export const XR = 4;
export const LR = 5;
export const SWITCHES = 6;
/** The instruction that the loop stopped in front of, or UNUSUAL if it did not get as far as decoding it. */
export const NEXT_WORD = 7;
/** An XCT is charged at once, and taken back if its instruction turns out to be unusual. */
export const LEFT_AFTER_XCT = 8;
export const LEFT_BEFORE_XCT = 9;
export const OA_BEFORE_XCT = 10;
/** How far past the allowance a long instruction may run. */
export const GRACE = 11;

/** The cell of address 0. The program may read cells up to the ceiling, and write or execute those from the floor. */
export const BASE = 12;
export const FLOOR = 13;
export const CEILING = 14;
/** The outer part of the XM15's shared segment: its addresses, what is added to them, and 1 if it is read-only. */
export const SHARED_FROM = 15;
export const SHARED_TO = 16;
export const SHARED_OFFSET = 17;
export const SHARED_LOCK = 18;
/** The bits that count: of an address, a pointer, and an auto-increment location. PC gives a pointer its block. */
export const ADDRESS_MASK = 19;
export const POINTER_MASK = 20;
export const AUTO_MASK = 21;
export const BLOCK_MASK = 22;
export const REACH = 23;
/** The index bit, unless it is part of the address. */
export const INDEX_BIT = 24;
export const PRIVILEGED = 25;
/** A JMS saves the link as this bit, with these mode bits and these bits of PC. */
export const SAVED_LINK = 26;
export const SAVED_MODES = 27;
export const SAVED_PC = 28;
export const CYCLE = 29;
export const WRITE_CYCLE = 30;
/** With `NEXT_WORD`: where ordinary instructions end, in its page. */
export const END = 31;
export const LEFT_AFTER_NORMALIZE = 32;

export const MQ = 33;
export const SC = 34;
/** What the EAE's last instruction left in its flip-flops: the sign in the lowest bit, and these. */
export const EAE_FLAGS = 35;
export const EAE_NEGATE = 2;
export const EAE_BORROW = 4;
export const EAE_OVERFLOW = 8;
const EAE_UNUSED = -1;

const CELLS = ADDRESS + 1;

export function loadModes({ cpu, config, switches }: Processor): void {
  const { user, bank, mm } = cpu;
  const mapped = user && config.relocate && !(mm & map.MM_UNRELOCATED);
  const segment = mapped ? map.segmentStart(mm) : WORD + 1;
  const wide = map.widePointerMask(cpu);
  frame[BASE] = mapped ? cpu.relocation : 0;
  frame[FLOOR] = user && !config.relocate ? cpu.boundary : 0;
  frame[CEILING] = mapped ? Math.min(CELLS, cpu.relocation + Math.min(cpu.boundary + map.STEP, segment)) : CELLS;
  frame[SHARED_FROM] = segment + map.STEP;
  if (segment <= WORD) {
    frame[SHARED_OFFSET] = map.relocated(cpu, config, frame[SHARED_FROM]) - frame[SHARED_FROM];
    frame[SHARED_TO] = Math.min(segment + map.segmentLength(mm), CELLS - frame[SHARED_OFFSET]);
    frame[SHARED_LOCK] = mm & map.MM_READ_ONLY ? 1 : 0;
  }
  frame[ADDRESS_MASK] = user && config.xvm ? WORD : ADDRESS;
  frame[POINTER_MASK] = wide || BLOCK_OFFSET;
  frame[AUTO_MASK] = wide || WORD;
  frame[BLOCK_MASK] = wide ? 0 : ADDRESS - BLOCK_OFFSET;
  frame[REACH] = reachOf(bank);
  frame[INDEX_BIT] = bank ? 0 : op.INDEXED;
  frame[PRIVILEGED] = user ? op.HLT | op.OAS : op.HLT;
  frame[SAVED_LINK] = wide ? 0 : stateWord(1, false, false, 0);
  frame[SAVED_MODES] = wide ? 0 : stateWord(0, bank, user, 0);
  frame[SAVED_PC] = wide ? ADDRESS : BLOCK_OFFSET;
  frame[CYCLE] = cycleTime(config, user, false);
  frame[WRITE_CYCLE] = cycleTime(config, user, true);
  frame[SWITCHES] = switches.data;
}

export function loadRegisters(cpu: CpuState): void {
  frame[PC] = cpu.pc + frame[BASE];
  frame[OA] = cpu.oa + frame[BASE];
  frame[AC] = cpu.ac;
  frame[LINK] = cpu.link;
  frame[XR] = cpu.xr;
  frame[LR] = cpu.lr;
  frame[MQ] = cpu.mq;
  frame[SC] = cpu.sc;
  frame[EAE_FLAGS] = EAE_UNUSED;
}

export function storeRegisters(cpu: CpuState): void {
  cpu.pc = frame[PC] - frame[BASE];
  cpu.oa = frame[OA] - frame[BASE];
  cpu.ac = frame[AC];
  cpu.link = frame[LINK];
  cpu.xr = frame[XR];
  cpu.lr = frame[LR];
  if (frame[EAE_FLAGS] !== EAE_UNUSED) storeEae(cpu, frame[EAE_FLAGS]);
}

function storeEae(cpu: CpuState, flags: number): void {
  cpu.mq = frame[MQ];
  cpu.sc = frame[SC];
  cpu.eaeSign = flags & 1;
  cpu.eaeNegate = flags & EAE_NEGATE ? 1 : 0;
  cpu.eaeBorrow = flags & EAE_BORROW ? 1 : 0;
  cpu.eaeOverflow = (flags & EAE_OVERFLOW) !== 0;
  cpu.eaeStepsLeft = 0;
  cpu.eaeStepping = false;
}

export const UNUSUAL = -1;

/** The cell of an ordinary address, if it has no mark. */
export function plainCell(address: number, writing: boolean): number {
  let cell = (address & frame[ADDRESS_MASK]) + frame[BASE];
  if (cell >= frame[CEILING]) {
    if (address < frame[SHARED_FROM] || address >= frame[SHARED_TO] || (writing && frame[SHARED_LOCK])) return UNUSUAL;
    cell = address + frame[SHARED_OFFSET];
  } else if (writing && cell < frame[FLOOR]) {
    return UNUSUAL;
  }
  return runningCells[cell] > WORD ? UNUSUAL : cell;
}
