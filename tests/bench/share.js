// The worker's share of a core in the built page: at true speed, and while a program waits for a key.
import { sharedBytes, lacksShared } from '../support/needs.js';
import { report } from './measure.js';

const SECOND = 1e9;
const LOOPS = {
  'a counter in AC': 'A\tIAC\n\tJMP A',
  'nothing but IOTs': 'A\tISZ N#\n\tIORS\n\tIOF\n\tTCF\n\tJMP A',
  'nothing but CALs': '\t.LOC 21\n\tJMP* 20\n\t.LOC 100\nA\tCAL\n\tIAC\n\tJMP A\n\t.END A',
};
const KEY_WAIT = '\tCLON\n\tKSF\n\tJMP .-1';

function running(engine, source) {
  const machine = new engine.Machine();
  const inputs = engine.inputsToLoad(engine.assembleOrThrow(source).image, machine.config);
  for (const input of [...inputs, { kind: 'run', run: true }]) machine.apply(input);
  return engine.saveMachine(machine);
}

function underWay(engine, { state, go }) {
  const machine = new engine.Machine();
  engine.restoreMachine(machine, state);
  machine.apply(go);
  machine.run(SECOND);
  return engine.saveMachine(machine);
}

/** DEC's checkout, as far as the given line and then so many seconds. */
function dos(engine, lastLine, seconds) {
  const script = new TextDecoder().decode(sharedBytes('scripts/dos15-checkout.ops'));
  const runner = new engine.ScriptRunner({ read: (path) => sharedBytes(`scripts/${path}`), print: () => {} });
  runner.run(`${script.slice(0, script.indexOf(lastLine))}${lastLine}\nwait ${seconds}.`);
  return engine.saveMachine(runner.machine);
}

export function shareCases(engine, workloads) {
  const focal = workloads.find(({ name }) => name.includes('FOCAL'));
  const working = [
    ...Object.entries(LOOPS).map(([name, source]) => [name, running(engine, source)]),
    ...workloads.filter(({ name }) => /XM15|FOCAL|FORTRAN/.test(name)).map((one) => [one.name, underWay(engine, one)]),
    ...(lacksShared ? [] : [["DOS-15's checkout", dos(engine, 'type "BATCH PR\\r"', 120)]]),
  ];
  const keyWait = running(engine, KEY_WAIT);
  const waiting = [
    ...['3 a second', '1,000 a second', 'True speed', 'Unthrottled'].map((speed) => [
      'a KSF loop, clock on',
      keyWait,
      speed,
    ]),
    ...(lacksShared ? [] : ['3 a second', 'True speed', 'Unthrottled'].map((speed) => ['FOCAL', focal.state, speed])),
    ...(lacksShared ? [] : [['DOS-15', dos(engine, 'expect "$"', 5), 'True speed']]),
  ];
  return [
    ...working.map(([name, state]) => ({ name: `true speed: ${name}`, state, speed: 'True speed', target: 8 })),
    ...waiting.map(([name, state, speed]) => ({
      name: `waiting: ${name}, ${speed.toLowerCase()}`,
      state,
      speed,
      target: 1.5,
    })),
  ];
}

export async function share({ withPage }, engine, workloads) {
  for (const { name, state, speed, target } of shareCases(engine, workloads)) {
    await withPage(async ({ pdp, page, watch }) => {
      await pdp.drop('bench.pdp15', engine.packMachine(state));
      await pdp.setSpeed(speed);
      await page.getByText('bench.pdp15 is open.').waitFor();
      report(name, (await watch(5)).load, '% core', ['<', target]);
    });
  }
}
