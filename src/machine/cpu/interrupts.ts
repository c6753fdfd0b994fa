// What happens between instructions: a trap, an API break or a program interrupt, in that order.
import { CAL_ADDRESS } from './addressing';
import { INTERRUPT } from './datapath';
import type { Processor } from './processor';
import { FROM_API, FROM_BREAK, FROM_PC } from './state';

export const levelBit = (level: number): number => 0o200 >> level;
export const HARDWARE_LEVELS = 0o360;
const SOFTWARE_CHANNELS = 0o40;

/** The highest level in a set of eight, or 8 when it is empty. */
export const highestLevel = (levels: number): number => Math.clz32(levels) - 24;

function apiWanted({ cpu, io }: Processor): boolean {
  return cpu.apiEnabled && highestLevel(cpu.apiRequests | io.apiRequests) < highestLevel(cpu.apiActive);
}

function piWanted({ cpu, io }: Processor): boolean {
  return cpu.piEnabled && io.piRequest && !(cpu.apiEnabled && cpu.apiActive & HARDWARE_LEVELS);
}

/** True if something would interrupt, once any hold-off has run out. */
export const interruptWanted = (p: Processor): boolean =>
  p.cpu.trapPending || (!p.cpu.inhibited && (apiWanted(p) || piWanted(p)));

export const interruptDue = (p: Processor): boolean => p.cpu.trapPending || (p.cpu.holdOff === 0 && interruptWanted(p));

function grantApi({ cpu, io }: Processor): void {
  const level = highestLevel(cpu.apiRequests | io.apiRequests);
  cpu.apiActive |= levelBit(level);
  cpu.apiRequests &= ~levelBit(level);
  cpu.oa = io.state.address = level < 4 ? io.channelAt(level) : SOFTWARE_CHANNELS + level - 4;
  cpu.origin = FROM_API;
}

function grantPi({ cpu, config }: Processor): void {
  cpu.piEnabled = false;
  cpu.piActive = true;
  cpu.holdOff = 2;
  if (config.api) cpu.apiActive |= levelBit(3);
  cpu.oa = 0;
  cpu.origin = FROM_BREAK;
}

/** Decides where the next instruction comes from. An interrupt leaves its address in OA. */
export function beginInstruction(p: Processor): void {
  const { cpu } = p;
  cpu.busy = true;
  if (!interruptDue(p)) {
    if (cpu.userDelayed) cpu.userDelayed = false;
    else cpu.user = cpu.userNext;
    cpu.savedUser = false;
    cpu.origin = FROM_PC;
    return;
  }
  cpu.savedUser = cpu.user;
  if (cpu.trapPending && !cpu.piEnabled) {
    cpu.oa = CAL_ADDRESS;
    cpu.origin = FROM_BREAK;
  } else if (!cpu.trapPending && apiWanted(p)) {
    grantApi(p);
  } else {
    grantPi(p);
  }
  cpu.trapPending = false;
  cpu.strobes |= INTERRUPT;
  cpu.user = cpu.userNext = cpu.restorePending = false;
}

/** CAL enters the monitor at API level 4, unless a device's level is active. */
export function raiseForCal({ cpu, config }: Processor): void {
  if (config.api && !(cpu.apiActive & HARDWARE_LEVELS)) cpu.apiActive |= levelBit(4);
}
