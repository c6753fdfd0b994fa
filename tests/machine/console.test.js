import { describe, expect, test } from 'vitest';
import { LAMP, LAMP_ROWS, readLamps } from '../../src/machine/console/lamps';
import { POSITIONS, READ_POSITION } from '../../src/machine/console/registers';
import { readInFrames } from '../../src/media/paper-tape/frames';
import { I, INDIRECT, SECOND, build, flip, mount, press, runToHalt, start } from '../support/machine';

function litLamps(machine) {
  const rows = new Int32Array(LAMP_ROWS);
  readLamps(machine, rows);
  return [...rows].flatMap((row, n) =>
    [...Array(18).keys()].filter((bit) => row & (0o400000 >> bit)).map((bit) => 18 * n + bit),
  );
}

describe('DEPOSIT and EXAMINE', () => {
  test('work through memory with OA, and leave PC alone', () => {
    const machine = build();
    flip(machine, { address: 0o7777, data: 0o123456 });
    press(machine, 'deposit-this');
    flip(machine, { data: 0o654321 });
    press(machine, 'deposit-next');
    expect(machine.cpu).toMatchObject({ oa: 0o10000, mo: 0o654321, mi: 0o654321, pc: 0 });
    press(machine, 'examine-this');
    expect(machine.cpu).toMatchObject({ oa: 0o7777, mi: 0o123456 });
    press(machine, 'examine-next');
    expect(machine.cpu.mi).toBe(0o654321);
  });

  test('do not spoil an instruction that is half done', () => {
    const machine = build({}, { 0o100: [I.LAC | 0o200, I.HLT], 0o200: 5, 0o300: 7 });
    flip(machine, { singStep: true });
    runToHalt(start(machine));
    flip(machine, { singStep: false, address: 0o300 });
    press(machine, 'examine-this');
    expect(machine.cpu.mi).toBe(7);
    press(machine, 'cont');
    runToHalt(machine);
    expect(machine.cpu.ac).toBe(5);
  });

  test('find nothing where there is no memory', () => {
    const machine = build({ memoryK: 4 });
    flip(machine, { address: 0o10000, data: 1 });
    press(machine, 'deposit-this');
    press(machine, 'examine-this');
    expect(machine.cpu).toMatchObject({ mi: 0, absentMemory: true });
  });
});

describe('the other keys', () => {
  test('START applies BANK MODE and PROT, and clears nothing', () => {
    const machine = build();
    machine.cpu.ac = 5;
    flip(machine, { bankMode: true, prot: true });
    expect(start(machine).cpu).toMatchObject({ pc: 0o100, ac: 5, bank: true, user: true, run: true });
  });

  test('EXEC executes the switches and halts, with PC unchanged unless it jumps', () => {
    const machine = build({}, { 0o200: 42 });
    machine.cpu.pc = 0o100;
    for (const [data, pc] of [
      [I.LAC | 0o200, 0o100],
      [I.SKP, 0o101],
      [I.JMP | 0o300, 0o300],
    ]) {
      flip(machine, { data });
      press(machine, 'exec');
      runToHalt(machine);
      expect(machine.cpu).toMatchObject({ ac: 42, pc, run: false });
    }
  });

  test('RESET clears all but PC and core', () => {
    const machine = start(build({}, { 0o100: [I.CLC, I.PAX, I.LMQ, I.STL, I.CLON, I.ION, I.HLT] }));
    runToHalt(machine);
    press(machine, 'reset');
    expect(machine.cpu).toMatchObject({ pc: 0o107, ac: 0, xr: 0, mq: 0, link: 0, piEnabled: false });
    expect([machine.devices.clock.state.enabled, machine.core.peek(0o100)]).toEqual([false, I.CLC]);
  });

  test('only STOP acts while running, at the end of an instruction', () => {
    const machine = start(build({}, { 0o100: [I.ISZ | 0o200, I.JMP | 0o100] }));
    machine.run(900);
    for (const key of ['reset', 'deposit-this', 'start', 'exec', 'read-in']) press(machine, key);
    expect([machine.running, machine.cpu.busy, machine.core.peek(0o100)]).toEqual([true, true, I.ISZ | 0o200]);
    press(machine, 'stop');
    runToHalt(machine);
    expect([machine.cpu.pc, machine.core.peek(0o200)]).toEqual([0o101, 1]);
  });

  test('an endless XCT ignores STOP, and ends on STOP with RESET', () => {
    const machine = start(build({}, { 0o100: I.XCT | 0o100 }));
    machine.run(1e6);
    press(machine, 'stop');
    machine.run(1e6);
    expect(machine.running).toBe(true);
    press(machine, 'reset');
    expect(machine.running).toBe(false);
  });
});

