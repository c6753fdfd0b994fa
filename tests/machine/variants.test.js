// The figures here are the 1969 manual's, unless a test says that they are ours.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Timeline } from '../../src/debugger/timeline';
import { signed } from '../../src/isa/word';
import { SCRIPT_CONFIG, STANDARD_CONFIG, variantsOf } from '../../src/machine/config';
import { ALL_MODELS } from '../../src/machine/devices/lookup';
import { Machine } from '../../src/machine/machine';
import { packMachine, unpackMachine } from '../../src/machine/machine-file';
import { machineFrom, saveMachine } from '../../src/machine/saved-state';
import { drawingSvg, mark, markX, markY } from '../../src/media/laboratory/drawing';
import { parseScript } from '../../src/script/grammar';
import { startingConfig } from '../../src/script/starting-config';
import { fromLink, toFragment } from '../../src/share/link';
import { BUFFER, NOTES, channel, give, note, pattern, put, startDeviceProgram } from '../support/device-program';
import { waitFor, wordImage } from '../support/device-program';
import { I, SECOND, build, press, runToHalt, start } from '../support/machine';
import { ROOT } from '../support/needs';
import { seeded } from '../support/random';
import { runScript } from '../support/script';

const VARIANTS = ALL_MODELS.flatMap(variantsOf);
const media = { rf: wordImage(pattern(8192, 3)), mt0: new Uint8Array() };
const started = (config, ...steps) => startDeviceProgram({ steps, media, config });
const secondsFor = (config, ...steps) => runToHalt(started(config, ...steps), 100) / SECOND;
const configure = (machine, change) => machine.apply({ kind: 'configure', config: { ...machine.config, ...change } });
const repeat = (times, ...steps) => [put(0o20, -times), steps, 'ISZ 20', `JMP .-${steps.flat().length + 1}`];

/** Of whatever `steps(count)` does `count` times, with the time to begin taken out. */
const perSecond = (config, steps, count) =>
  count / (secondsFor(config, steps(2 * count)) - secondsFor(config, steps(count)));
const expectNear = (value, figure, part = 0.002) => expect(Math.abs(value / figure - 1)).toBeLessThan(part);

describe('every variant', () => {
  test.each(VARIANTS)('$word is set by a script, and kept in a file and a link', ({ name, word, variant, usual }) => {
    const value = variant.span?.most ?? variant.choices.at(-1)[0];
    const { machine } = runScript(`VARIANT ${word} ${value}${variant.span?.unit ?? ''}`.toUpperCase());
    expect(value).not.toBe(usual);
    expect(machine.config).toEqual({ ...SCRIPT_CONFIG, [name]: value });
    expect(unpackMachine(new Machine(), packMachine(saveMachine(machine))).config).toEqual(machine.config);
    const config = { ...STANDARD_CONFIG, [name]: value };
    expect(fromLink(toFragment({ config, switches: {} })).config).toEqual({ [name]: value });
    expect(() => fromLink(toFragment({ config: { [name]: -1 }, switches: {} }))).toThrow('damaged');
  });

  test.each(['formats/machine-v1.pdp15', 'release-3f3fe54/machine.pdp15'])('is as usual in %s', (file) => {
    const { config } = unpackMachine(new Machine(), new Uint8Array(readFileSync(join(ROOT, 'tests/fixtures', file))));
    expect(config).toMatchObject(Object.fromEntries(VARIANTS.map(({ name, usual }) => [name, usual])));
  });

  test('has a word of its own', () => expect(new Set(VARIANTS.map(({ word }) => word)).size).toBe(VARIANTS.length));

  test.each([
    ['variant reader fast', /no variant "reader"; there are: clock clock-rate /],
    ['variant mt tu10', /no choice "tu10"; there are: tu20 tu30/],
    ['variant clock-rate 10001Hz', /not between 0Hz and 10000Hz/],
    ['variant clock-rate 2.5Hz', /not a whole number/],
    ['option mt on', /no option "mt"/],
    ['option scope on\nvariant scope vp15c\npen 1 1', /VP15C has no light pen/],
  ])('%j is refused', (script, error) => expect(runScript(script).error).toMatch(error));

  test('brings its device to a script in the page', () => {
    expect(startingConfig(parseScript('variant plotter 563')).plotter).toBe(true);
    expect(startingConfig(parseScript('variant parity halt'))).toBe(STANDARD_CONFIG);
  });
});

