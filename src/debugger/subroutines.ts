// A PDP-15 has no stack. A subroutine is known by its first word, which holds the return address.
import { CAL, INDIRECT, JMP, JMS, opcodeOf } from '../isa/opcodes';
import { BLOCK_OFFSET } from '../isa/word';
import { reachOf, within } from '../machine/cpu/addressing';
import type { Machine } from '../machine/machine';

/** A caller may pass this many words after its JMS, which the subroutine steps over. */
const MOST_ARGUMENTS = 8;
const LONGEST_SUBROUTINE = 0o2000;

export const isCall = (word: number): boolean => opcodeOf(word) === JMS || opcodeOf(word) === CAL;
export const isReturn = (word: number): boolean => opcodeOf(word) === JMP && (word & INDIRECT) !== 0;

function wasCalled({ core, cpu }: Machine, entry: number): boolean {
  const reach = reachOf(cpu.bank);
  const back = within(cpu.pc, core.peek(entry), BLOCK_OFFSET);
  for (let at = back - 1; at >= Math.max(0, back - 1 - MOST_ARGUMENTS); at--) {
    const word = core.peek(at);
    const direct = within(at, word, reach);
    const target = word & INDIRECT ? within(at, core.peek(direct), BLOCK_OFFSET) : direct;
    if (opcodeOf(word) === JMS && target === entry) return true;
  }
  return false;
}

/** The first word of the subroutine that PC is in: the nearest that was called and is returned through further on. */
export function enclosingEntry(machine: Machine): number | undefined {
  const { core, cpu } = machine;
  const reach = reachOf(cpu.bank);
  let best: number | undefined;
  for (let at = cpu.pc; at < cpu.pc + LONGEST_SUBROUTINE && at === within(cpu.pc, at, reach); at++) {
    const entry = within(at, core.peek(at), reach);
    if (isReturn(core.peek(at)) && entry < cpu.pc && entry > (best ?? -1) && wasCalled(machine, entry)) best = entry;
  }
  return best;
}
