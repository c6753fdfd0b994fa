// Trouble that a teacher can cause on purpose.
import { useState } from 'react';
import { SECOND } from '../../isa/timing';
import { ADDRESS, octal } from '../../isa/word';
import { OctalField } from '../common/OctalField';
import { readings, useMachine } from '../state/machine-store';
import { complain, inform } from '../state/notices';
import { operate, send } from '../state/operator';
import { openDialog } from '../state/view-store';

export function Faults() {
  const hasParity = useMachine((state) => state.config.parity);
  const [address, setAddress] = useState(() => readings.getState().pc);

  async function spoil(): Promise<void> {
    await operate({ kind: 'parity-error', address });
    openDialog(undefined);
    inform(`The word at ${octal(address, 1)} has wrong parity. ERROR lights when it is next read.`);
  }

  function cutPower(): void {
    openDialog(undefined);
    send({ kind: 'power-cut', duration: 2 * SECOND });
  }

  return (
    <section className="stack" aria-label="Faults">
      <h3>Cause a fault</h3>
      <div className="row">
        <button onClick={cutPower}>Cut the power for 2 seconds</button>
        <span className="row">
          <button disabled={!hasParity} onClick={() => void spoil().catch(complain('No parity error was made'))}>
            Make a parity error
          </button>
          <label>
            at{' '}
            <OctalField aria-label="Address of the parity error" value={address} max={ADDRESS} onValue={setAddress} />
          </label>
          {!hasParity && <small>Needs memory parity.</small>}
        </span>
      </div>
    </section>
  );
}
