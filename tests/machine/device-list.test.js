// A device is its model, its view and a line in each of two lists. These tests hold the source to that.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { exampleOf } from '../../src/isa/examples';
import { INSTRUCTIONS } from '../../src/isa/instructions';
import { isControl } from '../../src/lessons/controls';
import { CATALOGUE } from '../../src/library/catalogue';
import { EQUIPPED_CONFIG, SCRIPT_CONFIG, STANDARD_CONFIG, withNeeds } from '../../src/machine/config';
import { ALL_MODELS } from '../../src/machine/devices/lookup';
import { isFitted } from '../../src/machine/io/model';
import { Machine } from '../../src/machine/machine';
import { parseScript } from '../../src/script/grammar';
import { startingConfig } from '../../src/script/starting-config';
import { DEVICE_PANES } from '../../src/ui/devices/panes';
import { ROOT } from '../support/needs';

const SOURCE = join(ROOT, 'src');
const FILES = readdirSync(SOURCE, { recursive: true })
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => /\.tsx?$/.test(path));
const textOf = (path) => readFileSync(join(SOURCE, path), 'utf8');
const LISTS = ['machine/devices/index.ts', 'ui/devices/panes.ts'];

test.each([
  [/plotter/i, 'machine/laboratory/plotter.ts ui/devices/laboratory/PlotterCard.tsx media/laboratory/drawing.ts'],
  [
    /\.dac\b|\/dac'|'dac'|D\/A/,
    'machine/laboratory/dac.ts ui/devices/laboratory/DacCard.tsx ui/devices/laboratory/loudspeaker.ts media/laboratory/traces.ts',
  ],
  [
    /interprocessor|syncLine|data.link|loopback'/i,
    'machine/data-link/model.ts machine/data-link/cable.ts machine/data-link/interprocessor-buffer.ts machine/data-link/synchronous-line.ts ui/devices/data-link/DataLinkCard.tsx ui/devices/data-link/paint-bits.ts',
  ],
])(
  '%s is named only by its model, view, format, mnemonics and their examples, the two lists and the library',
  (name, own) => {
    const allowed = [...own.split(' '), ...LISTS, 'isa/iot-mnemonics.ts', 'isa/examples.ts', 'library/catalogue.ts'];
    const naming = FILES.filter((path) => name.test(textOf(path)));
    expect(naming).toEqual(expect.arrayContaining(LISTS));
    expect(naming.filter((path) => !allowed.includes(path))).toEqual([]);
  },
);

test('every choice in the Machine dialog gives the pane of its device, and a lesson can point at it', () => {
  const models = ALL_MODELS.filter(({ menus, title }) => menus && title !== 'Teletype');
  expect(DEVICE_PANES.map(({ name }) => name).sort()).toEqual(models.map(({ title }) => title).sort());
  for (const model of models) {
    expect(isControl(model.title.toUpperCase())).toBe(true);
    for (const { sets } of model.menus.flatMap(({ choices }) => choices)) {
      const config = { ...STANDARD_CONFIG, ...sets };
      const fitted = isFitted(model, config);
      const shown = DEVICE_PANES.filter(({ isAvailable }) => isAvailable(config)).map(({ name }) => name);
      expect(shown).toEqual(fitted ? [model.title] : []);
      expect(new Machine(config).allDevices.some(({ title, installed }) => title === model.title && installed)).toBe(
        fitted,
      );
    }
  }
});

test.each(['options', 'units', 'commands', 'switches', 'checks'])(
  'no two devices share a name among their %s',
  (table) => {
    const names = ALL_MODELS.flatMap((model) => Object.keys(model[table] ?? {}));
    expect(names).toEqual([...new Set(names)]);
  },
);

test("what the library's programs and the instructions' examples need are options, and can be fitted", () => {
  for (const needs of [...CATALOGUE.map(({ needs }) => needs), ...INSTRUCTIONS.map((one) => exampleOf(one).needs)]) {
    const names = [needs ?? []].flat();
    const fitted = withNeeds(STANDARD_CONFIG, names);
    expect(names.filter((name) => fitted[name] !== true)).toEqual([]);
    expect(withNeeds(fitted, names)).toBe(fitted);
  }
  for (const name of ['ploter', 'memoryK']) expect(() => withNeeds(STANDARD_CONFIG, [name])).toThrow(name);
});

test.each([false, true])('a device that acts on IOP1 says so, with the LP09 %s', (lp09) => {
  const { allDevices } = new Machine({ ...SCRIPT_CONFIG, lp09, scope: lp09, storageTube: !lp09 });
  for (const device of allDevices) {
    for (const word of device.codes.flatMap((code) =>
      device.subdevices.map((sub) => 0o700001 | (code << 6) | (sub << 4)),
    )) {
      if (!device.actsOnIop1?.(word)) expect(device.pulse(1, word, 0o777777), word.toString(8)).toBeUndefined();
    }
  }
});

function loadedWith(entry) {
  const reached = new Set([entry]);
  for (const path of reached) {
    for (const [, name] of textOf(path).matchAll(/^(?:import|export) (?!type )[^;]*?'(\.[^']*)';/gm)) {
      const stem = join(SOURCE, dirname(path), name);
      const file = ['.ts', '.tsx', '/index.ts'].map((end) => stem + end).find(existsSync);
      if (file) reached.add(relative(SOURCE, file).replaceAll(sep, '/'));
    }
  }
  return reached;
}

test("the list of models is no part of the page's first load", () => {
  expect(loadedWith('ui/main.tsx')).toContain('ui/state/device-store.ts');
  expect(loadedWith('ui/main.tsx')).not.toContain('machine/devices/index.ts');
});

test("the models bring nothing that identifies files into the worker's first load", () => {
  expect(loadedWith('worker/main.ts')).toContain('machine/devices/index.ts');
  expect(loadedWith('worker/main.ts')).not.toContain('media/files/identify.ts');
});

test("the worker's first load has what saves the user's work, but not what opens it", () => {
  const loaded = [...loadedWith('worker/main.ts')];
  expect(loaded).toEqual(expect.arrayContaining(['machine/pack-machine.ts', 'keeping/pack-work.ts', 'script/save.ts']));
  expect(loaded).not.toContain('media/zip.ts');
});

test.each([
  ['mount reader a.bin\ntype "A"', STANDARD_CONFIG],
  ['boot rf', EQUIPPED_CONFIG],
  ['switch printer off', EQUIPPED_CONFIG],
  ['lock dt0 on\nsave plotter a.svg', SCRIPT_CONFIG],
  ['signal 0 5V', SCRIPT_CONFIG],
])('in the page, %j starts with the devices that it names', (script, config) => {
  expect(startingConfig(parseScript(script))).toBe(config);
});
