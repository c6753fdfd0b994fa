// A saved machine with the version of its format, as browser storage keeps it. docs/formats.md describes it.
import * as v from 'valibot';
import { InputError } from '../isa/input-error';
import type { Machine } from './machine';
import { checkMachineState, parseOrExplain, type MachineState } from './saved-state';

export const MACHINE_VERSION = 1;

const versionSchema = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

export function requireKnownVersion(record: unknown): void {
  const { version } = parseOrExplain(versionSchema, record, '');
  if (version <= MACHINE_VERSION) return;
  throw new InputError(
    `a newer release saved it, in version ${version} of the format; this release reads up to version ${MACHINE_VERSION}`,
  );
}

export const versioned = (machine: MachineState) => ({ version: MACHINE_VERSION, machine });

/** Checks what `versioned` made, in this or any earlier release. */
export function stateFromRecord(machine: Machine, record: unknown): MachineState {
  requireKnownVersion(record);
  return checkMachineState(machine, (record as { machine?: unknown }).machine);
}
