// The engine in Node, beside SIMH.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, lacksShared, sharedBytes, sharedPath } from '../support/needs.js';
import { runSimh } from '../support/simh.js';
import { median, report, secondsFor } from './measure.js';
import { FOCAL_LINE, LOOPS } from './workloads.js';

const ROUNDS = 3;
const SECOND = 1e9;

function loaded(engine, image, config) {
  const machine = new engine.Machine(config);
  for (const input of engine.inputsToLoad(image, machine.config)) machine.apply(input);
  return machine;
}

/** FOCAL, with the line typed and its RETURN still to come. */
function focalAtTheLine(engine) {
  const machine = new engine.Machine();
  machine.apply({ kind: 'mount-tape', tape: sharedBytes('media/focal/focal15.bin'), label: '' });
  machine.apply({ kind: 'switches', switches: { address: 0o17720 } });
  machine.apply({ kind: 'press', key: 'read-in' });
  machine.run(100 * SECOND);
  machine.apply({ kind: 'type', text: FOCAL_LINE, byHand: false });
  machine.run(20 * SECOND);
  return machine;
}

function secondsOnSimhRun(script) {
  const folder = mkdtempSync(join(tmpdir(), 'pdp15-bench-'));
  writeFileSync(join(folder, 'bench.ops'), script);
  const seconds = secondsFor(() => {
    if (spawnSync(sharedPath('tools/simh-run'), [join(folder, 'bench.ops')]).status !== 0)
      throw new Error('simh-run failed');
  });
  rmSync(folder, { recursive: true });
  return seconds;
}

/** Each workload has a machine that is ready to go, and a way to time the same work on SIMH. */
export function workloads(engine) {
  const loops = Object.entries(LOOPS).map(([name, source]) => {
    const { image } = engine.assembleOrThrow(source);
    const deposits = image.blocks.flatMap(({ origin, words }) =>
      words.map((word, n) => `d ${(origin + n).toString(8)} ${word.toString(8)}`),
    );
    const simh = (...commands) => secondsFor(() => runSimh(['d bankm_init 0', ...deposits, ...commands]));
    return {
      name,
      state: engine.saveMachine(loaded(engine, image)),
      go: { kind: 'press', key: 'cont' },
      done: (machine) => !machine.running,
      onSimh: () => simh('go 100') - simh(),
    };
  });
  if (lacksShared) return loops;
  // The same keys, with a loop of one turn, take out the time that SIMH's driver spends loading and typing.
  const script = (line) =>
    `mount reader ${sharedPath('media/focal/focal15.bin')}\nswitch address 17720\npress read-in\nexpect "*"\ntype "${line}\\r"\nexpect "\\n*"\n`;
  const focal = {
    name: 'long FOCAL computation',
    state: engine.saveMachine(focalAtTheLine(engine)),
    go: { kind: 'type', text: '\r', byHand: false },
    done: ({ devices }) => devices.teletype.paper.lines.length === 4 && devices.teletype.paper.column === 1,
    onSimh: () => secondsOnSimhRun(script(FOCAL_LINE)) - secondsOnSimhRun(script(FOCAL_LINE.replace('20000', '00001'))),
  };
  return [...loops, focal];
}

function restored(engine, state) {
  const machine = new engine.Machine();
  engine.restoreMachine(machine, state);
  return machine;
}

/** Notes each workload's emulated and headless seconds in it, for the page to be compared with. */
export function speedBesideSimh(engine, all) {
  for (const workload of all) {
    const rounds = Array.from({ length: ROUNDS }, () => {
      const machine = restored(engine, workload.state);
      machine.apply(workload.go);
      const ours = secondsFor(
        () => (workload.emulated = machine.run(3600 * SECOND, () => workload.done(machine)) / SECOND),
      );
      return { ours, theirs: workload.onSimh() };
    });
    workload.headless = median(rounds.map(({ ours }) => ours));
    report(`${workload.name}: times a real PDP-15`, workload.emulated / workload.headless, 'x');
    report(`${workload.name}: times SIMH`, median(rounds.map(({ ours, theirs }) => theirs / ours)), 'x', ['>=', 1]);
  }
}

/** What is left when the fast path cannot be used, as in the KT15's user mode. */
export function timeStateSpeed(engine, [{ state, go }]) {
  const machine = restored(engine, state);
  machine.shortcuts = false;
  machine.apply(go);
  machine.run(SECOND);
  report('time-state engine alone: times a real PDP-15', 5 / secondsFor(() => machine.run(5 * SECOND)), 'x');
}

/** The worst case for rewind: 128K words, all of them changing. */
export function rewind(engine) {
  const { image } = engine.assembleOrThrow(
    'A\tLAC (200\n\tPAX\n\tLAC (377777\n\tPAL\nB\tISZ 0,X\n\tNOP\n\tAXS 1\n\tJMP B\n\tJMP A',
  );
  const liveOf = (speed, clock) => {
    const live = new engine.LiveMachine(loaded(engine, image, { ...engine.STANDARD_CONFIG, memoryK: 128 }), clock);
    live.pacer.speed = speed;
    live.input({ kind: 'press', key: 'cont' });
    return live;
  };
  const memory = () => (
    globalThis.gc(),
    globalThis.gc(),
    process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
  );

  const before = memory();
  let skipped = 0;
  for (const [name, speed, clock] of [
    ['true speed', 1, () => performance.now() + skipped],
    ['unthrottled', Infinity, () => performance.now()],
  ]) {
    const live = liveOf(speed, clock);
    const { timeline } = live;
    let recording = 0;
    const checkpoint = timeline.checkpoint.bind(timeline);
    timeline.checkpoint = () => (recording += secondsFor(checkpoint));
    const total = secondsFor(() => {
      while (timeline.at < (speed === 1 ? 120 : 900) * SECOND) ((skipped += 16), live.tick(), live.snapshot(0));
    });
    live.input({ kind: 'press', key: 'stop' });
    report(`rewind, ${name}: reach`, (timeline.history.head - timeline.history.oldest) / SECOND, 's', ['>=', 60]);
    report(`rewind, ${name}: memory`, (memory() - before) / 1e6, 'MB', ['<', 64]);
    if (speed !== 1)
      report('rewind: share of unthrottled time spent recording', (100 * recording) / total, '%', ['<', 10]);
    const stepBack = () =>
      secondsFor(() => (live.travel(() => live.debugger.stepBack('instruction')), live.debugger.trace()));
    const steps = [0, 20, 40, 59].flatMap((ago) => {
      live.travel(() => timeline.seek(timeline.history.head - ago * SECOND));
      return [stepBack(), stepBack(), stepBack()];
    });
    report(`rewind, ${name}: slowest of 12 steps back`, 1000 * Math.max(...steps), 'ms', ['<', 50]);
  }
}

export function checkout() {
  const script = sharedPath('scripts/dos15-checkout.ops');
  const time = (program, ...args) =>
    secondsFor(() => {
      if (spawnSync(program, [...args, script]).status !== 0) throw new Error(`${program} failed`);
    });
  const [ours, theirs] = [
    time(process.execPath, join(ROOT, 'dist/cli/main.js'), 'run'),
    time(sharedPath('tools/simh-run')),
  ];
  report("DOS-15's checkout", ours, 's');
  report("DOS-15's checkout: times as long as on SIMH", ours / theirs, 'x', ['<', 2]);
}
