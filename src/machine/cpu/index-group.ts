// The EXEC state of the index instructions: 1 moves or adds, 3 compares with the limit register.
import * as op from '../../isa/opcodes';
import { MIDDLE_TIME_STATE, OUTER_TIME_STATE } from '../../isa/timing';
import { signed } from '../../isa/word';
import { AC_TO_C, ADDEND_TO_B, LOAD_AC, LOAD_LR, LOAD_XR, LR_TO_C, XR_TO_C, drive, skip, transfer } from './datapath';
import type { Processor } from './processor';
import { endInstruction } from './sequence';

const TRANSFERS: Partial<Record<number, [gates: number, strobes: number]>> = {
  [op.PAX]: [AC_TO_C, LOAD_XR],
  [op.PAL]: [AC_TO_C, LOAD_LR],
  [op.PXA]: [XR_TO_C, LOAD_AC],
  [op.PXL]: [XR_TO_C, LOAD_LR],
  [op.PLA]: [LR_TO_C, LOAD_AC],
  [op.PLX]: [LR_TO_C, LOAD_XR],
  [op.CLAC]: [0, LOAD_AC],
  [op.CLX]: [0, LOAD_XR],
  [op.CLLR]: [0, LOAD_LR],
  [op.AAC]: [AC_TO_C | ADDEND_TO_B, LOAD_AC],
  [op.AAS]: [AC_TO_C | ADDEND_TO_B, LOAD_AC],
  [op.AXR]: [XR_TO_C | ADDEND_TO_B, LOAD_XR],
  [op.AXS]: [XR_TO_C | ADDEND_TO_B, LOAD_XR],
};

export function indexTimeState(p: Processor, time: number): number {
  const { cpu } = p;
  const operation = op.indexOperationOf(cpu.instruction);
  const wired = operation === op.AAS && !p.config.aas ? undefined : TRANSFERS[operation];
  if (time === 2) return MIDDLE_TIME_STATE;
  if (time === 1) {
    if (wired) transfer(p, wired[0], wired[1]);
  } else {
    const compares = wired && (operation === op.AXS || operation === op.AAS);
    if (compares && signed(operation === op.AXS ? cpu.xr : cpu.ac) >= signed(drive(p, LR_TO_C))) skip(cpu);
    endInstruction(cpu);
  }
  return OUTER_TIME_STATE;
}
