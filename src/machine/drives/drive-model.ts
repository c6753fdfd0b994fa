// What the models of all the drives have in common.
import { imageFileOf } from '../../media/drives/medium';
import { MAX_UNITS, unitsOf, type DriveKind } from '../../media/drives/units';
import type { DeviceModel, Unit } from '../io/model';
import { countChoices, countOption, type Option } from '../io/options';
import { DRIVE_INPUTS, mediumOn, type DriveInput } from './drive-inputs';
import { DRIVE_COUNTS } from './fitted-units';

type Count<Kind extends DriveKind> = Record<(typeof DRIVE_COUNTS)[Kind], Option<number>>;
export type DriveModel<Kind extends DriveKind, Control, Variants = object> = DeviceModel<
  Record<Kind, Control>,
  Count<Kind> & Variants,
  DriveInput
>;

const NOTE =
  "A drive that is taken out keeps its medium. Rates are the manual's; seek, start and rewind times, and the drives' lamps, are reconstructed.";

const driveUnit = (kind: DriveKind, unit: string): Unit => ({
  mount: (file, { chooseMedium }) => [{ kind: 'mount', unit, medium: file ? chooseMedium(kind, file) : 'blank' }],
  save: (machine) => imageFileOf(mediumOn(machine, unit)),
});

/** `label` is for the Machine dialog, and `systems` says how many drives each has. */
export const drivesOf = <Kind extends DriveKind, Variants = object>(
  kind: Kind,
  label: string,
  systems: Option<number>['systems'],
  variants?: Variants,
) => ({
  options: { [DRIVE_COUNTS[kind]]: countOption(kind, MAX_UNITS, 'units', systems), ...variants } as Count<Kind> &
    Variants,
  fittedBy: [DRIVE_COUNTS[kind]],
  menus: [{ label, section: 'Peripherals', choices: countChoices(DRIVE_COUNTS[kind], MAX_UNITS), note: NOTE }],
  units: Object.fromEntries(unitsOf(kind).map((unit) => [unit, driveUnit(kind, unit)])),
  inputs: DRIVE_INPUTS,
});
