import { integerText, realText } from '../../../isa/float-value';
import { ADDRESS, BLOCK_OFFSET, WORD } from '../../../isa/word';
import { MAX_MAGNITUDE } from '../../../machine/cpu/state';
import type { SettableRegister } from '../../../machine/inputs';
import type { Inspection } from '../../../worker/debug-requests';
import { OctalField } from '../../common/OctalField';
import { useMachine } from '../../state/machine-store';
import { send } from '../../state/operator';

const REGISTERS: [Exclude<SettableRegister, 'bank'>, name: string, max: number][] = [
  ['pc', 'PC', ADDRESS],
  ['link', 'L', 1],
  ['ac', 'AC', WORD],
  ['mq', 'MQ', WORD],
  ['xr', 'XR', WORD],
  ['lr', 'LR', WORD],
  ['sc', 'SC', 0o77],
];

/** Only a program sets these. */
const OF_OPTIONS = [
  ['xvm', 'mm', 'MM', WORD],
  ['fp15', 'fma', 'FMA', MAX_MAGNITUDE],
  ['fp15', 'fmaSign', 'Sign', 1],
  ['fp15', 'epa', 'EPA', WORD],
  ['fp15', 'fmq', 'FMQ', MAX_MAGNITUDE],
  ['fp15', 'guard', 'Guard', 1],
  ['fp15', 'jea', 'JEA', BLOCK_OFFSET],
] as const;

export function Registers({ cpu, trace, still }: Inspection) {
  const config = useMachine((state) => state.config);
  const before = trace.at(-1)?.before;
  const markOf = (register: keyof typeof cpu) =>
    still && before && register !== 'pc' && before[register] !== cpu[register] ? 'changed' : undefined;
  return (
    <section className="registers" aria-label="Processor">
      {REGISTERS.map(([register, name, max]) => (
        <label key={name} className={markOf(register)}>
          {name}
          <OctalField
            aria-label={name}
            value={cpu[register]}
            max={max}
            readOnly={!still}
            onValue={(value) => send({ kind: 'set', register, value })}
          />
        </label>
      ))}
      {OF_OPTIONS.filter(([option]) => config[option]).map(([, register, name, max]) => (
        <label key={name} className={markOf(register)}>
          {name}
          <OctalField aria-label={name} value={cpu[register]} max={max} readOnly onValue={() => undefined} />
        </label>
      ))}
      {config.fp15 && (
        <small className="float-value">
          In decimal, FMA is the real {realText(cpu)} or the integer {integerText(cpu)}.
        </small>
      )}
    </section>
  );
}
