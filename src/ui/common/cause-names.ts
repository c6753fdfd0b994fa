import type { Halt } from '../../debugger/halt';

/** What can halt the machine. */
export const CAUSE_NAMES: Record<Halt['kind'], string> = {
  hlt: 'HLT',
  break: 'Breakpoint',
  read: 'Read watch',
  write: 'Write watch',
  warning: 'Warning',
  parity: 'Parity error',
  stop: 'STOP key',
  exec: 'EXEC key',
  'read-in': 'End of READ IN',
  singTime: 'SING TIME is on',
  singStep: 'SING STEP is on',
  singInst: 'SING INST is on',
  step: 'End of step',
  power: 'Loss of power',
};
