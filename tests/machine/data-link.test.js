import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Timeline } from '../../src/debugger/timeline';
import { Recording } from '../../src/lessons/recording';
import { Machine } from '../../src/machine/machine';
import { packMachine, unpackMachine } from '../../src/machine/machine-file';
import { machineFrom, saveMachine } from '../../src/machine/saved-state';
import { join } from '../support/cable';
import {
  BUFFER,
  NOTES,
  channel,
  give,
  note,
  noteSkip,
  startDeviceProgram,
  waitFor,
  wordImage,
} from '../support/device-program';
import { SECOND, build, press, runToHalt } from '../support/machine';
import { ROOT } from '../support/needs';
import { seeded } from '../support/random';
import { runScript } from '../support/script';

const BOTH = { interprocessor: true, syncLine: true };
const INBOX = 0o40000;
const CHARACTER_TIME = (8 * SECOND) / 2400;

function started(steps, end, buffer) {
  const machine = startDeviceProgram({ steps, buffer, config: { ...BOTH, protect: false } });
  if (end) machine.apply({ kind: 'plug', end });
  return machine;
}
const wordsAt = ({ core }, first, length) => Array.from({ length }, (_, n) => core.peek(first + n));
const notesOf = (machine) => wordsAt(machine, NOTES, machine.core.peek(0o10) - NOTES + 1);
const feed = (machine, unit, words) => machine.apply({ kind: 'feed', unit, words });
const delay = (nanoseconds) => [`LAW -${Math.round(nanoseconds / 3200).toString(8)}`, 'IAC', 'SZA', 'JMP .-2', 'NOP'];
const timeWhen = (machine, holds) => {
  machine.shortcuts = false;
  machine.run(SECOND, holds);
  return machine.scheduler.elapsed;
};

