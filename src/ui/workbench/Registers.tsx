import { ADDRESS, WORD } from '../../isa/word';
import type { SettableRegister } from '../../machine/inputs';
import type { Inspection } from '../../worker/debug-requests';
import { OctalField } from '../common/OctalField';
import { send } from '../state/operator';

const REGISTERS: [Exclude<SettableRegister, 'bank'>, name: string, max: number][] = [
  ['pc', 'PC', ADDRESS],
  ['link', 'L', 1],
  ['ac', 'AC', WORD],
  ['mq', 'MQ', WORD],
  ['xr', 'XR', WORD],
  ['lr', 'LR', WORD],
  ['sc', 'SC', 0o77],
];

export function Registers({ cpu, trace, still }: Inspection) {
  const before = trace.at(-1)?.before;
  return (
    <section className="registers" aria-label="Processor">
      {REGISTERS.map(([register, name, max]) => (
        <label
          key={name}
          className={still && before && register !== 'pc' && before[register] !== cpu[register] ? 'changed' : undefined}
        >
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
    </section>
  );
}
