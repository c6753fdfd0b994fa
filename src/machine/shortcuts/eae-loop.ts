// The fast path's loop over the EAE's instructions. It works out where all the steps of cpu/eae.ts would end.
// Like the basic loop it calls nothing and keeps its registers in variables, and the lockstep tests hold it to those steps.
import * as op from '../../isa/opcodes';
import * as T from '../../isa/timing';
import { WORD } from '../../isa/word';
import { takesOperand } from '../cpu/eae';
import { runningCells } from '../memory/core';
import * as F from './frame';

const MULTIPLICATION_STEPS = 18;
const DIVISION_STEPS = 19;
const TOO_LONG = 1 << 29;

/** By an instruction's last nine bits, which are its operation and step count. */
const tableOf = (valueOf: (operation: number, count: number) => number): Int32Array =>
  Int32Array.from({ length: 0o1000 }, (_, bits) => valueOf(op.eaeOperationOf(bits), bits & op.EAE_STEP_COUNT));

const FIXED = tableOf((operation) => T.EAE_SET_UP + T.EAE_START[operation] + T.EAE_SETTLE + T.EAE_FINISH);
const STEP = tableOf((operation) => T.EAE_STEP[operation]);
/** A product or quotient with a count that no useful instruction has is left to the time-state engine. */
const ALL_STEPS = tableOf((operation, count) =>
  takesOperand(operation) && count !== (operation === op.MULTIPLY ? MULTIPLICATION_STEPS : DIVISION_STEPS)
    ? TOO_LONG
    : (count || 64) * T.EAE_STEP[operation],
);

/** Takes the next instruction, which is the EAE's, and any more that follow it. Gives what is left of the allowance. */
export function runEae(allowance: number): number {
  // As in the basic loop.
  const cells = runningCells;
  const frame = F.frame;
  const fixed = FIXED;
  const step = STEP;
  const allSteps = ALL_STEPS;
  let pc = frame[F.PC];
  let ac = frame[F.AC];
  let mq = frame[F.MQ];
  let link = frame[F.LINK];
  let left = allowance | 0;
  let word = frame[F.NEXT_WORD];
  do {
    const bits = word & 0o777;
    const operation = bits >> 6;
    const hasOperand = operation === op.MULTIPLY || operation === op.DIVIDE;
    const operand = hasOperand ? cells[(pc + 1) | 0] : 0;
    const time = (fixed[bits] + (hasOperand ? (frame[F.CYCLE] - T.MEMORY_CYCLE) | 0 : 0)) | 0;
    if (operand > WORD || ((time + allSteps[bits]) | 0) > ((left + frame[F.GRACE]) | 0)) break;

    if (word & op.EAE_CLEAR_MQ) mq = 0;
    if (word & op.EAE_SIGN_TO_LINK) link = ac >> 17;
    const sign = word & op.EAE_SIGNED ? ac >> 17 : 0;
    if (word & op.EAE_AC_TO_MQ) mq |= ac;
    else ac ^= -sign & WORD;
    if (word & op.EAE_CLEAR_AC) ac = 0;
    let steps = 0;
    frame[F.EAE_FLAGS] = sign;

    if (operation === op.SET_UP) {
      if (word & op.EAE_COMPLEMENT_MQ) mq ^= WORD;
      if (word & op.EAE_MQ_TO_AC) ac |= mq;
      if (word & op.EAE_SC_TO_AC) ac |= frame[F.SC];
    } else if (operation === op.NORMALIZE) {
      const limit = ((word - 1) & op.EAE_STEP_COUNT) + 1;
      while (steps < limit) {
        const places = Math.min(limit - steps, Math.clz32(((ac ^ (ac << 1)) << 14) | 0o40000));
        if (places === 0) break;
        ac = ((ac << places) | (mq >> (18 - places))) & WORD;
        mq = ((mq << places) | ((link << places) - link)) & WORD;
        steps = (steps + places) | 0;
      }
      frame[F.SC] = (steps - limit) & op.EAE_STEP_COUNT;
    } else if (operation > op.NORMALIZE) {
      steps = word & op.EAE_STEP_COUNT;
      for (let left = steps; left > 0; left -= 18) {
        const places = Math.min(left, 18);
        const fill = (link << places) - link;
        if (operation === op.LONG_RIGHT) {
          mq = ((mq >> places) | (ac << (18 - places))) & WORD;
          ac = (ac >> places) | (fill << (18 - places));
        } else if (operation === op.AC_LEFT) {
          ac = ((ac << places) | fill) & WORD;
        } else {
          ac = ((ac << places) | (mq >> (18 - places))) & WORD;
          mq = ((mq << places) | fill) & WORD;
        }
      }
      frame[F.SC] = 0;
    } else if (hasOperand) {
      mq ^= -sign & WORD;
      if (operation === op.DIVIDE && ac >= operand) {
        ac = (ac - operand) | 0;
        link = 1;
        frame[F.EAE_FLAGS] |= F.EAE_OVERFLOW;
      } else {
        const negate = word & op.EAE_SIGNED ? sign ^ link : 0;
        if (operation === op.MULTIPLY) {
          const high = ((operand * mq + ac) / (WORD + 1)) | 0;
          mq = (Math.imul(operand, mq) + ac) & WORD;
          ac = high ^ (-negate & WORD);
        } else {
          const quotient = ((ac * (WORD + 1) + mq) / operand) | 0;
          ac = ((mq - Math.imul(quotient, operand)) ^ -sign) & WORD;
          mq = quotient;
          frame[F.EAE_FLAGS] |= (~quotient & 1) * F.EAE_BORROW;
        }
        mq ^= -negate & WORD;
        frame[F.EAE_FLAGS] |= negate * F.EAE_NEGATE;
        link = frame[F.SC] = 0;
        steps = word & op.EAE_STEP_COUNT;
      }
    }

    pc = (pc + (hasOperand ? 2 : 1)) | 0;
    left = (left - frame[F.CYCLE] - time - Math.imul(steps, step[bits])) | 0;
    if (operation === op.NORMALIZE) frame[F.LEFT_AFTER_NORMALIZE] = left;
    word = left > 0 && pc < frame[F.END] ? cells[pc] : 0;
  } while (word >> 14 === op.EAE);

  frame[F.PC] = pc;
  frame[F.AC] = ac;
  frame[F.MQ] = mq;
  frame[F.LINK] = link;
  return left;
}
