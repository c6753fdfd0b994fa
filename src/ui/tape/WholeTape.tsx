import { useCallback, useState } from 'react';
import { useStore } from 'zustand';
import { PUNCHED_TAPE } from '../../media/paper-tape/frames';
import { counted } from '../../media/phrases';
import { download } from '../actions/download';
import { Dialog } from '../common/Dialog';
import { complain, notify } from '../state/notices';
import { operate, send } from '../state/operator';
import { tapeMotion } from '../state/tape-store';
import { COLOUR, punched } from './punched';
import { TapeStrip } from './TapeStrip';

async function discard(): Promise<void> {
  const tape = punched();
  await operate({ kind: 'tear-punch' });
  const save = { label: 'Save it', act: () => download(PUNCHED_TAPE, tape) };
  notify({ text: 'The punched tape has been torn off.', isError: false, actions: [save] });
}

export default function WholeTape({ onClose }: { onClose: () => void }) {
  const length = useStore(tapeMotion, (state) => state.punched.length);
  const [position, setPosition] = useState(0);
  const view = useCallback(() => ({ frames: tapeMotion.getState().punched, position }), [position]);
  return (
    <Dialog title={`Punched tape: ${counted(length, 'frame')}`} onClose={onClose} wide>
      <div className="stack whole-tape">
        <TapeStrip label="The punched tape" view={view} head={0} colour={COLOUR} />
        <input
          type="range"
          aria-label="Place on the tape"
          max={Math.max(0, length - 1)}
          value={position}
          onChange={({ target }) => setPosition(target.valueAsNumber)}
        />
        <div className="row">
          <button onClick={() => send({ kind: 'feed-punch', frames: 30 })}>Feed blank tape</button>
          <button
            onClick={() => {
              discard().catch(complain('The tape cannot be torn off'));
              onClose();
            }}
          >
            Tear off
          </button>
        </div>
      </div>
    </Dialog>
  );
}
