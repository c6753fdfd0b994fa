// What the page asks of the peripherals, beyond the inputs that change them.
// Images are unpacked and checked here, so that a large one never holds up the page.
import { mediumOn } from '../machine/drives/drive-inputs';
import type { Input } from '../machine/inputs';
import type { Machine } from '../machine/machine';
import { mediumFor } from '../media/drives/image';
import { kitIn, type Kit } from '../media/drives/kit';
import { imageFileOf, type Medium } from '../media/drives/medium';
import type { DriveKind } from '../media/drives/units';
import type { NamedFile } from '../media/zip';
import { laboratoryFile, mountInput, type MountedUnit, type SavedUnit } from '../script/laboratory';

export interface DeviceRequests {
  punchedTape: (_: null) => Uint8Array;
  findKit: (files: NamedFile[]) => Kit | undefined;
  readImage: (image: { kind: DriveKind; file: NamedFile }) => Medium;
  imageFile: (unit: string) => { bytes: Uint8Array; label: string; writes: number };
  readData: (data: { unit: MountedUnit; file: NamedFile }) => Input;
  laboratoryFile: (unit: SavedUnit) => Uint8Array;
}

export const deviceHandlers = (machine: () => Machine): DeviceRequests => ({
  punchedTape: () => machine().devices.punch.state.tape.slice(),
  findKit: kitIn,
  readImage: ({ kind, file }) => mediumFor(kind, file),
  readData: ({ unit, file }) => mountInput(unit, file.name, file.bytes),
  laboratoryFile: (unit) => laboratoryFile(machine(), unit),
  imageFile(unit) {
    const medium = mediumOn(machine(), unit);
    return { bytes: imageFileOf(medium), label: medium.label, writes: medium.writes };
  },
});
