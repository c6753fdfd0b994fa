// The arithmetic of the Extended Arithmetic Element, one step at a time.
import * as op from '../../isa/opcodes';
import { SIGN, WORD } from '../../isa/word';
import type { CpuState } from './state';

/** Larger than any AC, so that nothing overflows. */
const NO_DIVISOR = WORD + 1;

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

/** For a multiplication, a division or a normalize, a count of 0 is 64. */
const longCount = (word: number): number => ((word - 1) & op.EAE_STEP_COUNT) + 1;

/** False if a division would overflow, and so takes no step. */
function readyOperands(cpu: CpuState, word: number, divisor: number): boolean {
  if (cpu.eaeSign) cpu.mq ^= WORD;
  if (cpu.ac >= divisor) {
    cpu.ac -= divisor;
    cpu.link = 1;
    cpu.eaeOverflow = true;
    return false;
  }
  if (word & op.EAE_SIGNED) cpu.eaeNegate = cpu.eaeSign ^ cpu.link;
  cpu.link = 0;
  return true;
}

/** Readies the operation and loads the step counter. */
export function start(cpu: CpuState, word: number, operand: number): void {
  const operation = op.eaeOperationOf(word);
  const takesSteps = takesOperand(operation)
    ? readyOperands(cpu, word, operation === op.DIVIDE ? operand : NO_DIVISOR)
    : operation >= op.NORMALIZE;
  if (!takesSteps) return;
  cpu.sc = -word & op.EAE_STEP_COUNT;
  cpu.eaeStepsLeft = operation <= op.NORMALIZE ? longCount(word) : word & op.EAE_STEP_COUNT;
}

function multiplyStep(cpu: CpuState, operand: number): void {
  const sum = cpu.ac + (cpu.mq & 1 ? operand : 0);
  cpu.mq = (cpu.mq >> 1) | ((sum & 1) << 17);
  cpu.ac = sum >> 1;
}

/** Non-restoring: a subtraction that went too far is put right by adding in the next step. */
function divideStep(cpu: CpuState, operand: number): void {
  let remainder = (((cpu.link << 18) | cpu.ac) + (cpu.eaeBorrow ? operand : -operand)) & 0o1777777;
  cpu.eaeBorrow = remainder >> 18;
  // The last step does not shift, and nor does one that finds the counter at 0.
  if ((cpu.eaeStepsLeft & op.EAE_STEP_COUNT) > 1) remainder = ((remainder << 1) | (cpu.mq >> 17)) & 0o1777777;
  cpu.mq = ((cpu.mq << 1) | (cpu.eaeBorrow ^ 1)) & WORD;
  cpu.link = remainder >> 18;
  cpu.ac = remainder & WORD;
}

function shiftStep(cpu: CpuState, operation: number): void {
  const { ac, mq, link } = cpu;
  if (operation === op.LONG_RIGHT) {
    cpu.mq = (mq >> 1) | ((ac & 1) << 17);
    cpu.ac = (ac >> 1) | (link << 17);
  } else if (operation === op.AC_LEFT) {
    cpu.ac = ((ac << 1) | link) & WORD;
  } else {
    cpu.ac = ((ac << 1) | (mq >> 17)) & WORD;
    cpu.mq = ((mq << 1) | link) & WORD;
  }
}

/** Bits 0 and 1 differ. */
const isNormal = (ac: number): boolean => ((ac ^ (ac << 1)) & SIGN) !== 0;

/** One step, if any is left to take. */
export function takeStep(cpu: CpuState, operation: number, operand: number): boolean {
  if (operation === op.NORMALIZE && isNormal(cpu.ac)) cpu.eaeStepsLeft = 0;
  if (cpu.eaeStepsLeft === 0) return false;
  if (operation === op.MULTIPLY) multiplyStep(cpu, operand);
  else if (operation === op.DIVIDE) divideStep(cpu, operand);
  else shiftStep(cpu, operation);
  cpu.sc = (cpu.sc + 1) & op.EAE_STEP_COUNT;
  cpu.eaeStepsLeft = operation === op.NORMALIZE && isNormal(cpu.ac) ? 0 : cpu.eaeStepsLeft - 1;
  return true;
}

function finishSetUp(cpu: CpuState, word: number): void {
  if (word & op.EAE_COMPLEMENT_MQ) cpu.mq ^= WORD;
  if (word & op.EAE_MQ_TO_AC) cpu.ac |= cpu.mq;
  if (word & op.EAE_SC_TO_AC) cpu.ac |= cpu.sc;
}

function correctSigns(cpu: CpuState, negateAc: number): void {
  if (negateAc) cpu.ac ^= WORD;
  if (cpu.eaeNegate) cpu.mq ^= WORD;
}

export function finish(cpu: CpuState, word: number, operand: number): void {
  const operation = op.eaeOperationOf(word);
  if (operation === op.SET_UP) finishSetUp(cpu, word);
  if (operation === op.MULTIPLY) correctSigns(cpu, cpu.eaeNegate);
  if (operation !== op.DIVIDE || cpu.eaeOverflow) return;
  if (cpu.eaeBorrow) {
    const remainder = ((cpu.link << 18) | cpu.ac) + operand;
    cpu.link = (remainder >> 18) & 1;
    cpu.ac = remainder & WORD;
  }
  correctSigns(cpu, cpu.eaeSign);
}