describe('the DB99', () => {
  /** Each end cuts what it sends, and what it takes, into blocks of its own sizes. One of a single word goes by AC. */
  function talker(random, length) {
    const words = Array.from({ length }, () => random.below(1 << 18));
    const cuts = () => [0, 1, 2, 3 + random.below(200), 300 + random.below(length - 302), length - 1, length];
    const blocks = (at) => at.slice(1).map((end, n) => [at[n], end - at[n]]);
    const place = (address) => [...give('DAC 11', address - 1)];
    const sends = blocks(cuts()).map(([from, size]) => [
      size === 1 ? [place(BUFFER + from), 'LAC* 11', 'IPLD'] : [channel(0o22, size, BUFFER + from), 'IPBO'],
      waitFor('IPST'),
    ]);
    const takes = blocks(cuts()).map(([to, size]) =>
      size === 1
        ? [place(INBOX + to), waitFor('IPSR'), 'IPRD', 'DAC* 11']
        : [channel(0o26, size, INBOX + to), 'IPBI', waitFor('IPSB')],
    );
    return { words, sends, takes };
  }

  test.each([
    [1, 1, 1],
    [2, 1, 40],
    [3, 25, 1],
    [4, 3, 0.2],
  ])('seed %i: two machines at speeds of %d and %d exchange random blocks, halting now and then', (seed, ...speeds) => {
    const random = seeded(seed);
    const length = 5000 + random.below(4000);
    const [first, second] = [talker(random, length), talker(random, length)];
    const machines = [
      started([first.sends, first.takes], undefined, first.words),
      started([second.takes, second.sends], undefined, second.words),
    ];
    const timelines = new Map(machines.map((machine) => [machine, new Timeline(machine)]));
    const carry = join(...machines, (machine, input) => timelines.get(machine).apply(input));
    const stopped = new Set();
    for (let turn = 0; turn < 20_000 && (stopped.size > 0 || machines.some(({ running }) => running)); turn++) {
      for (const [n, machine] of machines.entries()) {
        const timeline = timelines.get(machine);
        if (random.chance(0.1) && (machine.running || stopped.has(machine))) {
          timeline.apply({ kind: 'run', run: stopped.delete(machine) || !stopped.add(machine) });
        }
        timeline.run(1 + speeds[n] * random.below(2e6));
      }
      if (random.chance(0.5)) carry();
    }
    expect(machines.map((machine) => wordsAt(machine, INBOX, length + 1))).toEqual([
      [...second.words, 0],
      [...first.words, 0],
    ]);
    // Each comes to the same state from its own history, with no partner, and through every time state.
    for (const [machine, timeline] of timelines) {
      const end = saveMachine(machine);
      timeline.seek(0);
      expect(machine.core.peek(INBOX + 5)).toBe(0);
      machine.shortcuts = seed !== 1;
      timeline.seek(timeline.history.head);
      expect(saveMachine(machine)).toEqual(end);
    }
  });

  test.each([
    ['out', 181_000, [channel(0o22, 1000, BUFFER), 'IPBO', 'JMP .'], 0o23, BUFFER],
    ['in', 250_000, [channel(0o26, 1000, INBOX), 'IPBI', 'JMP .'], 0o27, INBOX],
  ])("moves a block %s at the manual's %i words a second", (_, rate, steps, cell, first) => {
    const machine = started(steps);
    feed(machine, 'buffer', new Array(1000).fill(1));
    const [from, to] = [50, 950].map((n) => timeWhen(machine, () => machine.core.peek(cell) >= first + n));
    expect((900 * SECOND) / (to - from) / rate).toBeCloseTo(1, 3);
  });

  test('sends and takes at once through a loopback plug, no faster than its seven cycles allow', () => {
    const words = Array.from({ length: 5000 }, (_, n) => n + 1);
    const both = [channel(0o22, 5000, BUFFER), channel(0o26, 5000, INBOX), 'IPBI', 'IPBO'];
    const machine = started([both, waitFor('IPSB'), waitFor('IPST')], 'loopback', words);
    expect(runToHalt(machine)).toBeGreaterThan(5000 * 7000);
    expect([machine.running, wordsAt(machine, INBOX, 5000)]).toEqual([false, words]);
  });

  test('raises the sent flag only when the word has been taken, which CAF does not do', () => {
    const steps = [
      give('IPLD', 0o123456),
      waitFor('IPSR'),
      delay(1e5),
      noteSkip('IPST'),
      note('IPRD'),
      waitFor('IPST'),
    ];
    const again = [
      give('IPLD', 7),
      waitFor('IPSR'),
      'CAF',
      waitFor('IPSR'),
      note('IPRD'),
      delay(1e5),
      noteSkip('IPSR'),
    ];
    const machine = started([steps, again], 'loopback');
    runToHalt(machine);
    expect(notesOf(machine)).toEqual([0, 0o123456, 7, 0]);
  });

  test('keeps a word until there is a far end, and ends a block that loses it', () => {
    const machine = started([noteSkip('IPSC'), channel(0o22, 5000, BUFFER), 'IPBO', waitFor('IPST'), noteSkip('IPSC')]);
    runToHalt(machine, 1);
    expect(machine.devices.buffer.outgoing.total).toBe(0);
    machine.apply({ kind: 'plug', end: 'partner' });
    runToHalt(machine, 1);
    expect([machine.running, machine.devices.buffer.outgoing.total]).toEqual([true, 4096]);
    machine.apply({ kind: 'plug', end: 'none' });
    runToHalt(machine, 1);
    expect([machine.running, notesOf(machine)]).toEqual([false, [0, 0]]);
  });

  test.each([
    ['buffer', [], 0],
    ['buffer', ['IPEI', 'IPDI'], 0],
    ['buffer', ['IPEI'], 0o60],
    ['line', [], 0],
    ['line', ['LNON'], 0o62],
  ])('a word at the %s after %j asks for API channel %i', (unit, steps, wanted) => {
    const machine = started([steps, 'JMP .']);
    feed(machine, unit, [1]);
    machine.run(SECOND);
    expect(machine.io.channelAt(2) || machine.io.channelAt(3)).toBe(wanted);
  });
});

