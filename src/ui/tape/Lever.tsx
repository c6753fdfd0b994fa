import { explained } from '../common/explained';
import { useMachine } from '../state/machine-store';
import { send } from '../state/operator';

/** A control of the ASR-33's reader or punch. */
export function Lever({ setting, name, text }: { setting: 'readerOn' | 'punchOn'; name: string; text: string }) {
  const on = useMachine((state) => state.teletype[setting]);
  return (
    <button
      role="switch"
      aria-checked={on}
      aria-label={name}
      {...explained(name, text)}
      onClick={() => send({ kind: 'teletype', settings: { [setting]: !on } })}
    >
      {on ? 'ON' : 'OFF'}
    </button>
  );
}
