import type { ReactNode } from 'react';
import { paperText } from '../../media/paper';
import { explained } from '../common/explained';
import { downloadText } from '../files/download';
import { useMachine } from '../state/machine-store';
import { complain, inform, notify } from '../state/notices';
import { send } from '../state/operator';
import { paperLines, usePaper } from '../state/paper-store';
import { usePreferences } from '../state/preferences';
import { OnScreenKeyboard } from './OnScreenKeyboard';
import { PaperAnnouncer } from './PaperAnnouncer';
import { PaperRoll } from './PaperRoll';
import './teletype.css';
import { TypingArea } from './TypingArea';

const savePaper = (): void => downloadText('teletype.txt', paperText(paperLines()));

async function copyPaper(): Promise<void> {
  if (!navigator.clipboard) throw new Error('this page may not use the clipboard; select the text and press Ctrl+C');
  await navigator.clipboard.writeText(paperText(paperLines()));
  inform('The paper has been copied.');
}

function tearOff(): void {
  const text = paperText(paperLines());
  send({ kind: 'tear-paper' });
  const save = { label: 'Save it', act: () => downloadText('teletype.txt', text) };
  if (text.trim() !== '') notify({ text: 'The paper has been torn off.', isError: false, actions: [save] });
}

function Queue() {
  const queued = useMachine((state) => state.queuedKeys);
  if (queued < 2) return null;
  return (
    <span className="queue">
      {queued.toLocaleString('en')} keys queued
      <button aria-label="Cancel queued keys" onClick={() => send({ kind: 'cancel-typing' })}>
        Cancel
      </button>
    </span>
  );
}

function Bell() {
  const bells = usePaper((state) => state.bells);
  return bells === 0 ? null : (
    <span key={bells} className="bell" aria-hidden="true">
      BELL
    </span>
  );
}

function LineSwitch() {
  const local = useMachine((state) => state.teletype.local);
  const text =
    'On LINE the Teletype talks to the computer. On LOCAL it is a typewriter, with its own reader and punch.';
  return (
    <span className="segments" role="group" aria-label="Line or local" {...explained('LINE and LOCAL', text)}>
      {[false, true].map((setting) => (
        <button
          key={String(setting)}
          aria-pressed={local === setting}
          onClick={() => send({ kind: 'teletype', settings: { local: setting } })}
        >
          {setting ? 'LOCAL' : 'LINE'}
        </button>
      ))}
    </span>
  );
}

/** `children` lie on the paper. */
export function Teletype({ children }: { children?: ReactNode }) {
  const keyboardShown = usePreferences((state) => state.keyboardShown);
  const isAsr = useMachine((state) => !state.config.pc15);
  const local = useMachine((state) => state.teletype.local);
  return (
    <section className="card teletype" aria-label="Teletype" data-control="Teletype">
      <header>
        <h2>{isAsr ? 'ASR-33' : 'Teletype'}</h2>
        {(isAsr || local) && <LineSwitch />}
        <Bell />
        <Queue />
        <span className="spacer" />
        <button
          className="quiet"
          aria-pressed={keyboardShown}
          onClick={() => usePreferences.setState({ keyboardShown: !keyboardShown })}
        >
          Keyboard
        </button>
        <button
          className="quiet"
          aria-label="Copy paper"
          onClick={() => void copyPaper().catch(complain('The paper cannot be copied'))}
        >
          Copy
        </button>
        <button className="quiet" aria-label="Save paper" onClick={savePaper}>
          Save
        </button>
        <button className="quiet" aria-label="Tear off paper" onClick={tearOff}>
          Tear off
        </button>
      </header>
      <TypingArea>
        <PaperRoll />
        {children}
      </TypingArea>
      {keyboardShown && <OnScreenKeyboard />}
      <PaperAnnouncer />
    </section>
  );
}
