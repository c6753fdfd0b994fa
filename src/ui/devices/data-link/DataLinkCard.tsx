// The DB99 and the DP09A, and what is at the far end of their cable.
import { octal } from '../../../isa/word';
import { BITS_PER_SECOND, MOST_NOISE, noiseOf, percentOf } from '../../../machine/data-link/line-settings';
import type { LineSettings } from '../../../machine/data-link/synchronous-line';
import { sayDropped } from '../../../machine/io/connector';
import { joinAgain, openSecondTab, useOtherTab } from '../../actions/second-tab';
import { explained } from '../../common/explained';
import { useDevices, type KnownDevices } from '../../state/device-store';
import { useMachine } from '../../state/machine-store';
import { send } from '../../state/operator';
import '../settings.css';
import './data-link.css';
import { DeviceCard } from '../DeviceCard';
import { paintBits } from './paint-bits';
import { Reading } from '../Reading';
import { Setting } from '../Setting';
import { usePainter } from '../use-painter';

const NAME = 'Data link';
const FAR_ENDS = {
  none: 'Nothing is at the far end.',
  loopback: 'What is sent comes straight back.',
  script: 'A script is at the far end.',
  partner: 'Joined to the machine in the other tab.',
};

function FarEnd() {
  const plug = useDevices(({ cable }) => cable?.plug);
  const inPast = useMachine(({ activity }) => activity === 'paused');
  const answers = useOtherTab((tab) => tab.answers);
  if (!plug) return null;
  const { end } = plug;
  const dropped = inPast && end === 'partner' ? 'rewound' : plug.dropped;
  const isJoined = end === 'partner' && !inPast;
  return (
    <div className="far-end">
      {isJoined && <button onClick={() => send({ kind: 'plug', end: 'none' })}>Unplug</button>}
      {!isJoined && answers && (
        <button
          className="primary"
          disabled={inPast}
          onClick={joinAgain}
          {...explained('Join again', 'Joins the other tab as it stands.')}
        >
          Join again
        </button>
      )}
      {!isJoined && (
        <button
          className={end === 'none' && !answers ? 'primary' : undefined}
          disabled={inPast}
          // A double click must not open two.
          onClick={({ detail }) => detail < 2 && openSecondTab(['Teletype', NAME])}
          {...explained('Join a second tab', 'Opens a tab with a copy of this machine, and joins the two.')}
        >
          Join a second tab
        </button>
      )}
      {!isJoined && (
        <button
          aria-pressed={end === 'loopback'}
          onClick={() => send({ kind: 'plug', end: end === 'loopback' ? 'none' : 'loopback' })}
          {...explained('Loopback plug', 'Brings whatever this machine sends back to it.')}
        >
          Loopback plug
        </button>
      )}
      <small role="status" className={dropped && 'dropped'}>
        {dropped ? sayDropped(dropped) : FAR_ENDS[end]}
      </small>
    </div>
  );
}

const tallyOf =
  (way: 'sent' | 'received') =>
  ({ buffer }: KnownDevices): string => {
    if (!buffer) return '';
    const { count, last, waiting } = buffer[way];
    return [count, last !== undefined && `last ${octal(last)}`, waiting > 0 && `${waiting} waiting`]
      .filter((part) => part !== false)
      .join(', ');
  };
const [wordsSent, wordsReceived] = [tallyOf('sent'), tallyOf('received')];

const Buffer = () => (
  <div className="buffer" role="group" aria-label="Interprocessor buffer">
    <span>Words out</span>
    <Reading of={wordsSent} />
    <span>Words in</span>
    <Reading of={wordsReceived} />
  </div>
);

/** The controls move at once, without waiting for the machine to answer. */
function adjust(change: Partial<LineSettings>): void {
  const { line } = useDevices.getState();
  if (line) useDevices.setState({ line: { ...line, settings: { ...line.settings, ...change } } });
  send({ kind: 'line-settings', change });
}

const characters = ({ line }: KnownDevices): string =>
  line ? `${line.sent.count} out, ${line.received.count} in, ${line.spoilt} spoilt` : '';

function Line({ noise, rate }: LineSettings) {
  return (
    <div className="line" role="group" aria-label="Synchronous line">
      <div className="picture">
        <canvas ref={usePainter(paintBits)} role="img" aria-label="The latest bits out and in" />
      </div>
      <Setting
        name="Noise %"
        value={percentOf(noise)}
        range={[0, percentOf(MOST_NOISE)]}
        onChange={(percent) => adjust({ noise: noiseOf(percent) })}
      />
      <div className="line-rate">
        <select
          aria-label="Rate of the line"
          value={rate}
          onChange={({ target }) => adjust({ rate: BITS_PER_SECOND[target.selectedIndex] })}
        >
          {BITS_PER_SECOND.map((one) => (
            <option key={one} value={one}>
              {one} bits/s
            </option>
          ))}
        </select>
        <Reading of={characters} />
      </div>
    </div>
  );
}

export default function DataLinkCard() {
  const hasBuffer = useMachine(({ config }) => config.interprocessor);
  const hasLine = useMachine(({ config }) => config.syncLine);
  const settings = useDevices(({ line }) => line?.settings);
  return (
    <DeviceCard
      name={NAME}
      type={[hasBuffer && 'DB99', hasLine && 'DP09A'].filter(Boolean).join(', ')}
      about="The codes of the DB99 and the DP09A, and the line's rates, are ours, not DEC's."
      takenOut={{ interprocessor: false, syncLine: false }}
    >
      <div className="data-link scrolls" role="group" aria-label="Cable" tabIndex={0}>
        <FarEnd />
        {hasLine && settings && <Line {...settings} />}
        {hasBuffer && <Buffer />}
      </div>
    </DeviceCard>
  );
}
