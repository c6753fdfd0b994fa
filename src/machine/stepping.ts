// Stepping from outside the console, for scripts and the debugger. The machine need not be running.
import { MILLISECOND } from '../isa/timing';
import { DONE } from './cpu/datapath';
import { FROM_BREAK, FROM_PC, FETCH } from './cpu/state';
import type { Machine } from './machine';

/** No instruction takes this long but an endless chain of XCTs. */
export const LONGEST_INSTRUCTION = 100 * MILLISECOND;

/** True after the last time state of an instruction of the program, as opposed to the entry of an interrupt. */
export function endedInstruction({ cpu, io }: Machine): boolean {
  if (!(cpu.strobes & DONE) || io.state.channelActive || cpu.origin === FROM_BREAK) return false;
  const fetchRefused = cpu.trapPending && cpu.major === FETCH && cpu.origin === FROM_PC && cpu.mo === cpu.pc;
  return !fetchRefused;
}

/** Executes one instruction, past any breakpoint or SING switch. False if it never ends. */
export function stepInstruction(machine: Machine): boolean {
  const wasRunning = machine.cpu.run;
  for (let spent = 0; spent < LONGEST_INSTRUCTION;) {
    if (!machine.cpu.run) machine.apply({ kind: 'run', run: true });
    spent += machine.run(1);
    if (!endedInstruction(machine)) continue;
    if (!wasRunning) machine.apply({ kind: 'run', run: false });
    return true;
  }
  return false;
}
