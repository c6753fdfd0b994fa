// The script that was last recorded or dropped, and the files that go with it.
import { zipSync } from 'fflate';
import { create } from 'zustand';
import { InputError } from '../../isa/input-error';
import type { Recorded } from '../../lessons/recording';
import { EQUIPPED_CONFIG, STANDARD_CONFIG } from '../../machine/config';
import { Machine } from '../../machine/machine';
import { parseScript } from '../../script/grammar';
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

/** As on the command line, a script begins on a new machine. Drives are fitted only for one that uses them. */
export async function playDemonstration({ script, files }: Demonstration): Promise<void> {
  const lines = parseScript(script);
  const usesDrives = lines.some(({ command }) => 'unit' in command && command.unit !== 'reader');
  await borrowMachine(new Machine(usesDrives ? EQUIPPED_CONFIG : STANDARD_CONFIG));
  await play(lines, (path) => {
    const name = Object.keys(files).find((known) => known.split('/').at(-1) === path.split(/[/\\]/).at(-1));
    if (name !== undefined) return files[name];
    throw new InputError('it did not come with the script; drop a zip that holds them both');
  });
}
