// The line printer and its fan-fold paper.
import { useMemo } from 'react';
import { formsOf } from '../../media/printout';
import { downloadText } from '../actions/download';
import { explained } from '../common/explained';
import { useFollowing } from '../common/use-following';
import { useDevices } from '../state/device-store';
import { useMachine } from '../state/machine-store';
import { notify } from '../state/notices';
import { send } from '../state/operator';
import { DeviceCard } from './DeviceCard';
import './printer.css';

/** Laying out more would slow the page. A saved printout is always whole. */
const MOST_SHOWN = 40_000;
const FILE_NAME = 'printout.txt';

function tearOff(text: string): void {
  send({ kind: 'tear-printout' });
  const save = { label: 'Save it', act: () => downloadText(FILE_NAME, text) };
  notify({ text: 'The printout has been torn off.', isError: false, actions: [save] });
}

function FanFold({ text }: { text: string }) {
  const { roll, onScroll } = useFollowing();
  const cut = text.length - MOST_SHOWN;
  // A job ends by feeding paper, which would carry its last lines out of sight.
  const forms = useMemo(
    () => formsOf((cut > 0 ? text.slice(text.indexOf('\n', cut) + 1 || cut) : text).trimEnd()),
    [text, cut],
  );
  return (
    <div
      ref={roll}
      className="fan-fold scrolls"
      role="log"
      aria-label="Line printer paper"
      aria-live="off"
      tabIndex={0}
      onScroll={onScroll}
    >
      <div>
        {cut > 0 && <pre>(Save the printout to read its earlier pages.)</pre>}
        {forms.map((form, n) => (
          <pre key={n}>{form}</pre>
        ))}
      </div>
    </div>
  );
}

export default function PrinterCard() {
  const type = useMachine(({ config }) => (config.lp09 ? 'LP09' : config.lp15Model.toUpperCase()));
  const { online = true, ready = true, printout: text = '' } = useDevices((state) => state.printer) ?? {};
  const buttons = (
    <>
      <button
        role="switch"
        aria-checked={online}
        aria-label="Printer on line"
        onClick={() => send({ kind: 'printer', online: !online })}
        {...explained('ON LINE', 'While the printer is off line, a program that tries to print gets an error.')}
      >
        {online ? 'ON LINE' : 'OFF LINE'}
      </button>
      <button
        className="quiet"
        aria-label="Save printout"
        disabled={!text}
        onClick={() => downloadText(FILE_NAME, text)}
      >
        Save
      </button>
      <button className="quiet" aria-label="Tear off printout" disabled={!text} onClick={() => tearOff(text)}>
        Tear off
      </button>
    </>
  );
  return (
    <DeviceCard
      name="Line printer"
      type={type}
      trouble={online && !ready ? `${type} · out of paper: tear it off to load more` : ''}
      buttons={buttons}
    >
      <FanFold text={text} />
    </DeviceCard>
  );
}
