import { describe, expect, test } from 'vitest';
import { signed } from '../../src/isa/word';
import { punchDeck } from '../../src/media/laboratory/cards';
import { isJoined, markX, markY } from '../../src/media/laboratory/drawing';
import { lightOf, spotX, spotY } from '../../src/media/laboratory/screen';
import { changesIn } from '../../src/media/laboratory/traces';
import { SECOND, flip, paperOf, runToHalt } from '../support/machine.js';
import { addressOf, started, watchAc } from './operator.js';

const range = (length) => Array.from({ length }, (_, index) => index);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const placesOf = (spots) => Array.from(spots, (spot) => ({ x: spotX(spot), y: spotY(spot) }));
const wordsAt = (machine, address, length) => range(length).map((n) => signed(machine.core.peek(address + n)));

test('the rosette is a closed curve of 21 petals between two circles', () => {
  const machine = started('rosette');
  runToHalt(machine);
  const places = placesOf(machine.devices.display.stored.contents);
  const radii = places.map(({ x, y }) => Math.hypot(x - 512, y - 512));
  expect(Math.abs(Math.max(...radii) - (290 + 200))).toBeLessThan(8);
  expect(Math.abs(Math.min(...radii) - (290 - 200))).toBeLessThan(8);
  const farOut = radii.filter((radius) => radius < 200 || radius > 400).map((radius) => radius > 400);
  expect(farOut.filter((far, n) => far && farOut[n - 1] === false)).toHaveLength(21);
  expect(Math.hypot(places[0].x - places.at(-1).x, places[0].y - places.at(-1).y)).toBeLessThan(8);
});

test('the spring is a dying cosine, drawn at 300 steps a second', () => {
  const machine = started('spring');
  const seconds = runToHalt(machine, 60) / SECOND;
  const marks = [...machine.devices.plotter.marks.contents];
  expect(marks.filter((mark) => !isJoined(mark))).toHaveLength(1);
  const [axes, travel] = [1 + 1000 + 375 + 750, 2 * 1050];
  expect(seconds).toBeCloseTo((marks.length + travel) / 300 + 0.3, 0);
  const heights = new Map(marks.slice(axes).map((mark) => [markX(mark) - 50, markY(mark) - 425]));
  expect(heights.size).toBe(1000);
  const errors = [...heights].map(([t, y]) => Math.abs(y - 375 * Math.exp(-t / 512) * Math.cos(t / 32.06 - 0.047)));
  expect(Math.max(...errors)).toBeLessThan(6);
  expect(machine.devices.plotter.state).toMatchObject({ x: 0, y: 0, down: false });
});

test('the lister waits for a deck, and prints every character that a card has', () => {
  const everyCharacter = String.fromCharCode(...range(64).map((n) => 32 + n));
  const machine = started('lister');
  machine.run(SECOND);
  expect(machine.waitLoop.period).toBeGreaterThan(0);
  const deck = punchDeck(new TextEncoder().encode(`${everyCharacter}\n\n  last card  \n`));
  machine.apply({ kind: 'mount-cards', deck, label: '' });
  machine.run(12 * SECOND);
  expect(paperOf(machine)).toBe(`${everyCharacter}\n\n  LAST CARD\n`);
});

