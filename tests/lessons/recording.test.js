import { expect, test } from 'vitest';
import { Recording } from '../../src/lessons/recording';
import { LiveMachine } from '../../src/worker/live-machine';
import { I, build, paperOf } from '../support/machine';
import { runScript } from '../support/script';

function record(machine, act) {
  let now = 0;
  const live = new LiveMachine(machine, () => now);
  live.pacer.speed = 0.01;
  live.record(new Recording(machine, 0));
  const input = (one, milliseconds = 50) => (live.input(one), (now += milliseconds), live.tick());
  act({
    input,
    live,
    flip: (switches) => input({ kind: 'switches', switches }),
    press: (key) => input({ kind: 'press', key }),
  });
  return live.recording.finish(live.timeline.at);
}

function expectSameResult(machine, { script, files }) {
  const { machine: replayed, error } = runScript(script, files);
  expect(error).toBeUndefined();
  const summary = (one) => [one.cpu, one.switches, paperOf(one), [...one.core.cells.subarray(0, 512)]];
  expect(summary(replayed)).toEqual(summary(machine));
}

test('work at a new console reads as a plain script, and gives the same machine', () => {
  const machine = build();
  const recorded = record(machine, ({ flip, press }) => {
    flip({ data: I.CLC });
    press('deposit-this');
    flip({ data: I.HLT, singInst: true });
    press('deposit-next');
    press('start');
    flip({ rotary: 1 });
  });
  expect(recorded.script.split('\n').slice(1, -1)).toEqual([
    ...['switch data 750001', 'press deposit-this', 'switch data 740040', 'switch sing-inst on'],
    ...['press deposit-next', 'press start', 'run', 'switch register PC'],
  ]);
  expectSameResult(machine, recorded);
});

test('a running program, typing, a tape and a rewind are all reproduced', () => {
  const machine = build({}, { 0: [I.RSA, I.KSF, I.JMP | 1, I.KRB, I.ISZ | 0o100, I.JMP | 0] });
  const recorded = record(machine, ({ input, press, live }) => {
    input({ kind: 'mount-tape', tape: Uint8Array.of(1, 2, 3), label: 'three' });
    press('start');
    input({ kind: 'type', text: 'A"', byHand: true }, 250);
    input({ kind: 'switches', switches: { data: 5 } }, 250);
    live.travel(() => live.debugger.stepBack('instruction'));
    press('cont');
    press('stop');
  });
  expect(paperOf(machine)).toBe('A"');
  expectSameResult(machine, recorded);
});
