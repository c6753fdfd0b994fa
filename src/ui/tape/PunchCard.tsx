import { useCallback, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { PUNCHED_TAPE } from '../../media/paper-tape/frames';
import { punchedText } from '../../media/paper-tape/text-tape';
import { counted } from '../../media/phrases';
import { download, downloadText } from '../actions/download';
import { Dialog } from '../common/Dialog';
import { LiveText } from '../common/LiveText';
import { useMachine } from '../state/machine-store';
import { complain, notify } from '../state/notices';
import { operate, send } from '../state/operator';
import { tapeMotion } from '../state/tape-store';
import { Lever } from './Lever';
import { TapeStrip, type TapeView } from './TapeStrip';

const COLOUR = '#b9d3e6';
const REST_MS = 300;
const punched = (): Uint8Array => tapeMotion.getState().punched.slice();
const lengthText = (state: { punched: Uint8Array }): string => counted(state.punched.length, 'frame');

function newestEnd(): TapeView {
  const frames = tapeMotion.getState().punched;
  return { frames, position: frames.length };
}

function moveToReader(): void {
  send({ kind: 'mount-tape', tape: punched(), label: PUNCHED_TAPE }, { kind: 'tear-punch' });
}

async function discard(): Promise<void> {
  const tape = punched();
  await operate({ kind: 'tear-punch' });
  const save = { label: 'Save it', act: () => download(PUNCHED_TAPE, tape) };
  notify({ text: 'The punched tape has been torn off.', isError: false, actions: [save] });
}

/** The tape is looked at once the punch has rested. */
function SaveAsText() {
  const [text, setText] = useState<string>();
  useEffect(() => {
    const look = () => setTimeout(() => setText(punchedText(tapeMotion.getState().punched)), REST_MS);
    let timer = look();
    const unsubscribe = tapeMotion.subscribe((now, before) => {
      if (now.punched === before.punched) return;
      clearTimeout(timer);
      timer = look();
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, []);
  if (text === undefined) return null;
  const save = (): void => downloadText('punched.txt', punchedText(punched()) ?? text);
  return (
    <button className="quiet" aria-label="Save the punching as text" onClick={save}>
      As text
    </button>
  );
}

function WholeTape({ onClose }: { onClose: () => void }) {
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
            <SaveAsText />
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
      {viewing && <WholeTape onClose={() => setViewing(false)} />}
    </section>
  );
}
