// How a time state says what follows it. Left alone, time state 1 leads to 2, and 2 to 3.
import { CAL, INDEXED, JMP, XCT, opcodeOf } from '../../isa/opcodes';
import { DONE, LOAD_OA, LOAD_PC, XR_TO_C, transfer } from './datapath';
import { violate } from './memory-cycle';
import type { Processor } from './processor';
import { EXEC, FETCH, FROM_PC, FROM_XCT, type CpuState } from './state';

export function enter(cpu: CpuState, major: number): void {
  cpu.nextMajor = major;
  cpu.nextTime = 1;
}

export function abandonInstruction(cpu: CpuState): void {
  enter(cpu, FETCH);
  cpu.busy = false;
  cpu.origin = FROM_PC;
}

export function endInstruction(cpu: CpuState): void {
  enter(cpu, FETCH);
  cpu.busy = false;
  cpu.strobes |= DONE;
}

/** The last step of forming an address, in FETCH or DEFER: index it, then jump or go on to use it. */
export function useAddress(p: Processor, gates: number): void {
  const { cpu } = p;
  const opcode = opcodeOf(cpu.instruction);
  const indexed = cpu.instruction & INDEXED && !cpu.bank && opcode !== CAL;
  transfer(p, indexed ? gates | XR_TO_C : gates, opcode === JMP ? LOAD_OA | LOAD_PC : LOAD_OA);
  if (opcode === JMP) {
    endInstruction(cpu);
  } else if (opcode !== XCT) {
    enter(cpu, EXEC);
  } else if (cpu.user && cpu.origin === FROM_XCT) {
    violate(cpu);
    endInstruction(cpu);
  } else {
    cpu.origin = FROM_XCT;
    enter(cpu, FETCH);
  }
}
