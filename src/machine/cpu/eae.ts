// The arithmetic of the Extended Arithmetic Element, which both engines share.
// The time-state engine asks for one step at a time; the fast path asks for all of them.
import * as op from '../../isa/opcodes';
import { WORD } from '../../isa/word';
import type { CpuState } from './state';

/** Steps taken together, few enough that no sum or shift leaves 31 bits. */
const STRIDE = 12;

export const takesOperand = (operation: number): boolean => operation === op.MULTIPLY || operation === op.DIVIDE;

export function setUp(cpu: CpuState, word: number): void {
  if (word & op.EAE_SIGN_TO_LINK) cpu.link = cpu.ac >> 17;
  if (word & op.EAE_CLEAR_MQ) cpu.mq = 0;
  cpu.eaeSign = word & op.EAE_SIGNED ? cpu.ac >> 17 : 0;
  if (word & op.EAE_AC_TO_MQ) cpu.mq |= cpu.ac;
  else if (cpu.eaeSign) cpu.ac ^= WORD;
  if (word & op.EAE_CLEAR_AC) cpu.ac = 0;
  cpu.eaeNegate = cpu.eaeStepsLeft = cpu.eaeBorrow = 0;
  cpu.eaeOverflow = cpu.eaeStepping = false;
}

/** Readies the operation and loads the step counter. */
export function start(cpu: CpuState, word: number, operand: number): void {
  const operation = op.eaeOperationOf(word);
  const count = word & op.EAE_STEP_COUNT;
  if (takesOperand(operation)) {
    if (cpu.eaeSign) cpu.mq ^= WORD;
    if (operation === op.DIVIDE && cpu.ac >= operand) {
      cpu.ac -= operand;
      cpu.link = 1;
      cpu.eaeOverflow = true;
      return;
    }
    cpu.eaeNegate = word & op.EAE_SIGNED ? cpu.eaeSign ^ cpu.link : 0;
    cpu.link = 0;
  } else if (operation < op.NORMALIZE) {
    return;
  }
  cpu.sc = -count & 0o77;
  cpu.eaeStepsLeft = count === 0 && operation <= op.NORMALIZE ? 64 : count;
}

function multiply(cpu: CpuState, operand: number, steps: number): void {
  for (let left = steps; left > 0; left -= STRIDE) {
    const n = Math.min(left, STRIDE);
    const low = (1 << n) - 1;
    const sum = cpu.ac + operand * (cpu.mq & low);
    cpu.mq = (cpu.mq >> n) | ((sum & low) << (18 - n));
    cpu.ac = sum >> n;
  }
}

/** Non-restoring: a subtraction that went too far is put right by adding in the next step. */
function divide(cpu: CpuState, operand: number, steps: number): void {
  let remainder = (cpu.link << 18) | cpu.ac;
  let { mq, eaeBorrow: borrow } = cpu;
  for (let left = cpu.eaeStepsLeft, end = left - steps; left > end; left--) {
    remainder = (remainder + (2 * borrow - 1) * operand) & 0o1777777;
    borrow = remainder >> 18;
    // The last step does not shift, and nor does one that finds the counter at 0.
    if ((left & 0o77) > 1) remainder = ((remainder << 1) | (mq >> 17)) & 0o1777777;
    mq = ((mq << 1) | (borrow ^ 1)) & WORD;
  }
  cpu.link = remainder >> 18;
  cpu.ac = remainder & WORD;
  cpu.mq = mq;
  cpu.eaeBorrow = borrow;
}

function shift(cpu: CpuState, operation: number, steps: number): void {
  for (let left = steps; left > 0; left -= STRIDE) {
    const n = Math.min(left, STRIDE);
    const low = (1 << n) - 1;
    const fill = cpu.link ? low : 0;
    if (operation === op.LONG_RIGHT) {
      cpu.mq = (cpu.mq >> n) | ((cpu.ac & low) << (18 - n));
      cpu.ac = (cpu.ac >> n) | (fill << (18 - n));
    } else if (operation === op.AC_LEFT) {
      cpu.ac = ((cpu.ac << n) | fill) & WORD;
    } else {
      cpu.ac = ((cpu.ac << n) | (cpu.mq >> (18 - n))) & WORD;
      cpu.mq = ((cpu.mq << n) | fill) & WORD;
    }
  }
}

/** How far AC can go left before its bits 0 and 1 differ, as far as AC itself shows. */
const slack = (ac: number): number => Math.clz32(((ac ^ (ac << 1)) << 14) | 0o40000);

function normalize(cpu: CpuState, limit: number): number {
  let steps = 0;
  while (steps < limit && slack(cpu.ac) > 0) {
    const certain = Math.min(limit - steps, Math.max(1, slack(cpu.ac) - 1));
    shift(cpu, op.LONG_LEFT, certain);
    steps += certain;
  }
  return steps;
}

/** Takes up to `limit` steps and gives the number taken. */
export function takeSteps(cpu: CpuState, operation: number, operand: number, limit: number): number {
  let steps = Math.min(limit, cpu.eaeStepsLeft);
  if (steps === 0) return 0;
  if (operation === op.MULTIPLY) multiply(cpu, operand, steps);
  else if (operation === op.DIVIDE) divide(cpu, operand, steps);
  else if (operation === op.NORMALIZE) steps = normalize(cpu, steps);
  else shift(cpu, operation, steps);
  cpu.sc = (cpu.sc + steps) & 0o77;
  cpu.eaeStepsLeft = operation === op.NORMALIZE && slack(cpu.ac) === 0 ? 0 : cpu.eaeStepsLeft - steps;
  return steps;
}

export function finish(cpu: CpuState, word: number, operand: number): void {
  const operation = op.eaeOperationOf(word);
  if (operation === op.SET_UP) {
    if (word & op.EAE_COMPLEMENT_MQ) cpu.mq ^= WORD;
    if (word & op.EAE_MQ_TO_AC) cpu.ac |= cpu.mq;
    if (word & op.EAE_SC_TO_AC) cpu.ac |= cpu.sc;
  } else if (operation === op.MULTIPLY) {
    if (cpu.eaeNegate) cpu.ac ^= WORD;
  } else if (operation === op.DIVIDE && !cpu.eaeOverflow) {
    if (cpu.eaeBorrow) {
      const remainder = ((cpu.link << 18) | cpu.ac) + operand;
      cpu.link = (remainder >> 18) & 1;
      cpu.ac = remainder & WORD;
    }
    if (cpu.eaeSign) cpu.ac ^= WORD;
  }
  if (cpu.eaeNegate) cpu.mq ^= WORD;
}

/** A whole EAE instruction. Gives the number of steps taken. */
export function execute(cpu: CpuState, word: number, operand: number): number {
  setUp(cpu, word);
  start(cpu, word, operand);
  const steps = takeSteps(cpu, op.eaeOperationOf(word), operand, 64);
  finish(cpu, word, operand);
  return steps;
}
