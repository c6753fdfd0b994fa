// The EAE state: 1 sets up and reads any operand, 2 repeats once for each step, 3 corrects signs.
import * as op from '../../isa/opcodes';
import * as T from '../../isa/timing';
import * as path from './datapath';
import * as eae from './eae';
import { READ_INSTRUCTION, readWord } from './memory-cycle';
import type { Processor } from './processor';
import { endInstruction } from './sequence';

/** The EAE has shift logic of its own; the buses show what it takes in and what it gives back. */
function showResult({ cpu }: Processor, mqBefore: number): void {
  path.load(cpu, path.LOAD_AC | (cpu.mq === mqBefore ? 0 : path.LOAD_MQ), cpu.ac);
}

export function eae1(p: Processor): number {
  const { cpu } = p;
  const { instruction: word, mq } = cpu;
  const operation = op.eaeOperationOf(word);
  let time = T.EAE_SET_UP + T.EAE_START[operation];
  path.drive(p, path.AC_TO_C);
  eae.setUp(cpu, word);
  if (eae.takesOperand(operation)) {
    cpu.mo = cpu.pc;
    time += readWord(p, cpu.pc, READ_INSTRUCTION) - T.MIDDLE_TIME_STATE;
    if (cpu.trapPending) return time;
    path.skip(cpu);
  }
  eae.start(cpu, word, cpu.mi);
  showResult(p, mq);
  return time;
}

function stepGates({ cpu }: Processor, operation: number): number {
  if (operation === op.MULTIPLY && cpu.mq & 1) return path.AC_TO_C | path.MI_TO_B;
  if (operation !== op.DIVIDE) return path.AC_TO_C;
  // The adder subtracts by adding to the complement.
  return path.AC_TO_C | path.MI_TO_B | (cpu.eaeBorrow ? 0 : path.COMPLEMENT);
}

export function eae2(p: Processor): number {
  const { cpu } = p;
  const { mq } = cpu;
  const operation = op.eaeOperationOf(cpu.instruction);
  const settle = cpu.eaeStepping ? 0 : T.EAE_SETTLE;
  path.drive(p, stepGates(p, operation));
  const stepped = eae.takeStep(cpu, operation, cpu.mi);
  if (stepped) {
    cpu.strobes |= operation === op.MULTIPLY || operation === op.LONG_RIGHT ? path.SHIFT_RIGHT : path.SHIFT_LEFT;
    showResult(p, mq);
  }
  cpu.eaeStepping = cpu.eaeStepsLeft > 0;
  if (cpu.eaeStepping) cpu.nextTime = 2;
  return settle + (stepped ? T.EAE_STEP[operation] : 0);
}

export function eae3(p: Processor): number {
  const { cpu } = p;
  const { instruction: word, mq } = cpu;
  const operation = op.eaeOperationOf(word);
  path.drive(p, operation === op.SET_UP && word & op.EAE_MQ_TO_AC ? path.MQ_TO_C : path.AC_TO_C);
  eae.finish(cpu, word, cpu.mi);
  showResult(p, mq);
  // Two more instructions may run, so that a program can save the step counter and MQ.
  if (operation === op.NORMALIZE && !cpu.user) cpu.holdOff = 2;
  endInstruction(cpu);
  return T.EAE_FINISH;
}
