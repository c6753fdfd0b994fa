import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { assembleOrThrow } from '../../src/assembler/assemble';
import { Debugger } from '../../src/debugger/debugger';
import { LEAST_REACH, MAX_CHECKPOINTS } from '../../src/debugger/history';
import { Timeline } from '../../src/debugger/timeline';
import { inputsToLoad } from '../../src/machine/load-image';
import { saveMachine } from '../../src/machine/saved-state';
import { LiveMachine } from '../../src/worker/live-machine';
import { SECOND, build, paperOf } from '../support/machine';

function debugging(source) {
  const machine = build({ memoryK: 4 });
  const timeline = new Timeline(machine);
  const { image, symbols } = assembleOrThrow(source);
  for (const input of inputsToLoad(image, machine.config)) timeline.apply(input);
  const at = Object.fromEntries(symbols.map(({ name, value }) => [name, value]));
  const run = (seconds = 1) => (timeline.apply({ kind: 'run', run: true }), timeline.run(seconds * SECOND));
  return { machine, cpu: machine.cpu, timeline, tool: new Debugger(timeline), at, run };
}

function expectState(machine, state) {
  const now = saveMachine(machine);
  if (!isDeepStrictEqual(now, state)) expect(now).toEqual(state);
}

/** For each key, it reads a frame, and prints and punches the sum, with the clock stealing cycles. */
const BUSY = `
START	CLON
KEY	KSF
	JMP KEY
	KRS
	DAC* 10
	RSA
	RSF
	JMP .-1
	RRB
	MUL
	1
	LACQ
	PSA
	TLS
	JMP KEY
	.LOC 10
	777
	.END START`;

const CALLS = `
START	JMS OUTER
	5
AFTER	ISZ COUNT
	JMP START
DONE	HLT
OUTER	0
	LAC* OUTER
	ISZ OUTER
MIDDLE	JMS INNER
BACK	DAC RESULT
	JMP* OUTER
INNER	0
DEEP	TAD RESULT
	JMP* INNER
RESULT	0
COUNT	-3
	.END START`;

describe('going back n steps and forward n steps', () => {
  test.each(['time-state', 'major-state', 'instruction'])(
    'by %s gives identical states, with typing and tape between',
    (unit) => {
      const { machine, timeline, tool } = debugging(BUSY);
      timeline.apply({ kind: 'mount-tape', tape: new TextEncoder().encode('ABCDEFGHIJKLMNOP'), label: '' });
      const steps = { 'time-state': 220, 'major-state': 90, instruction: 50 }[unit];
      for (let step = 0; step < steps; step++) {
        if (step % 7 === 3) timeline.apply({ kind: 'type', text: 'K', byHand: true });
        if (step % 20 === 9) timeline.checkpoint();
        tool.step(unit);
        timeline.run(0.06 * SECOND);
      }
      const present = saveMachine(machine);
      expect(machine.devices.punch.state.tape.length).toBeGreaterThan(1);

      const passed = Array.from({ length: steps }, () => (tool.stepBack(unit), saveMachine(machine)));
      expect([machine.cpu.pc, paperOf(machine), machine.devices.reader.state.position]).toEqual([0o100, '', 0]);
      expect(() => tool.stepBack(unit)).toThrow('nothing was executed before this');
      for (const state of passed.toReversed()) {
        expectState(machine, state);
        tool.step(unit);
      }
      expectState(machine, present);
      expect(timeline.inPast).toBe(false);
    },
  );

  test('after a long fast run, each step back undoes exactly one instruction', () => {
    const { machine, cpu, timeline, tool, run } = debugging('A\tIAC\n\tJMP A');
    run(0.3);
    tool.step('instruction');
    const [present, count] = [saveMachine(machine), cpu.ac];
    for (let step = 0; step < 10; step++) tool.stepBack('instruction');
    expect(cpu.ac).toBe(count - 5);
    timeline.seek(Infinity);
    expectState(machine, present);
  });

  test('reset, step once, step back twice: the state after the reset', () => {
    const { machine, cpu, timeline, tool } = debugging('\tCLC\n\tHLT');
    timeline.apply({ kind: 'press', key: 'reset' });
    const { cpu: afterReset } = saveMachine(machine);
    tool.step('instruction');
    tool.stepBack('instruction');
    expect(() => tool.stepBack('instruction')).toThrow();
    expect({ ...cpu, run: false }).toEqual(afterReset);
  });
});

