// The data path, reconstructed from figures 3-1 and 8-1 of the manual.
//
//   registers -> C bus -> A bus --+
//                                 +--> adder -> sum bus -> shift logic -> shift bus -> registers
//   MI, or a field of it -> B bus +
//
// A time state opens some gates (`drive`) and strobes the result into some registers (`load`).
// The M1 and M2 positions of the console show those same two control words.
import { indexAddendOf } from '../../isa/opcodes';
import { ADDRESS, BLOCK_OFFSET, WORD } from '../../isa/word';
import { following, reachOf, stateWord, within } from './addressing';
import { endAround } from './arithmetic';
import { widePointerMask } from './mapping';
import type { Processor } from './processor';
import type { CpuState } from './state';

// Gates: M1, from bit 0
export const AC_TO_C = 0o400000;
export const PC_TO_C = 0o200000;
export const OA_TO_C = 0o100000;
export const XR_TO_C = 0o040000;
export const LR_TO_C = 0o020000;
export const MQ_TO_C = 0o010000;
export const STATE_TO_C = 0o004000;
export const COMPLEMENT = 0o002000;
export const SWITCHES_TO_A = 0o001000;
export const IO_BUS_TO_A = 0o000400;
export const MI_TO_B = 0o000200;
export const ADDRESS_TO_B = 0o000100;
export const POINTER_TO_B = 0o000040;
export const ADDEND_TO_B = 0o000020;
export const CARRY_IN = 0o000010;
export const END_AROUND = 0o000004;
export const ADDER_AND = 0o000002;
export const ADDER_XOR = 0o000001;

// Strobes: M2, from bit 0
export const LOAD_AC = 0o400000;
export const LOAD_PC = 0o200000;
export const LOAD_OA = 0o100000;
export const LOAD_XR = 0o040000;
export const LOAD_LR = 0o020000;
export const LOAD_MQ = 0o010000;
export const LOAD_MO = 0o004000;
export const LOAD_LINK = 0o002000;
export const LOAD_MI = 0o001000;
export const LOAD_IR = 0o000400;
export const SHIFT_LEFT = 0o000200;
export const SHIFT_RIGHT = 0o000100;
export const SKIP = 0o000040;
export const IOP1 = 0o000020;
export const IOP2 = 0o000010;
export const IOP4 = 0o000004;
export const INTERRUPT = 0o000002;
export const DONE = 0o000001;

export type AddressSource = typeof PC_TO_C | typeof OA_TO_C;

export function clearBuses(cpu: CpuState): void {
  cpu.aBus = cpu.bBus = cpu.cBus = cpu.sumBus = cpu.shiftBus = cpu.gates = cpu.strobes = 0;
}

function cBus(cpu: CpuState, gates: number): number {
  if (gates & AC_TO_C) return cpu.ac;
  if (gates & PC_TO_C) return cpu.pc;
  if (gates & OA_TO_C) return cpu.oa;
  if (gates & XR_TO_C) return cpu.xr;
  if (gates & LR_TO_C) return cpu.lr;
  if (gates & MQ_TO_C) return cpu.mq;
  if (gates & STATE_TO_C) return stateWord(cpu.link, cpu.bank, cpu.savedUser, cpu.pc);
  return 0;
}

function bBus(cpu: CpuState, gates: number): number {
  if (gates & MI_TO_B) return cpu.mi;
  if (gates & ADDRESS_TO_B) return within(cpu.instructionAt, cpu.mi, reachOf(cpu.bank));
  if (gates & POINTER_TO_B) {
    const wide = widePointerMask(cpu);
    return wide ? cpu.mi & wide : within(cpu.pc, cpu.mi, BLOCK_OFFSET);
  }
  if (gates & ADDEND_TO_B) return indexAddendOf(cpu.mi) & WORD;
  return 0;
}

/** Opens the gates and gives the adder's result, with its carry as a nineteenth bit. */
export function drive({ cpu, io, switches }: Processor, gates: number): number {
  const c = cBus(cpu, gates);
  let a = gates & COMPLEMENT ? c ^ WORD : c;
  if (gates & SWITCHES_TO_A) a |= switches.data;
  if (gates & IO_BUS_TO_A) a |= io.state.bus;
  const b = bBus(cpu, gates);

  let sum = a + b + (gates & CARRY_IN ? 1 : 0);
  if (gates & END_AROUND) sum = endAround(sum);
  else if (gates & ADDER_AND) sum = a & b;
  else if (gates & ADDER_XOR) sum = a ^ b;

  cpu.gates = gates;
  cpu.cBus = c;
  cpu.aBus = a;
  cpu.bBus = b;
  cpu.sumBus = sum & WORD;
  return sum;
}

/** Puts a value on the shift bus and strobes it into registers. */
export function load(cpu: CpuState, strobes: number, value: number): void {
  const word = value & WORD;
  cpu.shiftBus = word;
  cpu.strobes |= strobes;
  if (strobes & LOAD_AC) cpu.ac = word;
  if (strobes & LOAD_PC) cpu.pc = word & ADDRESS;
  if (strobes & LOAD_OA) cpu.oa = word;
  if (strobes & LOAD_XR) cpu.xr = word;
  if (strobes & LOAD_LR) cpu.lr = word;
  if (strobes & LOAD_MO) cpu.mo = word;
}

/** One whole pass from registers through the adder to registers. */
export function transfer(p: Processor, gates: number, strobes: number): number {
  const sum = drive(p, gates);
  load(p.cpu, strobes, sum);
  return sum;
}

/** `transfer` from PC or OA with no other gate open. Every memory cycle begins so, which makes it worth spelling out. */
export function passAddress(cpu: CpuState, source: AddressSource): number {
  const address = source === PC_TO_C ? cpu.pc : cpu.oa;
  cpu.gates = source;
  cpu.bBus = 0;
  return (cpu.cBus = cpu.aBus = cpu.sumBus = cpu.shiftBus = address);
}

/** Loads PC with one more than PC or OA. The carry stops at the edge of the page or bank. */
export function countInto(p: Processor, source: AddressSource): void {
  const { cpu } = p;
  const address = passAddress(cpu, source);
  cpu.gates |= CARRY_IN;
  cpu.sumBus = (address + 1) & WORD;
  cpu.shiftBus = within(address, address + 1, reachOf(cpu.bank));
  cpu.pc = cpu.shiftBus & ADDRESS;
  cpu.strobes |= LOAD_PC;
}

export function loadLink(cpu: CpuState, link: number): void {
  cpu.link = link;
  cpu.strobes |= LOAD_LINK;
}

export function skip(cpu: CpuState): void {
  cpu.pc = following(cpu.pc, reachOf(cpu.bank));
  cpu.strobes |= SKIP;
}
