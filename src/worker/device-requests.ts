// What the page asks of the peripherals, beyond the inputs that change them.
// Files are unpacked and identified here, so that a large one never holds up the page.
import { withOption } from '../machine/config';
import { UNIT_RULES, modelWith } from '../machine/devices/lookup';
import { mediumOn } from '../machine/drives/drive-inputs';
import type { Input } from '../machine/inputs';
import type { Machine } from '../machine/machine';
import { imageFileOf } from '../media/drives/medium';
import type { NamedFile, UnreadFile } from '../media/files/file';
import type { Identified } from '../media/files/identify';
import { fileFrom } from '../script/save';
import { breather } from './long-work';
import type { Handlers } from './messages';
import { fetched } from './parts';

export interface Contents {
  files: Identified[];
  /** If there is a script among them: every file and archive as it came, for the script to name. */
  companions: NamedFile[];
}

const fetchReaders = () => fetched(import('../media/files/readers'));

async function contentsOf(chosen: (NamedFile | UnreadFile)[], sparesOthers: boolean): Promise<Contents> {
  const { identify, unpack } = await fetchReaders();
  const files: Identified[] = [];
  const companions = new Map<string, Uint8Array>();
  const breathe = breather();
  for (const file of unpack(chosen, { sparesOthers })) {
    files.push(identify(file));
    for (const one of 'bytes' in file ? [file, file.packedIn ?? file] : []) companions.set(one.name, one.bytes);
    await breathe();
  }
  const hasScript = files.some((file) => file.kind === 'text' && file.candidates.includes('script'));
  return { files, companions: hasScript ? Array.from(companions, ([name, bytes]) => ({ name, bytes })) : [] };
}

interface Mounting {
  inputs: Input[];
  /** The device's. */
  title: string;
  /** What the user should be told. */
  account: string | undefined;
}

async function mounting({ config }: Machine, unit: string, file: NamedFile): Promise<Mounting> {
  const readers = await fetchReaders();
  const title = modelWith(unit)?.title ?? unit;
  const rules = UNIT_RULES[unit];
  const inputs = rules.mount?.(file, readers, config, false) ?? [];
  const account = rules.account?.(file, readers);
  if (!rules.brings || config[rules.brings]) return { inputs, title, account };
  return {
    inputs: [{ kind: 'configure', config: withOption(config, rules.brings, true) }, ...inputs],
    title,
    account: `${account ?? ''} The ${title} has been fitted.`.trim(),
  };
}

/** A game has `.SIXBT "PLAYER"` at 101, and then the last address of its code. */
const wantsPlayers = ({ core, cpu }: Machine): boolean =>
  core.peek(0o101) === 0o201401 && core.peek(0o102) === 0o310522 && cpu.pc >= 0o100 && cpu.pc <= core.peek(0o103);

export interface DeviceRequests {
  identifyFiles: (files: (NamedFile | UnreadFile)[]) => Contents;
  /** One student's oversized archive must not cost the others theirs. */
  identifyClass: (files: (NamedFile | UnreadFile)[]) => Contents;
  imageFile: (unit: string) => { bytes: Uint8Array; label: string; writes: number };
  /** It changes nothing: the page applies the inputs. */
  readForUnit: (given: { unit: string; file: NamedFile }) => Mounting;
  unitFile: (unit: string) => Uint8Array;
  /** The program that is running has asked for the players' keys. */
  wantsPlayers: (_: null) => boolean;
}

export const deviceHandlers = (machine: () => Machine): Handlers<keyof DeviceRequests> => ({
  identifyFiles: (files) => contentsOf(files, false),
  identifyClass: (files) => contentsOf(files, true),
  readForUnit: ({ unit, file }) => mounting(machine(), unit, file),
  unitFile: (unit) => fileFrom(machine(), unit).slice(),
  wantsPlayers: () => wantsPlayers(machine()),
  imageFile(unit) {
    const medium = mediumOn(machine(), unit);
    return { bytes: imageFileOf(medium), label: medium.label, writes: medium.writes };
  },
});
