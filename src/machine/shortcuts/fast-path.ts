// The fast path: whole instructions, for when nobody can see the time states.
// It keeps no bus and no MI or MO, so it leaves time for one FETCH by the time-state engine, which renews them all.
import * as op from '../../isa/opcodes';
import * as T from '../../isa/timing';
import { interruptWanted } from '../cpu/interrupts';
import { cycleTime } from '../cpu/memory-cycle';
import type { Processor } from '../cpu/processor';
import { OVERRUN_CYCLES, runBasicLoop } from './basic-loop';
import { runEae } from './eae-loop';
import { FLOAT_CODE, runFloat } from './float-loop';
import * as F from './frame';
import { frame } from './frame';
import { isQuiet, runCal, runIot } from './monitor-calls';

/** Short calls get the JIT's best code; one long loop is left in code that was patched in half-way. */
const BURST = T.MILLISECOND / 2;
const LONGEST_INSTRUCTION = 30 * T.MICROSECOND;
const NEVER = -1 << 30;

/** Time for the last instruction, then a FETCH or a whole trap. */
export const fastPathMargin = ({ cpu, config }: Processor): number =>
  (OVERRUN_CYCLES + (cpu.user ? 3 : 1)) * cycleTime(config, cpu.user, true);

export function fastPathOpen(p: Processor): boolean {
  const { cpu } = p;
  const steadyMode = cpu.user === cpu.userNext && !cpu.restorePending;
  return steadyMode && cpu.holdOff < 2 && !isAtOrder(p) && !p.parity.spoiling && !interruptWanted(p);
}

/** An IOT that works a device often follows another, and is not worth setting the fast path up for. */
function isAtOrder(p: Processor): boolean {
  const { cpu, core } = p;
  const word = core.cells[cpu.pc];
  return word >> 12 === 0o70 && !cpu.user && !isQuiet(p, word);
}

/** Takes the instruction that the basic loop stopped at, if it can. Gives what is left. */
function runOther(p: Processor, left: number): number {
  const word = frame[F.NEXT_WORD];
  if (word >> 14 === op.EAE) return p.config.eae ? runEae(left) : left;
  if (word >> 12 === FLOAT_CODE) return p.config.fp15 ? runFloat(p.cpu, left) : left;
  if (word >> 12 === 0o70) return runIot(p, word, left);
  return word >>> 0 < op.INDIRECT ? runCal(p, left) : left;
}

function runBurst(p: Processor, allowance: number): number {
  const { cpu } = p;
  let left = allowance;
  frame[F.LEFT_AFTER_XCT] = frame[F.LEFT_AFTER_NORMALIZE] = NEVER;
  for (let stoppedAt = NEVER; left !== stoppedAt; left = runOther(p, stoppedAt)) stoppedAt = runBasicLoop(left);
  if (left === frame[F.LEFT_AFTER_XCT]) {
    left = frame[F.LEFT_BEFORE_XCT];
    frame[F.OA] = frame[F.OA_BEFORE_XCT];
  }
  if (left === allowance) return 0;
  // A hold-off of one instruction would be over before any interrupt could arrive; only this one lasts longer.
  cpu.holdOff = left === frame[F.LEFT_AFTER_NORMALIZE] && !cpu.user ? 2 : 0;
  cpu.userDelayed = false;
  return allowance - left;
}

/** Runs instructions until `allowance` nanoseconds are used, and gives the time that they took. */
export function runFastPath(p: Processor, allowance: number): number {
  p.core.moveIn();
  F.loadModes(p);
  F.loadRegisters(p.cpu);
  let spent = 0;
  for (let burst = 0, took = 0; spent < allowance && took >= burst; spent += took) {
    burst = Math.min(allowance - spent, BURST);
    frame[F.GRACE] = allowance - spent > 2 * BURST ? LONGEST_INSTRUCTION : 0;
    took = runBurst(p, burst | 0);
  }
  F.storeRegisters(p.cpu);
  return spent;
}
