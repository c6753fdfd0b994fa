// `save`: the file that each unit gives.
import { mediumOn } from '../machine/drives/drive-inputs';
import type { Machine } from '../machine/machine';
import { packMachine } from '../machine/machine-file';
import { saveMachine } from '../machine/saved-state';
import { imageFileOf } from '../media/drives/medium';
import { isSavedUnit, laboratoryFile } from './laboratory';

export function fileFrom(machine: Machine, unit: string): Uint8Array {
  if (unit === 'machine') return packMachine(saveMachine(machine));
  if (unit === 'punch' || unit === 'reader') return machine.devices[unit].state.tape;
  if (unit === 'printer') return new TextEncoder().encode(machine.devices.printer.state.text);
  if (isSavedUnit(unit)) return laboratoryFile(machine, unit);
  return imageFileOf(mediumOn(machine, unit));
}
