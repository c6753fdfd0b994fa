import type { CpuState } from '../machine/cpu/state';

export type StepUnit = 'time-state' | 'major-state' | 'instruction';

/** The processor stands between two such units. */
export const between = (unit: StepUnit, cpu: CpuState): boolean =>
  unit === 'time-state' || (unit === 'major-state' ? cpu.nextTime === 1 : !cpu.busy);
