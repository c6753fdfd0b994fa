// Small programs that work a device and note what it answers, for our machine and for SIMH alike.
import { assembleOrThrow } from '../../src/assembler/assemble';
import { EQUIPPED_CONFIG } from '../../src/machine/config';
import { mediumFor } from '../../src/media/drives/image';
import { kindOf } from '../../src/media/drives/units';
import { build, start } from './machine';

export const NOTES = 0o4000;
export const BUFFER = 0o5000;
export const SECOND_BUFFER = 0o7000;
const octal = (value) => (value & 0o777777).toString(8);

/** Each step is source lines. A line that notes something ends in a comment that names it. */
export const give = (iot, value) => [`LAC (${octal(value)}`, iot];
export const put = (address, value) => give(`DAC ${octal(address)}`, value);
export const note = (iot) => ['CLA', iot, `DAC* 10 /${iot}`];
export const noteWord = (address) => note(`LAC ${octal(address)}`);
export const noteSkip = (iot) => ['CLA!IAC', iot, 'CLA', `DAC* 10 /${iot}`];
export const noteIors = (mask) => ['IORS', `AND (${octal(mask)}`, 'DAC* 10 /IORS'];
export const waitFor = (iot) => [iot, 'JMP .-1'];
export const channel = (at, count, address) => [put(at, -count), put(at + 1, address - 1)];

export const pattern = (length, seed = 1) => Array.from({ length }, (_, n) => ((n + seed) * 0o123457) & 0o777777);
export const wordImage = (words) => new Uint8Array(Int32Array.from(words).buffer);

export function deviceProgram(steps, buffer = pattern(1024)) {
  const lines = [put(0o10, NOTES - 1), steps, 'HLT'].flat(Infinity);
  const { image } = assembleOrThrow(lines.map((line) => `\t${line}\n`).join(''));
  return {
    memory: { ...Object.fromEntries(image.blocks.map(({ origin, words }) => [origin, words])), [BUFFER]: buffer },
    names: lines.flatMap((line) => /\/(.*)/.exec(line)?.[1] ?? []),
  };
}

/** `media` holds image files by unit. */
export function startDeviceProgram({ steps, buffer, media = {}, locked = [], config = {} }) {
  const machine = build({ ...EQUIPPED_CONFIG, ...config }, deviceProgram(steps, buffer).memory);
  for (const [unit, bytes] of Object.entries(media)) {
    machine.apply({ kind: 'mount', unit, medium: mediumFor(kindOf(unit), { name: unit, bytes }) });
  }
  for (const unit of locked) machine.apply({ kind: 'write-lock', unit, locked: true });
  return start(machine);
}