describe('the DP09A', () => {
  const sendAll = (pause) => ['LOOP=.', 'LAC (125', 'LNLD', waitFor('LNST'), pause, 'JMP LOOP'];
  const takeAll = ['LNON', waitFor('LNSR'), 'LNRD', 'DAC* 10', 'JMP .-4'];

  test.each([2400, 300])('sends %i bits a second, with none between its characters', (rate) => {
    const machine = started(sendAll([]));
    machine.apply({ kind: 'line-settings', change: { rate } });
    const { outgoing } = machine.devices.line;
    const [from, to] = [1, 11].map((n) => timeWhen(machine, () => outgoing.total >= n));
    expect((80 * SECOND) / (to - from) / rate).toBeCloseTo(1, 4);
  });

  const pause = (characters) => [
    ...give('DAC 17', -Math.round((characters * CHARACTER_TIME) / 3200)),
    'ISZ 17',
    'JMP .-1',
  ];

  test.each([
    [0.95, true],
    [1.05, false],
  ])("gives the manual's one character time to load and to read: %d of it is soon enough, %s", (late, isInTime) => {
    const sender = started(sendAll(pause(late)));
    sender.run(21.5 * CHARACTER_TIME);
    expect(sender.devices.line.outgoing.total === 21).toBe(isInTime);

    const receiver = started([
      'LNON',
      waitFor('LNSR'),
      pause(late),
      note('LNRD'),
      noteSkip('LNSO'),
      'LNCO',
      noteSkip('LNSO'),
    ]);
    feed(receiver, 'line', [1, 2, 3]);
    runToHalt(receiver);
    expect(notesOf(receiver)).toEqual(isInTime ? [1, 0, 0] : [2, 1, 0]);
  });

  test('is full duplex', () => {
    const machine = started(['LNON', 'LNLD', 'LOOP=.', 'LNSR', 'SKP', 'LNRD', 'LNST', 'SKP', 'LNLD', 'JMP LOOP']);
    feed(machine, 'line', new Array(400).fill(1));
    machine.run(SECOND + CHARACTER_TIME / 2);
    const { incoming, outgoing, state } = machine.devices.line;
    expect([incoming.taken, outgoing.total, state.overrun]).toEqual([300, 300, false]);
  });

  test('loses nothing to a receiver that is slower, or halted', () => {
    const [sender, receiver] = [started(['LOOP=.', 'LAC* 11', 'LNLD', waitFor('LNST'), 'JMP LOOP']), started(takeAll)];
    sender.apply({ kind: 'deposit', address: 0o11, words: [BUFFER - 1] });
    const carry = join(sender, receiver);
    for (let turn = 0; turn < 200; turn++) {
      if (turn % 40 === 10 || turn % 40 === 20) receiver.apply({ kind: 'run', run: turn % 40 === 20 });
      sender.run(SECOND / 10);
      receiver.run(SECOND / 100);
      carry();
    }
    const heard = notesOf(receiver);
    expect(heard.length).toBeGreaterThan(400);
    expect(heard).toEqual(wordsAt(sender, BUFFER, heard.length).map((word) => word & 0o377));
  });

  test('flips as many bits as its noise says, the same ones in every run, and shows which', () => {
    const [one, other] = [0, 1].map(() => {
      const machine = started(takeAll);
      machine.apply({ kind: 'line-settings', change: { noise: 20 } });
      feed(machine, 'line', new Array(2500).fill(0));
      machine.run(9 * SECOND);
      return machine;
    });
    const heard = notesOf(one);
    const flips = heard
      .map((code) => code.toString(2))
      .join('')
      .replaceAll('0', '').length;
    expect([heard.length, Math.round(flips / 100), notesOf(other)]).toEqual([2500, 4, heard]);
    const { received, spoilt } = one.devices.line.report();
    expect([received.characters.map(({ flipped }) => flipped), spoilt]).toEqual([
      heard.slice(-16),
      heard.filter(Boolean).length,
    ]);
  });

  test("has the caller's settings at both ends, and then the latest", () => {
    const machines = [build(BOTH), build(BOTH)];
    const noises = () => machines.map(({ devices }) => devices.line.state.settings.noise);
    machines[0].apply({ kind: 'line-settings', change: { noise: 5 } });
    const carry = join(...machines);
    carry();
    expect(noises()).toEqual([5, 5]);
    machines[1].apply({ kind: 'line-settings', change: { noise: 9 } });
    carry();
    carry();
    expect(noises()).toEqual([9, 9]);
  });
});

