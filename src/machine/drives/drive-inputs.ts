// What an operator does at the drives.
import { InputError } from '../../isa/input-error';
import { blankMedium, type Medium } from '../../media/drives/medium';
import { DRIVE_KINDS, blankLength, kindOf, numberOf, plattersIn } from '../../media/drives/units';
import { fittedUnits, type Config } from '../config';
import type { Machine } from '../machine';

export type DriveInput =
  | { kind: 'mount'; unit: string; medium: Medium | 'blank' }
  | { kind: 'unmount'; unit: string }
  | { kind: 'write-lock'; unit: string; locked: boolean }
  /** Two drives of one kind exchange their unit numbers. */
  | { kind: 'renumber'; unit: string; to: string }
  /** The medium was saved to a file when it had had this many writes. */
  | { kind: 'note-saved'; unit: string; writes: number };

export function requireUnit(config: Config, unit: string): void {
  if (fittedUnits(config).includes(unit)) return;
  throw new InputError(`this machine has no ${DRIVE_KINDS[kindOf(unit)].medium} unit ${unit}`);
}

/** The DECdisk is fixed, so it has its platters even when no image has been mounted. */
export function mediumOn({ config, drives }: Machine, unit: string): Medium {
  requireUnit(config, unit);
  const medium = drives.at(unit).save();
  if (medium) return medium;
  if (unit === 'rf') return blankMedium(blankLength('rf', config.platters));
  throw new InputError(`nothing is mounted on ${unit}`);
}

function mount(machine: Machine, unit: string, medium: Medium | undefined): void {
  const platters = unit === 'rf' ? plattersIn(medium?.length ?? 0) : 0;
  if (platters > 0) machine.configure({ ...machine.config, platters });
  machine.drives.at(unit).load(medium);
  machine.devices[kindOf(unit)].remounted(numberOf(unit));
}

export function applyDriveInput(machine: Machine, input: DriveInput): void {
  const { config, drives } = machine;
  const { unit } = input;
  requireUnit(config, unit);
  switch (input.kind) {
    case 'mount': {
      const medium = input.medium === 'blank' ? blankMedium(blankLength(kindOf(unit), config.platters)) : input.medium;
      return mount(machine, unit, medium);
    }
    case 'unmount':
      return mount(machine, unit, undefined);
    case 'write-lock':
      return drives.at(unit).load({ ...mediumOn(machine, unit), locked: input.locked });
    case 'note-saved':
      return drives.at(unit).load({ ...mediumOn(machine, unit), savedWrites: input.writes });
    case 'renumber': {
      requireUnit(config, input.to);
      if (kindOf(unit) !== kindOf(input.to)) throw new InputError(`${unit} and ${input.to} are on different controls`);
      const [mine, theirs] = [drives.at(unit).save(), drives.at(input.to).save()];
      mount(machine, unit, theirs);
      return mount(machine, input.to, mine);
    }
  }
}