describe('the M405', () => {
  const ticking = (clockHz) => started({ clockSource: 'm405', clockHz }, 'CLON', 'JMP .');

  test.each([0, 1, 777, 10_000])('counts %i in a second', (hertz) => {
    const machine = ticking(hertz);
    machine.run(SECOND + 50_000);
    expect(machine.core.peek(7)).toBe(hertz);
  });

  test('follows its knob at once, even from 0', () => {
    const machine = ticking(0);
    machine.run(SECOND / 2);
    configure(machine, { clockHz: 100 });
    machine.run(SECOND / 2 + 50_000);
    expect(machine.core.peek(7)).toBe(50);
  });
});

describe('a parity error that halts', () => {
  const HALTS = { parity: true, onParityError: 'halt' };
  const spoil = (machine, address) => machine.apply({ kind: 'parity-error', address });

  test('shows the word, says why, does not interrupt, and halts again at the next', () => {
    const machine = build(HALTS, { 0o100: [I.ION, I.LAC | 0o200, I.ISZ | 0o201, I.JMP | 0o101], 0o200: 0o1234 });
    spoil(machine, 0o200);
    const timeline = new Timeline(start(machine));
    for (const turns of [0, 1]) {
      timeline.run(SECOND);
      expect(timeline.halt).toEqual({ kind: 'parity', address: 0o200 });
      expect([machine.core.bus.mb, machine.core.peek(0o201), machine.core.peek(0)]).toEqual([0o1234, turns, 0]);
      expect(machine.parity.state.flag).toBe(true);
      timeline.apply({ kind: 'press', key: 'cont' });
    }
  });

  test('may be found by the data channel', () => {
    const machine = started(HALTS, channel(0o36, 100, BUFFER), give('707047', 4), 'JMP .');
    spoil(machine, BUFFER + 50);
    runToHalt(machine);
    expect([machine.running, signed(machine.core.peek(0o36))]).toEqual([false, -49]);
  });

  test('stops at the same state with shortcuts and without, however time is cut up', () => {
    const loop = [I.ISZ | 0o200, I.JMP | 0o100, I.LAC | 0o20201, I.TAD | 0o202, I.XCT | 0o203, I.JMP | 0o100];
    const random = seeded(5);
    for (const bad of [0o102, 0o103, 0o105, 0o201, 0o202, 0o203, 0o204]) {
      const [one, other] = [true, false].map((shortcuts) => {
        const machine = build({ ...HALTS, memoryK: 4 }, { 0o100: loop, 0o200: [0o776000, 0o204, 5, I.IAC, 7] });
        spoil(Object.assign(machine, { shortcuts }), bad);
        start(machine);
        while (machine.running) machine.run(shortcuts ? SECOND : 1 + random.below(900), () => !machine.running);
        return saveMachine(machine);
      });
      expect(one).toEqual(other);
    }
  });

  test('lets EXAMINE raise the flag, and the next START run', () => {
    const machine = build(HALTS, { 0o100: I.JMP | 0o100 });
    spoil(machine, 0);
    press(machine, 'examine-this');
    start(machine).run(SECOND);
    expect([machine.parity.state.flag, machine.running]).toEqual([true, true]);
  });
});

describe('the DECdisk', () => {
  const read = (count, from = 0) => [
    give('DLAL', from),
    channel(0o36, count, BUFFER),
    give('707047', 2),
    waitFor('DSSF'),
  ];

  test.each([
    ['high', 60, 62_500],
    ['medium', 60, 31_200],
    ['low', 60, 15_600],
    ['high', 50, 50_000],
    ['medium', 50, 25_000],
    ['low', 50, 12_500],
  ])('at its %s rate on %i Hz moves %i words a second', (diskRate, lineHz, figure) => {
    expectNear(perSecond({ diskRate, lineHz }, read, 2000), figure);
  });

  test('at its low rate reads the same words, and is never more than a turn from one', () => {
    const machine = started({ diskRate: 'low' }, read(3000));
    runToHalt(machine);
    expect(Array.from({ length: 3000 }, (_, n) => machine.core.peek(BUFFER + n))).toEqual(pattern(3000, 3));
    const waits = [128, 384, 512 + 128, 1536 + 384].map((from) => secondsFor({ diskRate: 'low' }, read(1, from)));
    expect(waits.map((wait) => Math.round(wait * 120))).toEqual([1, 3, 1, 3]);
  });
});

test.each([
  ['tu20', 45],
  ['tu30', 75],
])('the %s passes %i inches a second', (transport, figure) => {
  const write = (count) => [channel(0o32, count, BUFFER), give('MTLC', 0o4200), 'MTGO', waitFor('MTSF')];
  expectNear((perSecond({ transport }, write, 800) * 3) / 800, figure);
});