describe('a saved machine', () => {
  test('from before the data link opens without it, and can have it fitted', () => {
    const machine = machineFrom(
      unpackMachine(new Machine(), readFileSync(`${ROOT}/tests/fixtures/formats/machine-v1.pdp15`)),
    );
    expect([machine.config.interprocessor, machine.config.syncLine]).toEqual([false, false]);
    machine.apply({ kind: 'configure', config: { ...machine.config, ...BOTH } });
    feed(machine, 'buffer', [5]);
    press(machine, 'reset');
    machine.run(SECOND);
    expect(machine.io.skips(0o702201)).toBe(true);
  });

  test('of version 1 with words on its cable opens, and takes them', () => {
    const file = readFileSync(`${ROOT}/tests/fixtures/formats/machine-v1-data-link.pdp15`);
    const machine = machineFrom(unpackMachine(new Machine(), file));
    machine.run(SECOND);
    expect([wordsAt(machine, INBOX, 900), notesOf(machine)]).toEqual([wordsAt(machine, BUFFER, 900), [0o252]]);
  });

  test('goes on in the middle of a block and of a character', () => {
    const both = [channel(0o22, 900, BUFFER), channel(0o26, 900, INBOX), 'LNON', give('LNLD', 0o252), 'IPBI', 'IPBO'];
    const machine = started([both, waitFor('LNSR'), note('LNRD')], 'loopback');
    machine.run(4e6);
    const copy = machineFrom(unpackMachine(new Machine(), packMachine(saveMachine(machine))));
    expect(copy.core.peek(INBOX + 899)).toBe(0);
    for (const one of [machine, copy]) one.run(SECOND);
    expect([saveMachine(copy), notesOf(copy)]).toEqual([saveMachine(machine), [0o252]]);
  });
});

describe('a script', () => {
  const echo = (ready, read, send, sent) =>
    `\tLNON\nL\t${ready}\n\tJMP L\n\t${read}\n\tIAC\n\t${send}\n\t${sent}\n\tJMP .-1\n\tJMP L\n`;
  const files = {
    'buffer.mac': echo('IPSR', 'IPRD', 'IPLD', 'IPST'),
    'line.mac': echo('LNSR', 'LNRD', 'LNLD', 'LNST'),
    words: wordImage([0o777776, 5]),
    text: 'b\n',
  };
  const through = (unit, feeding) =>
    runScript(`option ${unit} on\nload ${unit}.mac\npress cont\n${feeding}\nwait 1\nsave ${unit} out`, files);

  test('feeds and records either device', () => {
    expect(through('buffer', 'feed buffer 1 10.\nmount buffer words').written.out).toEqual(
      wordImage([2, 11, 0o777777, 6]),
    );
    const { written } = through('line', 'feed line "HAL" 0\nmount line text\nmount line text text');
    expect([...written.out]).toEqual([...Buffer.from('IBM\x01c\x0b'), 0o343, 0o216, 0o13]);
  });

  test.each([
    ['feed line 1', /^1: this machine has no synchronous line/],
    ['feed line 400', /too large for a character/],
    ['feed buffer', /something is missing/],
    ['option buffer on\nmount buffer text', /^2: text: it does not hold one 18-bit word/],
    ['option line on\nmount line big', /^2: big: at most 65,536 words/],
    ['option line on\nmount line half\nmount line half', /^3: at most 65,536 words/],
    ['line noise 6%', /from 0% to 5%/],
    ['line noise 1', /from 0% to 5%/],
    ['line rate 9600', /there are: 2400 300 10/],
    ['plug partner', /there is no far end "partner"/],
  ])('%j is refused', (script, complaint) => {
    const { error } = runScript(script, { ...files, big: new Uint8Array(70_000), half: new Uint8Array(40_000) });
    expect(error).toMatch(complaint);
  });

  test("that was recorded with a partner takes the partner's place", () => {
    const machine = started([waitFor('IPSR'), note('IPRD'), 'IPLD', waitFor('IPST')]);
    const timeline = new Timeline(machine);
    const recording = (timeline.witness = new Recording(machine, 0));
    const far = started([give('IPLD', 0o4321), waitFor('IPSR'), 'IPRD']);
    const carry = join(far, machine, (one, input) => (one === far ? far : timeline).apply(input));
    for (let turn = 0; turn < 5; turn++) {
      for (const one of [far, timeline]) one.run(1e6);
      carry();
    }
    const { script, files } = recording.finish(timeline.at);
    const played = runScript(script, files);
    expect([played.error, played.machine.running, notesOf(played.machine)]).toEqual([undefined, false, [0o4321]]);
  });
});
