// Why the machine is not running.
import { HLT, INDIRECT, OPERATE, opcodeOf } from '../isa/opcodes';
import { FROM_CONSOLE } from '../machine/cpu/state';
import type { TrapKind } from '../machine/breakpoints';
import type { Machine } from '../machine/machine';
import { endedInstruction } from '../machine/stepping';

export type Halt =
  | { kind: TrapKind | 'hlt' | 'warning' | 'parity'; address: number }
  | { kind: 'stop' | 'exec' | 'read-in' | 'singTime' | 'singStep' | 'singInst' | 'step' | 'power' };

/** The HLT that the halted machine has just executed, if it has. */
export function executedHlt(machine: Machine): Halt | undefined {
  const { instruction, instructionAt, origin, user, savedUser } = machine.cpu;
  const isHlt = opcodeOf(instruction) === OPERATE && (instruction & (INDIRECT | HLT)) === HLT && !user && !savedUser;
  const ended = !machine.running && origin !== FROM_CONSOLE && endedInstruction(machine);
  return isHlt && ended ? { kind: 'hlt', address: instructionAt } : undefined;
}

/** For a machine that has just come to a halt in the course of time. `key` was pressed since it was last halted. */
export function causeOfHalt(machine: Machine, key: 'stop' | 'exec' | undefined): Halt {
  const { haltedOn } = machine.parity;
  if (haltedOn !== undefined) return { kind: 'parity', address: haltedOn };
  const single = (['singTime', 'singStep', 'singInst'] as const).find((name) => machine.switches[name]);
  return executedHlt(machine) ?? { kind: key ?? single ?? (machine.console.repeating ? 'exec' : 'read-in') };
}
