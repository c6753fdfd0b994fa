// The processor's side of a memory cycle, with the checks of the KM15, KT15 and XM15 in between.
import * as T from '../../isa/timing';
import { ADDRESS } from '../../isa/word';
import type { Config } from '../config';
import { LOAD_MI, LOAD_MO, passAddress, type AddressSource } from './datapath';
import { outOfBounds, relocated } from './mapping';
import type { Processor } from './processor';
import type { CpuState } from './state';

export const READ = 0;
export const READ_INSTRUCTION = 1;
export const WRITE = 2;
/** The write-back of an auto-increment, which the KM15 allows below its boundary. */
export const REWRITE = 3;

const REFUSED = -1;

export function cycleTime(config: Config, user: boolean, writing: boolean): number {
  const plain = config.parity ? T.PARITY_MEMORY_CYCLE : T.MEMORY_CYCLE;
  if (!user) return plain;
  if (config.relocate) return T.KT15_CYCLE;
  return Math.max(plain, writing ? T.KM15_WRITE_CYCLE : T.KM15_READ_CYCLE);
}

export function violate(cpu: CpuState): void {
  cpu.violation = cpu.trapPending = true;
}

/** Where in core a program's address lies. */
export function physicalAddress({ cpu, config }: Pick<Processor, 'cpu' | 'config'>, virtual: number): number {
  return cpu.user && config.relocate ? relocated(cpu, config, virtual) : virtual & ADDRESS;
}

function admit(p: Processor, virtual: number, purpose: number): number {
  const { cpu } = p;
  const at = physicalAddress(p, virtual);
  if (cpu.user) {
    const outside = p.config.relocate
      ? outOfBounds(cpu, p.config, virtual, purpose >= WRITE)
      : at < cpu.boundary && (purpose === READ_INSTRUCTION || purpose === WRITE);
    if (outside) {
      violate(cpu);
      return REFUSED;
    }
  }
  if (at < p.core.size) return at;
  cpu.absentMemory = true;
  if (!cpu.user) return at;
  violate(cpu);
  return REFUSED;
}

/** Time state 1 of a memory cycle: an address goes out through MO. */
export function sendAddress(p: Processor, source: AddressSource): number {
  p.cpu.mo = passAddress(p.cpu, source);
  p.cpu.strobes |= LOAD_MO;
  p.core.select(physicalAddress(p, p.cpu.mo) & ADDRESS);
  return T.OUTER_TIME_STATE;
}

function accessTime(p: Processor, at: number, writing: boolean): number {
  const pause = at >= p.core.size ? T.ABSENT_MEMORY_PAUSE : 0;
  return cycleTime(p.config, p.cpu.user, writing) - 2 * T.OUTER_TIME_STATE + pause;
}

/** Reads into MI and gives the time taken. A refusal leaves `trapPending` set. */
export function readWord(p: Processor, virtual: number, purpose: number): number {
  const at = admit(p, virtual, purpose);
  if (at !== REFUSED) {
    p.cpu.mi = p.core.read(at);
    p.cpu.strobes |= LOAD_MI;
  }
  return accessTime(p, at, false);
}

/** Writes MO, which MI also sees on the data lines, and gives the time taken. */
export function writeWord(p: Processor, virtual: number, purpose: number): number {
  const at = admit(p, virtual, purpose);
  if (at !== REFUSED) {
    p.core.write(at, p.cpu.mo);
    p.cpu.mi = p.cpu.mo;
    p.parity.noteWrite(at);
  }
  return accessTime(p, at, true);
}
