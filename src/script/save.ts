// `save`: the file that each unit gives.
import { InputError } from '../isa/input-error';
import { UNIT_RULES } from '../machine/devices/lookup';
import type { Machine } from '../machine/machine';
import { packMachine } from '../machine/pack-machine';
import { saveMachine } from '../machine/saved-state';

export function fileFrom(machine: Machine, unit: string): Uint8Array {
  const file = unit === 'machine' ? packMachine(saveMachine(machine)) : UNIT_RULES[unit].save?.(machine);
  if (!file) throw new InputError(`${unit} has nothing to save`);
  return file;
}