describe('READ IN', () => {
  const readIn = (machine, address) => (flip(machine, { address }), press(machine, 'read-in'), runToHalt(machine));

  test('reads frame by frame, passes over a title, stores its last word and executes it', () => {
    const machine = build();
    mount(machine, [0, 0, 0o77, 0o41, ...readInFrames([I.IAC, I.HLT, I.JMP | 0o100]), 0]);
    flip(machine, { address: 0o100 });
    press(machine, 'read-in');
    machine.run((7.5 * SECOND) / 300);
    expect([machine.devices.reader.state.position, machine.core.peek(0o100), machine.core.peek(0o101)]).toEqual([
      7,
      I.IAC,
      0,
    ]);
    runToHalt(machine);
    expect([machine.cpu.ac, machine.cpu.pc, machine.core.peek(0o102)]).toEqual([1, 0o102, I.JMP | 0o100]);
  });

  test('does not store a last word that would leave the bank, and jumps within the page before it', () => {
    const machine = build();
    mount(machine, readInFrames([I.HLT, I.JMP | 0o7777]));
    readIn(machine, 0o17777);
    expect([machine.core.peek(0o20000), machine.cpu.pc]).toEqual([0, 0o10000]);
  });

  test('pressed again, loads the second program of a tape', () => {
    const machine = build();
    const program = (value) => readInFrames([I.LAW | value, I.HLT, I.JMP | 0o100]);
    mount(machine, [...program(1), 0, 0, 0, ...program(2)]);
    const results = [1, 2].map(() => (readIn(machine, 0o100), machine.cpu.ac));
    expect(results).toEqual([I.LAW | 1, I.LAW | 2]);
  });

  test('waits for tape, until some comes or STOP', () => {
    const machine = build();
    readIn(machine, 0o100);
    expect(machine.console.readIn.starved).toBe(true);
    mount(machine, readInFrames([5, I.HLT]));
    runToHalt(machine);
    expect([machine.running, machine.core.peek(0o100)]).toEqual([false, 5]);
  });
});

describe('REPT', () => {
  test.each([1, 100, 10_000])('repeats DEPOSIT NEXT at %i Hz', (repeatHz) => {
    const machine = build();
    flip(machine, { rept: true, repeatHz, data: 7 });
    press(machine, 'deposit-next');
    machine.run(2.00001 * SECOND);
    expect([machine.cpu.oa, machine.core.peek(machine.cpu.oa)]).toEqual([1 + 2 * repeatHz, 7]);
  });

  test.each([
    ['start', {}],
    ['cont', { singInst: true }],
    ['exec', { data: I.IAC }],
  ])('repeats %s until STOP', (key, switches) => {
    const machine = build({}, { 0: key === 'start' ? [I.IAC, I.HLT] : new Array(50).fill(I.IAC) });
    flip(machine, { rept: true, repeatHz: 10, ...switches });
    press(machine, key);
    machine.run(0.95 * SECOND);
    press(machine, 'stop');
    machine.run(SECOND);
    expect(machine.cpu.ac).toBe(10);
  });

  test('ends when the rocker is turned off', () => {
    const machine = build();
    flip(machine, { rept: true, repeatHz: 10 });
    press(machine, 'examine-next');
    machine.run(0.25 * SECOND);
    flip(machine, { rept: false });
    machine.run(SECOND);
    expect(machine.cpu.oa).toBe(3);
  });

  test('with SING STEP and CONT, a CLSF loop still sees the clock flag', () => {
    const machine = build({}, { 7: 0o777770, 0: [I.CLON, I.CLSF, I.JMP | 1, I.CLC, I.JMP | 4] });
    flip(machine, { rept: true, repeatHz: 100, singStep: true });
    press(machine, 'cont');
    machine.run(SECOND);
    expect(machine.cpu.ac).toBe(0o777777);
  });
});