test.each([
  ['lp15c', 1000],
  ['lp15a', 300],
])('the %s prints %i lines a minute', (lp15Model, figure) => {
  const line = [put(0o35, BUFFER - 1), 'LPP1', waitFor('LPSF'), 'LPCF'].flat();
  const print = (count) => [put(BUFFER, 1), put(BUFFER + 2, 0o12), put(BUFFER + 3, 0), repeat(count, line)];
  expectNear(60 * perSecond({ lp15Model }, print, 5), figure);
});

describe('the plotter', () => {
  const steps = (count, iots = ['PLPR']) => repeat(count, iots, waitFor('PLSF'), 'PLCF');
  function drawn(config, ...moves) {
    const machine = started({ plotter: true, ...config }, 'PLPD', waitFor('PLSF'), 'PLCF', moves);
    runToHalt(machine, 100);
    return machine;
  }
  const svgOf = ({ devices: { plotter } }) => drawingSvg(plotter.marks.contents, plotter.travel);

  test.each([
    [565, 18_000, 12],
    [563, 12_000, 31],
  ])('%i makes %i steps a minute on paper of %i inches', (calcomp, figure, inches) => {
    expectNear(60 * perSecond({ plotter: true, calcomp }, steps, 50), figure, 0.005);
    const svg = svgOf(drawn({ calcomp }, steps(3100)));
    expect(svg).toContain(`width="${inches}in"`);
    expect(svg).toContain(`d="M0 0h0L${100 * (inches - 1)} 0"`);
  });

  test('takes 200 of the finer steps to the inch', () => {
    const machine = drawn({ plotterStep: 0.005 }, steps(200), steps(3, ['PLPL', 'PLDD']));
    expect(svgOf(machine)).toContain('d="M0 0h0L100 0L98.5 1.5"');
    const copy = machineFrom(unpackMachine(new Machine(), packMachine(saveMachine(machine))));
    expect(copy.devices.plotter.state).toMatchObject({ x: 98.5, y: -1.5 });
  });

  test('keeps a wide drawing whole when the narrow model takes over', () => {
    const machine = drawn({ calcomp: 563 }, steps(2500));
    configure(machine, { calcomp: 565 });
    expect(svgOf(machine)).toMatch(/width="31in".*d="M0 0h0L2500 0M1100 0h0"/s);
  });

  test('keeps every place in a mark, and those of the 565 as they were stored', () => {
    const random = seeded(1);
    for (let n = 0; n < 500; n++) {
      const [x, y] = [random.below(6001) / 2, random.below(64_001) / 2 - 16_000];
      expect([markX(mark(x, y, true)), markY(mark(x, y, true))]).toEqual([x, y]);
    }
    expect(mark(1100, -3, true)).toBe(1100 | (15_997 << 11) | (1 << 26));
  });
});

describe('the A/D converter', () => {
  test.each([
    [6, 9],
    [12, 35],
  ])('converts to %i bits in %i µs', (adcBits, microseconds) => {
    const sweep = (count) => [channel(0o24, count, BUFFER), give('ADAM', 0), waitFor('ADSF')];
    expectNear(1e6 / perSecond({ adc: true, adcBits }, sweep, 1000), microseconds);
    const machine = started({ adc: true, adcBits }, 'ADSC');
    runToHalt(machine);
    expect(Math.abs(machine.scheduler.next.remaining / 1000 - microseconds + 1.5)).toBeLessThan(1);
  });

  test.each([
    [12, 1.7, 348],
    [8, 1.7, 352],
    [6, 1.7, 320],
    [6, 10, 1984],
    [6, -10, -2048],
  ])('with %i bits reads %f V as %i, which is ours', (adcBits, volts, code) => {
    const machine = started({ adc: true, adcBits }, 'ADSC', waitFor('ADSF'), note('ADRB'));
    machine.apply({ kind: 'signal', channel: 0, change: { volts } });
    runToHalt(machine);
    expect(signed(machine.core.peek(NOTES))).toBe(code);
  });
});

test('the VP15C saves a picture of 9 by 7', () => {
  const { written } = runScript('option scope on\nvariant scope vp15c\nsave scope a.png');
  const header = new DataView(written['a.png'].buffer);
  expect(header.getUint32(16) / header.getUint32(20)).toBeCloseTo(9 / 7, 2);
});
