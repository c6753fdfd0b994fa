// The script that was last recorded or dropped, and the files that go with it.
import { zipSync } from 'fflate';
import { create } from 'zustand';
import { InputError } from '../../isa/input-error';
import type { Recorded } from '../../lessons/recording';
import { EQUIPPED_CONFIG, SCRIPT_CONFIG, STANDARD_CONFIG, type Config } from '../../machine/config';
import { Machine } from '../../machine/machine';
import { UNITS } from '../../media/drives/units';
import type { ScriptLine } from '../../script/command';
import { parseScript } from '../../script/grammar';
import { isMountedUnit, laboratoryCommand } from '../../script/laboratory';
import { download, downloadText } from '../files/download';
import { borrowMachine } from '../lessons/borrow-machine';
import { request } from '../state/connection';
import { play } from './player';

interface Demonstration extends Recorded {
  name: string;
}

export const useDemonstration = create<{ recording: boolean; script: Demonstration | undefined }>(() => ({
  recording: false,
  script: undefined,
}));

export async function startRecording(): Promise<void> {
  await request('startRecording', null);
  useDemonstration.setState({ recording: true });
}

export async function stopRecording(): Promise<void> {
  const recorded = await request('stopRecording', null);
  useDemonstration.setState({ recording: false, script: recorded && { ...recorded, name: 'recording.ops' } });
}

export function saveDemonstration({ name, script, files }: Demonstration): void {
  if (Object.keys(files).length === 0) return downloadText(name, script);
  download(name.replace(/(\.\w+)?$/, '.zip'), zipSync({ [name]: new TextEncoder().encode(script), ...files }));
}

/** A script begins with every device, but the page shows only those that it has some sign of needing. */
function configFor(lines: readonly ScriptLine[]): Config {
  const commands = lines.map(({ command }) => command);
  const units = commands.flatMap((command) => ('unit' in command ? [command.unit] : []));
  const usesDrives = units.some((unit) => UNITS.includes(unit));
  const usesLaboratory =
    units.some(isMountedUnit) ||
    commands.some((command) => command.kind === 'input' && laboratoryCommand(command.input));
  return usesLaboratory ? SCRIPT_CONFIG : usesDrives ? EQUIPPED_CONFIG : STANDARD_CONFIG;
}

export async function playDemonstration({ script, files }: Demonstration): Promise<void> {
  const lines = parseScript(script);
  await borrowMachine(new Machine(configFor(lines)));
  await play(lines, (path) => {
    const name = Object.keys(files).find((known) => known.split('/').at(-1) === path.split(/[/\\]/).at(-1));
    if (name !== undefined) return files[name];
    throw new InputError('it did not come with the script; drop a zip that holds them both');
  });
}