describe('bricks', () => {
  const shown = (machine) => placesOf(machine.devices.display.glowing.filter((spot) => lightOf(spot) >= 0.75));
  const bricksOf = (machine) => shown(machine).filter(({ y }) => y >= 768 && y % 32 === 16).length / 6;
  const word = (machine, label) => signed(machine.core.peek(addressOf('bricks', label)));

  test('sends the bat to the mark of the switch that moved', () => {
    const machine = started('bricks');
    machine.run(0.1 * SECOND);
    expect(bricksOf(machine)).toBe(64);
    flip(machine, { data: 0o400000 >> 4 });
    machine.run(0.6 * SECOND);
    const bat = shown(machine).filter(({ y }) => y === 48);
    expect(Math.abs(sum(bat.map(({ x }) => x)) / bat.length - (27 + 4 * 57))).toBeLessThan(5);
  });

  test('breaks bricks while the bat follows the ball, and begins again after a miss', () => {
    const machine = started('bricks');
    const send = (place) => flip(machine, { data: machine.switches.data ^ (0o400000 >> Math.min(17, place)) });
    const ballX = addressOf('bricks', 'BALLX');
    for (let look = 0; look < 80; look++) {
      machine.run(0.1 * SECOND);
      send(Math.floor(machine.core.peek(ballX) / 57));
    }
    expect([word(machine, 'LEFT'), bricksOf(machine)]).toEqual([62, 62]);
    for (let look = 0; look < 25; look++) {
      send(machine.core.peek(ballX) < 512 ? 17 : 0);
      machine.run(0.1 * SECOND);
    }
    expect([word(machine, 'LEFT'), bricksOf(machine)]).toEqual([64, 64]);
  });
});

test('the analyser finds both lines of the spectrum, and the light pen reads a count', () => {
  const machine = started('histogram');
  machine.run(2 * SECOND);
  const counts = () => wordsAt(machine, addressOf('histogram', 'BINS'), 256);
  const bins = counts();
  expect(Math.abs(sum(bins) - 4000)).toBeLessThan(200);
  for (const [volts, share] of [
    [8, 0.2],
    [4.8, 0.25],
  ]) {
    const near = range(256).filter((bin) => Math.abs(bin - volts * 25.6) < 15);
    const pulses = sum(near.map((bin) => bins[bin]));
    expect(Math.abs(sum(near.map((bin) => bin * bins[bin])) / pulses - volts * 25.6)).toBeLessThan(1.5);
    expect(pulses / 4000).toBeGreaterThan(share - 0.02);
  }

  machine.apply({ kind: 'signal', channel: 0, change: { shape: 'level', volts: -1 } });
  machine.run(0.4 * SECOND);
  const settled = counts();
  const curve = placesOf(machine.devices.display.glowing.filter((spot) => lightOf(spot) === 1));
  expect(curve.sort((a, b) => a.x - b.x)).toEqual(settled.map((count, bin) => ({ x: 4 * bin, y: count + 16 })));
  machine.apply({ kind: 'light-pen', at: curve[123] });
  machine.run(0.1 * SECOND);
  const marker = machine.core.peek(addressOf('histogram', 'MARKER'));
  expect(Math.abs(marker - 123)).toBeLessThanOrEqual(5);
  expect(watchAc(machine, 0.05)).toEqual([settled[marker]]);
});

test('64 sweeps of the averager leave an eighth of the noise', () => {
  const machine = started('averager');
  const echo = (phase) => (phase < 0.1 ? 0 : 5 * Math.exp(0.8125 - 5 * phase) * Math.sin(8 * Math.PI * (phase - 0.1)));
  const means = () => wordsAt(machine, addressOf('averager', 'MEANS'), 256);
  const noise = () => Math.sqrt(sum(means().map((code, n) => (code / 204.8 - echo(n * 0.0034)) ** 2)) / 256);
  machine.run(0.25 * SECOND);
  expect(noise() / 2.5).toBeCloseTo(1, 0);
  machine.run(6.7 * SECOND);
  expect(machine.core.peek(addressOf('averager', 'DONE'))).toBe(64);
  expect(noise()).toBeCloseTo(2.5 / 8, 1);

  const curve = placesOf(machine.devices.display.glowing).sort((a, b) => a.x - b.x);
  expect(curve).toEqual(means().map((code, n) => ({ x: 4 * n, y: 512 + (code >> 2) })));
  const played = changesIn(machine.devices.dac.trace.contents).slice(-256);
  expect(Math.max(...played.map(({ volts }) => volts))).toBeCloseTo(Math.max(...means()) / 204.8, 5);
});
