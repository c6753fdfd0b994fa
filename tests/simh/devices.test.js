// The same program runs here and on SIMH. Status words, memory, images and printout must all agree.
import { describe, expect, test } from 'vitest';
import { fileFrom } from '../../src/script/save';
import { NOTES, deviceProgram, startDeviceProgram } from '../support/device-program';
import { runToHalt } from '../support/machine';
import { lacksSimh } from '../support/needs';
import { runSimh } from '../support/simh';
import { DEVICE_CASES } from './device-cases';

const LAST = 0o10777;
const octal = (value) => value.toString(8);

/** SIMH writes an image only as far as it must. */
function fingerprint(bytes) {
  let sum = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] !== 0) sum = (Math.imul(sum, 31) + at * 256 + bytes[at]) | 0;
  return sum;
}

function outcome({ steps, buffer, media = {} }, words, fileOf) {
  const { names } = deviceProgram(steps, buffer);
  return {
    notes: names.map((name, n) => `${n} ${name} ${octal(words[n])}`),
    buffers: words.slice(0o1000),
    images: Object.keys(media).map((unit) => fingerprint(fileOf(unit))),
    printout: Buffer.from(fileOf('printer')).toString('latin1').replaceAll('\0', ''),
  };
}

function ours(trial) {
  const machine = startDeviceProgram(trial);
  machine.apply({ kind: 'printer', online: !trial.offLine });
  runToHalt(machine, 30);
  expect(machine.running).toBe(false);
  const words = Array.from({ length: LAST + 1 - NOTES }, (_, n) => machine.core.peek(NOTES + n));
  return outcome(trial, words, (unit) => fileFrom(machine, unit));
}

function theirs(trial) {
  const { steps, buffer, media = {}, locked = [], config = {}, offLine } = trial;
  const printer = config.lp09 ? 'lp9' : 'lpt';
  const deposits = Object.entries(deviceProgram(steps, buffer).memory).flatMap(([origin, words]) =>
    words.map((word, n) => `d ${octal(Number(origin) + n)} ${octal(word)}`),
  );
  const commands = [
    ...['set cpu 32k', 'set rf 2p', ...(config.lp09 ? ['set lpt disabled', 'set lp9 enabled'] : [])],
    ...(offLine ? [] : [`att ${printer} printer`]),
    ...Object.keys(media).map((unit) => `att ${unit} ${unit}`),
    ...locked.map((unit) => `set ${unit} locked`),
    ...['rp', 'mt', 'rf', printer].map((device) => `d ${device} stop_ioe 0`),
    // SIMH's disks are so quick that a transfer could end before the next instruction.
    ...['d rp rtime 1000', 'd rf time 100', 'd mt time 1000'],
    ...['reset', 'd bankm 0', ...deposits, 'd pc 100', 'step 20000000', `e ${octal(NOTES)}-${octal(LAST)}`],
  ];
  const { output, files } = runSimh(commands, { ...media, printer: '' }, [...Object.keys(media), 'printer']);
  expect(output).toContain('HALT instruction');
  const words = [...output.matchAll(/^[0-7]+:\t([0-7]+)/gm)].map(([, word]) => parseInt(word, 8));
  return outcome(trial, words, (unit) => files[unit]);
}

describe.skipIf(lacksSimh).each(Object.entries(DEVICE_CASES))('the %s', (_, cases) => {
  test.each(Object.entries(cases))('%s', (_, trial) => expect(ours(trial)).toEqual(theirs(trial)));
});
