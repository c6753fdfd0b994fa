// Files that become a deck of cards, or samples for the A/D converter. A bad one changes nothing.
import { messageOf } from '../../isa/input-error';
import { looksLikeSamples } from '../../media/laboratory/samples';
import type { NamedFile } from '../../media/zip';
import { readFile } from '../files/read-file';
import { request } from '../state/connection';
import { useMachine } from '../state/machine-store';
import { complain, notify, useNotices } from '../state/notices';
import { operate } from '../state/operator';
import type { MountedUnit } from '../../script/laboratory';

const refuse = (name: string) => (error: unknown) =>
  notify({ text: `${name} was not opened: ${messageOf(error)}. Nothing has changed.`, isError: true });

export async function openData(unit: MountedUnit, file: NamedFile): Promise<void> {
  useNotices.setState({ notices: [] });
  await request('readData', { unit, file }).then(operate).catch(refuse(file.name));
}

export async function openDataFile(unit: MountedUnit, file: File): Promise<void> {
  try {
    await openData(unit, await readFile(file));
  } catch (error) {
    refuse(file.name)(error);
  }
}

/** Asks where a text file goes, if a fitted device could take it as well as the tape reader. False if none could. */
export function offerDevices(file: NamedFile, mountTape: () => Promise<void>): boolean {
  const { cardReader, adc } = useMachine.getState().config;
  const choice = (label: string, unit: MountedUnit) => ({ label, act: () => void openData(unit, file) });
  const choices = [
    ...(adc && looksLikeSamples(file.bytes) ? [choice('Samples for the A/D', 'samples')] : []),
    ...(cardReader ? [choice('A deck of cards', 'cards')] : []),
  ];
  if (choices.length === 0) return false;
  const tape = { label: 'A paper tape', act: () => void mountTape().catch(complain(`${file.name} cannot be mounted`)) };
  notify({ text: `What should ${file.name} become?`, isError: false, actions: [...choices, tape] });
  return true;
}