describe('HALT LOOP', () => {
  test('repeats one instruction until STOP, and then goes on from it', () => {
    const machine = build({}, { 0o100: [I.IAC, I.HLT] });
    flip(machine, { haltLoop: true, singInst: true });
    start(machine).run(100 * 800);
    press(machine, 'stop');
    expect(machine.cpu).toMatchObject({ ac: 100, pc: 0o101, run: false });
  });

  test('lets the program run on when the SING rocker is turned off, and does not come back', () => {
    const machine = build({}, { 0o100: [I.IAC, I.JMP | 0o101] });
    flip(machine, { haltLoop: true, singInst: true });
    start(machine).run(3 * 800);
    flip(machine, { singInst: false });
    machine.run(1e5);
    flip(machine, { singInst: true });
    machine.run(1e5);
    expect(machine.cpu.ac).toBe(4);
  });

  test('repeats one time state, until it is turned off', () => {
    const machine = build({}, { 0o100: I.TAD | 0o200, 0o200: 2 });
    flip(machine, { singTime: true });
    runToHalt(start(machine));
    for (let state = 0; state < 4; state++) (press(machine, 'cont'), runToHalt(machine));
    flip(machine, { haltLoop: true });
    press(machine, 'cont');
    machine.run(9 * 250);
    flip(machine, { haltLoop: false });
    runToHalt(machine);
    expect(machine.cpu).toMatchObject({ ac: 20, pc: 0o101, time: 3, run: false });
  });
});

describe('power', () => {
  test('off darkens the panel and loses the registers, but core keeps its contents', () => {
    const machine = start(build({}, { 0o100: [I.CLC, I.JMP | 0o101] }));
    machine.run(1e6);
    flip(machine, { power: false });
    press(machine, 'start');
    expect([litLamps(machine), machine.running]).toEqual([[], false]);
    flip(machine, { power: true });
    expect(litLamps(machine)).toEqual([LAMP.power, LAMP.indexMode]);
    expect([machine.cpu.pc, machine.core.peek(0o100)]).toEqual([0, I.CLC]);
  });
});

describe('what the panel shows', () => {
  function tour() {
    const program = [
      ...[I.CLON, I.LAC | 0o10200, I.PAX, I.PAL, I.LAC | INDIRECT | 0o10, I.CLC, I.STL, I.MUL, 0o123, I.EBA, I.SPE],
      ...[I.LAC | 0o201, I.ISA, I.LAC | 0o202, I.ION, I.TLS, I.JMP | 0o120],
    ];
    const handler = [I.TCF, I.LAC | 0o203, I.ISA, I.MPEU, I.NOP, I.JMP | 6];
    const machine = build({ parity: true }, { 1: handler, 0o100: program, 0o200: [5, 0o400000, 0o101, 0o400377] });
    machine.apply({ kind: 'parity-error', address: 0o202 });
    flip(machine, { parityError: true });
    return start(machine);
  }

  function watch(machine, look) {
    for (let state = 0; state < 200_000 && machine.scheduler.now < 0.11 * SECOND; state++) {
      const { period } = machine.waitLoop;
      machine.run(period ? Math.max(1, machine.scheduler.nextDue - machine.scheduler.now - 5000) : 1);
      look();
    }
  }

  test('every one of the 24 positions changes as a program runs', () => {
    const machine = tour();
    const seen = new Map(POSITIONS.map((position) => [position, new Set()]));
    watch(machine, () => POSITIONS.forEach((position) => seen.get(position).add(READ_POSITION[position](machine))));
    expect(POSITIONS.filter((position) => seen.get(position).size < 2)).toEqual([]);
    expect(POSITIONS).toHaveLength(24);
  });

  test('every lamp is lit by something', () => {
    const machine = tour();
    machine.core.poke(0, 0);
    const lit = new Set();
    watch(machine, () => litLamps(machine).forEach((lamp) => lit.add(lamp)));
    expect([...Array(LAMP.protect + 1).keys()].filter((lamp) => !lit.has(lamp))).toEqual([]);
  });

  test('the buses carry the addition of a TAD', () => {
    const machine = build({}, { 0o100: [I.LAW | 1, I.TAD | 0o200, I.HLT], 0o200: 0o20005 });
    start(machine).run(800 + 1600);
    const shown = ['CBU', 'ABU', 'BBU', 'SUM', 'SFT', 'MA', 'MB'].map((position) => READ_POSITION[position](machine));
    expect(shown).toEqual([0o760001, 0o760001, 0o20005, 6, 6, 0o200, 0o20005]);
  });
});
