import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { signed } from '../../src/isa/word';
import { checkMachineState, machineFrom, saveMachine } from '../../src/machine/saved-state';
import { readingOf, readingText } from '../../src/media/laboratory/meter';
import { answer, started } from '../library/operator';
import { NOTES, give, note, noteSkip, startDeviceProgram, waitFor } from '../support/device-program';
import { SECOND, runToHalt } from '../support/machine';
import { ROOT } from '../support/needs';
import { runScript } from '../support/script';

const [RANGE, OVERLOAD] = [0o10000, 0o400000];
const RESULT = [waitFor('VMSF'), note('VMRB'), note('VMRS')];
const measure = (word = 0) => [give('VMSC', word), RESULT];
const signal = (change, channel = 0) => ({ kind: 'signal', channel, change });

function running(steps, inputs, config) {
  const machine = startDeviceProgram({ steps, config: { voltmeter: true, ...config } });
  for (const input of inputs) machine.apply(input);
  return machine;
}

function ran(steps, inputs = [], config = {}) {
  const machine = running(steps, inputs, config);
  const ms = runToHalt(machine) / 1e6;
  const notes = Array.from({ length: machine.core.peek(0o10) + 1 - NOTES }, (_, n) => machine.core.peek(NOTES + n));
  return { ms, notes, counts: notes.filter((_, n) => n % 2 === 0).map(signed) };
}

// The manual's figures are the first, and the ends of 10 mV and 300 V.
test.each([
  [0.00001, 1, 1, '+0.01 mV'],
  [0.01, 1, 1000, '+10.00 mV'],
  [0.0101, 2, 101, '+10.1 mV'],
  [-0.5, 3, -500, '−500 mV'],
  [1.5, 4, 150, '+1.50 V'],
  [48, 5, 480, '+48.0 V'],
  [-300, 6, -300, '−300 V'],
])('%f V finds range %i, at a cycle of the mains for each, and counts %i', (volts, range, count, text) => {
  const { ms, notes, counts } = ran(measure(), [signal({ volts })]);
  expect([counts[0], notes[1], readingText(readingOf(volts, range))]).toEqual([count, range * RANGE, text]);
  expect(ms).toBeCloseTo(5 + (range * 1000) / 60, 1);
});

test('a fixed range overloads, or loses digits', () => {
  const { notes } = ran([measure(RANGE), measure(6 * RANGE), measure(7 * RANGE)], [signal({ volts: 1.2 })]);
  expect(notes).toEqual([1000, OVERLOAD | RANGE, 1, 6 * RANGE, 120, 4 * RANGE]);
});

test('the scanner has 1000 channels, and keeps the range as it steps', () => {
  const steps = [measure(4 * RANGE + 998), 'VMNX', RESULT, 'VMNX', RESULT];
  expect(ran(steps, [signal({ volts: 0.5 })]).notes).toEqual([0, 4 * RANGE + 998, 0, 4 * RANGE + 999, 50, 4 * RANGE]);
});

test.each([60, 50])('hum of %i Hz cancels on those mains, and not on the others', (hertz) => {
  const countOn = (lineHz) =>
    ran(measure(4 * RANGE), [signal({ shape: 'sine', volts: 10, hertz })], { lineHz }).counts[0];
  expect(countOn(hertz)).toBe(0);
  expect(Math.abs(countOn(110 - hertz))).toBeGreaterThan(50);
});

test.each([1, 23, 777])('a sine of %i Hz reads as its integral', (hertz) => {
  const [turn, from, to] = [2 * Math.PI * hertz, 0.005, 0.005 + 1 / 60];
  const mean = (10 * (Math.cos(turn * from) - Math.cos(turn * to))) / turn / (to - from);
  const { counts } = ran(measure(4 * RANGE), [signal({ shape: 'sine', volts: 10, hertz })]);
  expect(Math.abs(counts[0] - 100 * mean)).toBeLessThan(2);
});

test('noise falls to about a twentieth', () => {
  const { counts } = ran(new Array(100).fill(measure(3 * RANGE)), [signal({ noise: 1 })]);
  const rms = Math.hypot(...counts) / 10 / 1000;
  expect(Math.abs(rms - 0.05)).toBeLessThan(0.012);
});

test('it and the A/D take turns at one table, a row to a reading whatever the ranging', () => {
  const table = { kind: 'mount-samples', columns: [Int32Array.of(1024, 7, -512)], label: '' };
  const steps = [measure(), 'ADSC', waitFor('ADSF'), note('ADRB'), note('CLA'), measure()];
  expect(ran(steps, [table], { adc: true }).counts).toEqual([500, 7, -250]);
});

test('its flag interrupts at 57, and VMRB and CAF clear it', () => {
  const machine = running(['CLA', 'VMSC'], []);
  machine.run(SECOND);
  expect([machine.io.channelAt(0), machine.scheduler.nextDue]).toEqual([0o57, Infinity]);
  const steps = ['VMRS', 'VMRB', 'CAF'].map((iot) => [give('VMSC', 0), waitFor('VMSF'), iot, noteSkip('VMSF')]);
  expect(ran(steps).notes).toEqual([1, 0, 0]);
});

test('a machine saved while it is ranging goes on the same, with shortcuts or without', () => {
  const machine = running([measure(), measure()], [signal({ shape: 'triangle', volts: 50, hertz: 7, noise: 1 })]);
  machine.run(0.04 * SECOND);
  const copy = Object.assign(machineFrom(checkMachineState(machine, saveMachine(machine))), { shortcuts: false });
  for (const one of [machine, copy]) runToHalt(one);
  expect(saveMachine(copy)).toEqual(saveMachine(machine));
});

test('a machine that was saved with the sources in its A/D converter keeps them', () => {
  const older = readFileSync(join(ROOT, 'tests/fixtures/formats/machine-v1-sources.pdp15'));
  const { output, machine } = runScript('restore older\npress cont\nrun\nshow ac', { older });
  // The noisy sine's next reading, as the build that saved it gave it.
  expect(output).toBe('AC 000167\n');
  expect([machine.config.voltmeter, machine.devices.sources.state.columns]).toEqual([false, [Int32Array.of(205, 410)]]);
});

test.each([60, 50])("on %i Hz the library's logger prints only changes, and no hum", (lineHz) => {
  const machine = started('logger', { lineHz });
  expect(answer(machine)).toBe(`0: +1.50 V\n1: +4.20 MV\n2: -120 V\n`);
  for (const [volts, text] of [
    [0.01, '+10.00 MV'],
    [0.1, '+100.0 MV'],
    [-0.305, '-305 MV'],
    [20.5, '+20.5 V'],
  ]) {
    machine.apply(signal({ volts }, 7));
    expect(answer(machine, '', 1)).toBe(`7: ${text}\n`);
  }
});
