// The processor's data path, after figures 3-1 and 8-1 of the manual. What is lit comes from the engine's own
// gates and strobes, the same words that the console shows at M1 and M2.
import { octal } from '../../../isa/word';
import * as path from '../../../machine/cpu/datapath';
import { MAJOR_STATES, NO_STATE } from '../../../machine/cpu/state';
import { MEMORY_READ, MEMORY_REQUEST, MEMORY_WRITE } from '../../../machine/memory/core';
import type { Inspection } from '../../../worker/debug-requests';
import { useMachine } from '../../state/machine-store';
import { inspected } from '../inspected';
import './data-path.css';

const TOP_ROW = [
  ['ac', path.AC_TO_C, path.LOAD_AC],
  ['pc', path.PC_TO_C | path.STATE_TO_C, path.LOAD_PC],
  ['oa', path.OA_TO_C, path.LOAD_OA],
  ['xr', path.XR_TO_C, path.LOAD_XR],
  ['lr', path.LR_TO_C, path.LOAD_LR],
  ['mq', path.MQ_TO_C, path.LOAD_MQ],
  ['mo', 0, path.LOAD_MO],
] as const;
const ANY_TO_C = TOP_ROW.reduce((all, [, gate]) => all | gate, 0);
const ANY_LOAD = TOP_ROW.reduce((all, [, , strobe]) => all | strobe, 0);
const ANY_TO_B = path.MI_TO_B | path.ADDRESS_TO_B | path.POINTER_TO_B | path.ADDEND_TO_B;
const columnX = (column: number): number => 76 + 88 * column;

function Box({ x, y, name, value, lit }: { x: number; y: number; name: string; value: string; lit: unknown }) {
  return (
    <g className={lit ? 'box lit' : 'box'} data-part={name.split(' ')[0]}>
      <rect x={x - 39} y={y - 19} width="78" height="38" rx="4" />
      <text x={x} y={y - 5} className="name">
        {name}
      </text>
      <text x={x} y={y + 12}>
        {value}
      </text>
    </g>
  );
}

function BusLabel({ x, y, name, value, lit }: { x: number; y: number; name: string; value: number; lit: unknown }) {
  return (
    <text x={x} y={y} className={lit ? 'bus lit' : 'bus'}>
      {name} {lit ? octal(value) : ''}
    </text>
  );
}

