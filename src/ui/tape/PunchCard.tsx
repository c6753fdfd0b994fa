import { lazy, useState } from 'react';
import { useStore } from 'zustand';
import { PUNCHED_TAPE } from '../../media/paper-tape/frames';
import { counted } from '../../media/phrases';
import { download } from '../actions/download';
import { Later } from '../common/Later';
import { LiveText } from '../common/LiveText';
import { useMachine } from '../state/machine-store';
import { send } from '../state/operator';
import { tapeMotion } from '../state/tape-store';
import { Lever } from './Lever';
import { COLOUR, punched } from './punched';
import { TapeStrip, type TapeView } from './TapeStrip';

const SaveAsText = lazy(() => import('./SaveAsText'));
const WholeTape = lazy(() => import('./WholeTape'));

const lengthText = (state: { punched: Uint8Array }): string => counted(state.punched.length, 'frame');

function newestEnd(): TapeView {
  const frames = tapeMotion.getState().punched;
  return { frames, position: frames.length };
}

function moveToReader(): void {
  send({ kind: 'mount-tape', tape: punched(), label: PUNCHED_TAPE }, { kind: 'tear-punch' });
}

export function PunchCard() {
  const hasTape = useStore(tapeMotion, (state) => state.punched.length > 0);
  const isAsr = useMachine((state) => !state.config.pc15);
  const [viewing, setViewing] = useState(false);
  return (
    <section className="card punch" aria-label="Tape punch" data-control="Punch">
      <header>
        <h2>Punch</h2>
        {isAsr && (
          <Lever setting="punchOn" name="Punch lever" text="While it is on, the ASR-33 punches all that it prints." />
        )}
        <LiveText store={tapeMotion} text={lengthText} className="tape-label spacer" />
        {hasTape ? (
          <>
            <button className="quiet" aria-label="View punched tape" onClick={() => setViewing(true)}>
              View
            </button>
            <button className="quiet" aria-label="Save punched tape" onClick={() => download(PUNCHED_TAPE, punched())}>
              Save
            </button>
            <Later>
              <SaveAsText />
            </Later>
            <button className="quiet" onClick={moveToReader}>
              Move to reader
            </button>
          </>
        ) : (
          <button
            className="quiet"
            aria-label="Feed blank tape"
            onClick={() => send({ kind: 'feed-punch', frames: 30 })}
          >
            Feed
          </button>
        )}
      </header>
      {hasTape && <TapeStrip label="The tape leaving the punch" view={newestEnd} head={0.96} colour={COLOUR} />}
      {viewing && (
        <Later>
          <WholeTape onClose={() => setViewing(false)} />
        </Later>
      )}
    </section>
  );
}
