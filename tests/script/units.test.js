import { expect, test } from 'vitest';
import { pattern, wordImage } from '../support/device-program';
import { runScript } from '../support/script';

const same = (one, other) => Buffer.from(one).equals(Buffer.from(other));

test.each([
  ['dt3', wordImage(pattern(576 * 256))],
  ['rf', wordImage(pattern(5001))],
  ['rp7', wordImage(pattern(512))],
  ['mt1', Uint8Array.of(1, 0, 0, 0, 9, 7, 1, 0, 0, 0, 0, 0, 0, 0)],
])('an untouched image on %s saves byte for byte', (unit, image) => {
  expect(same(runScript(`mount ${unit} in\nsave ${unit} out`, { in: image }).written.out, image)).toBe(true);
});

test.each([
  ['dt0', 591_872],
  ['rf', 4 << 20],
  ['rp0', 41_574_400],
  ['mt0', 0],
])('a blank on %s saves at its full size', (unit, size) => {
  expect(runScript(`mount ${unit} blank\nsave ${unit} out`).written.out.length).toBe(size);
});

test("the size of a DECdisk's image gives its platters", () => {
  expect(runScript('mount rf in', { in: new Uint8Array(3 << 20) }).machine.config.platters).toBe(3);
});

test.each([
  ['15/10', [0, 0, 0]],
  ['15/20', [2, 0, 0]],
  ['15/30', [3, 0, 1]],
  ['15/40', [2, 2, 1]],
])("the %s has the manual's DECtapes, platters and second Teletype", (model, counts) => {
  const { dectapes, platters, teletypes } = runScript(`model ${model}`).machine.config;
  expect([dectapes, platters, teletypes]).toEqual(counts);
});

test.each([
  [1, '40', '41'],
  [4, '40', '41'],
  [6, '42', '43'],
  [16, '46', '47'],
])('tty%i has its own codes and paper, and no local echo', (line, printer, keyboard) => {
  const iot = (device, pulses) => (parseInt(`70${device}00`, 8) + ((line - 1) & 3) * 0o20 + pulses).toString(8);
  const echoNext = `${iot(keyboard, 1)} 600100 ${iot(keyboard, 0o12)} 740030 ${iot(printer, 6)} 600100`;
  const { output, error, machine } = runScript(
    `units tty 16.\ndeposit 100 ${echoNext}\nswitch address 100\npress start\ntype tty${line} "HAL"\nexpect tty${line} "IBM" 5`,
  );
  expect([output, error, machine.devices.otherTeletypes[line - 1].paper.lines]).toEqual(['', undefined, ['IBM']]);
});

test('the DECtape bootstrap halts at 17704 of the top bank when there is no reel', () => {
  expect(runScript('memory 16K\nboot dt0\nrun 1\nshow pc ac').output).toBe('PC 037705\nAC 440000\n');
});

test.each([
  ['model 15/20\nmount dt5 blank', '2: this machine has no DECtape unit dt5'],
  ['save rp0 out', '1: nothing is mounted on rp0'],
  ['type tty2 "A"', '1: this machine has no Teletype tty2'],
  ['memory 4K\nboot rf', '2: a monitor needs at least 8K of memory'],
  ['restore junk', '1: junk: it is not a saved machine'],
  ['mount dt0 junk', '1: junk: it is no DECtape image: it does not hold one 18-bit word in each 32 bits'],
])('%j is refused', (source, error) => {
  expect(runScript(source, { junk: 'some text' })).toMatchObject({ error, status: 2 });
});