function DataPath({ cpu, memoryBus, ioBus }: Inspection) {
  const switches = useMachine((state) => state.switches.data);
  const { gates, strobes } = cpu;
  const { activity } = memoryBus;
  const [fromC, fromB, loads] = [gates & ANY_TO_C, gates & ANY_TO_B, strobes & ANY_LOAD];
  const fromA = fromC || gates & (path.SWITCHES_TO_A | path.IO_BUS_TO_A | path.COMPLEMENT);
  const shift = `${strobes & path.SHIFT_LEFT ? '◀' : ''}${strobes & path.SHIFT_RIGHT ? '▶' : ''}`;
  const adder =
    gates & path.ADDER_AND ? 'AND' : gates & path.ADDER_XOR ? 'XOR' : gates & path.CARRY_IN ? 'A + B + 1' : 'A + B';
  const wires: [route: string, lit: unknown][] = [
    ...TOP_ROW.map(([, , strobe], n): [string, unknown] => [`M118 232H14V16H${columnX(n)}V31`, strobes & strobe]),
    ...TOP_ROW.slice(0, -1).map(([, gate], n): [string, unknown] => [`M${columnX(n)} 71V92H262V106`, gates & gate]),
    ['M262 128V166', fromC || gates & path.COMPLEMENT],
    ['M115 130H170V148H262V166', gates & path.SWITCHES_TO_A],
    ['M115 178H170V148H262V166', gates & path.IO_BUS_TO_A],
    ['M449 148H350V166', fromB],
    ['M306 204V232H198', gates || loads],
    ['M604 71V109', activity & (MEMORY_REQUEST | MEMORY_WRITE)],
    ['M561 148H529', activity & MEMORY_READ],
    ['M488 167V211', strobes & path.LOAD_IR],
  ];
  const captions = { ac: `AC · L ${cpu.link}`, mq: `MQ · SC ${octal(cpu.sc, 2)}` };
  const state = cpu.major === NO_STATE ? '' : `${MAJOR_STATES[cpu.major]} ${cpu.time}`;
  return (
    <figure className="data-path">
      <svg
        viewBox="0 0 656 256"
        role="img"
        aria-label={`The data path${state && ` in ${state}`}. The sentence beside it says what moved.`}
      >
        <defs>
          {['dark', 'lit'].map((kind) => (
            <marker
              key={kind}
              id={`arrow-${kind}`}
              className={kind}
              viewBox="0 0 8 8"
              refX="6"
              refY="4"
              markerWidth="9"
              markerHeight="9"
              markerUnits="userSpaceOnUse"
              orient="auto"
            >
              <path d="M0 0l8 4-8 4z" />
            </marker>
          ))}
        </defs>
        {wires
          .toSorted((one, other) => Number(Boolean(one[1])) - Number(Boolean(other[1])))
          .map(([route, lit]) => (
            <path
              key={route}
              d={route}
              className={lit ? 'wire lit' : 'wire'}
              markerEnd={`url(#arrow-${lit ? 'lit' : 'dark'})`}
            />
          ))}
        {TOP_ROW.map(([name, gate, strobe], n) => (
          <Box
            key={name}
            x={columnX(n)}
            y={52}
            name={name === 'ac' || name === 'mq' ? captions[name] : name.toUpperCase()}
            value={octal(cpu[name])}
            lit={gates & gate || strobes & strobe || (name === 'pc' && strobes & path.SKIP)}
          />
        ))}
        <Box x={76} y={130} name="SWITCHES" value={octal(switches)} lit={gates & path.SWITCHES_TO_A} />
        <Box x={76} y={178} name="I/O BUS" value={octal(ioBus)} lit={strobes & (path.IOP1 | path.IOP2 | path.IOP4)} />
        <Box x={488} y={148} name="MI" value={octal(cpu.mi)} lit={fromB || strobes & path.LOAD_MI} />
        <Box x={488} y={232} name="IR" value={octal(cpu.instruction >> 12, 2)} lit={strobes & path.LOAD_IR} />
        <Box x={157} y={232} name="SHIFT" value={shift || 'none'} lit={shift} />
        <g className={gates & path.COMPLEMENT ? 'box lit' : 'box'} data-part="NOT">
          <rect x="238" y="108" width="48" height="20" rx="10" />
          <text x="262" y="122" className="name">
            NOT
          </text>
        </g>
        <g className={gates ? 'box lit' : 'box'} data-part="ADDER">
          <path d="M226 168h68l12 9 12-9h68l-28 36H254z" />
          <text x="306" y="196">
            {adder}
          </text>
        </g>
        <g className={activity ? 'box lit' : 'box'} data-part="MEMORY">
          <rect x="561" y="111" width="86" height="140" rx="4" />
          {['MEMORY', '', 'address', octal(memoryBus.ma), '', 'word', octal(memoryBus.mb)].map((line, n) => (
            <text key={n} x="604" y={132 + 17 * n} className={/\d/.test(line) ? undefined : 'name'}>
              {line}
            </text>
          ))}
        </g>
        <BusLabel x={24} y={11} name="shift bus" value={cpu.shiftBus} lit={loads} />
        <BusLabel x={350} y={107} name="C bus" value={cpu.cBus} lit={fromC} />
        <BusLabel x={174} y={143} name="A" value={cpu.aBus} lit={fromA} />
        <BusLabel x={356} y={143} name="B" value={cpu.bBus} lit={fromB} />
        <BusLabel x={312} y={228} name="sum" value={cpu.sumBus} lit={gates} />
        <text x="608" y="11" className="state">
          {state}
        </text>
      </svg>
      <figcaption>The manual gives the parts. What each time state does with them is our reconstruction.</figcaption>
    </figure>
  );
}

export default inspected('processor', DataPath);