describe('breakpoints and watches', () => {
  test('stop the machine forwards, and a run back visits the same places in turn', () => {
    const { cpu, tool, at, run } = debugging(CALLS);
    tool.setTraps([{ kind: 'break', address: at.BACK }]);
    expect([1, 2, 3].map(() => (run(), [cpu.pc, cpu.ac]))).toEqual([5, 10, 15].map((sum) => [at.BACK, sum]));
    expect(tool.stoppedBy).toEqual({ kind: 'break', address: at.BACK });
    expect([1, 2].map(() => (tool.runBack(), [cpu.pc, cpu.ac]))).toEqual([10, 5].map((sum) => [at.BACK, sum]));
    expect(() => tool.runBack()).toThrow('no breakpoint or watch was met');
  });

  test.each([
    ['read', 'DEEP'],
    ['write', 'BACK'],
  ])('a %s watch stops after the instruction', (kind, label) => {
    const { cpu, tool, at, run } = debugging(CALLS);
    tool.setTraps([{ kind, address: at.RESULT }]);
    run();
    expect([cpu.run, cpu.pc]).toEqual([false, at[label] + 1]);
  });

  test('back to the last write finds it far behind, and stops in front of it', () => {
    const { machine, cpu, tool, at, run } = debugging('\tCLC\nCULPRIT\tDAC VICTIM\nA\tIAC\n\tJMP A\nVICTIM\t7');
    run(0.2);
    tool.backToWrite(at.VICTIM);
    expect([cpu.pc, machine.core.peek(at.VICTIM)]).toEqual([at.CULPRIT, 7]);
  });

  test('step over runs through nested calls and arguments; step out leaves one level', () => {
    const { cpu, timeline, tool, at } = debugging(CALLS);
    const finish = () => (timeline.run(SECOND), tool.tidy(), cpu.pc);
    tool.stepOver();
    expect(finish()).toBe(at.AFTER);
    expect(() => tool.stepOut()).toThrow('inside a subroutine');
    while (cpu.pc !== at.DEEP) tool.step('instruction');
    expect([1, 2].map(() => (tool.stepOut(), finish()))).toEqual([at.BACK, at.AFTER]);
  });
});

describe('the history', () => {
  test('keeps its reach within its count of checkpoints, however often they come', () => {
    const { machine, timeline, run } = debugging('\tCLON\n\tJMP .');
    run(0.1);
    for (let turn = 0; turn < 600; turn++) (timeline.run(SECOND / 4), timeline.checkpoint());
    const { checkpoints, head, oldest } = timeline.history;
    expect(checkpoints).toHaveLength(MAX_CHECKPOINTS);
    expect(head - oldest).toBeGreaterThanOrEqual(LEAST_REACH);
    timeline.seek(head - 60 * SECOND);
    expect(machine.core.peek(7)).toBe(Math.floor((60 * timeline.at) / SECOND));
  });

  test('stands still in the past; the rotary keeps the future, and any other input replaces it', () => {
    let now = 0;
    const machine = build({}, { 0: [0o740030, 0o600000] });
    const live = new LiveMachine(machine, () => now);
    for (let step = 0; step < 6; step++) live.travel(() => live.debugger.step('instruction'));
    live.travel(() => [1, 2, 3, 4].forEach(() => live.debugger.stepBack('instruction')));
    now += 100;
    live.tick();
    live.input({ kind: 'switches', switches: { rotary: 3 } });
    expect([machine.cpu.ac, live.timeline.inPast]).toEqual([1, true]);
    live.input({ kind: 'set', register: 'ac', value: 100 });
    live.travel(() => live.debugger.step('instruction'));
    expect([machine.cpu.ac, machine.switches.rotary, live.timeline.inPast]).toEqual([101, 3, false]);
  });
});
