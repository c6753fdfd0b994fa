// The AA05B's channels, as traces that move to the left.
import { useMemo, useState } from 'react';
import { WORDS_PER_CHANGE, changesIn } from '../../../media/laboratory/traces';
import { FULL_SCALE_VOLTS, voltsOfCode } from '../../../media/laboratory/volts';
import { useDevices, type KnownDevices } from '../../state/device-store';
import { send } from '../../state/operator';
import { wantsCalm } from '../../state/screen';
import { DeviceCard } from '../DeviceCard';
import './dac.css';
import { connectLoudspeaker } from './loudspeaker';
import { Reading } from '../Reading';
import { saveFile } from '../save-file';
import { usePainter, type Painter } from '../use-painter';

const SWEEPS = { '10 ms': 0.01, '50 ms': 0.05, '0.5 s': 0.5, '2 s': 2, '10 s': 10 };
type Sweep = keyof typeof SWEEPS;
const COLOURS = ['#ffd49a', '#6fd0ff', '#8dffb4', '#ff9a85', '#d3b0ff', '#f4f06a', '#ffa9d8', '#e6e3da'];
const colourOf = (channel: number): string => COLOURS[channel % COLOURS.length];
/** With less motion asked for, the traces move in steps. */
const CALM_INTERVAL_MS = 1000;

// Once, and not with the card: the sound goes on while another pane has the stage.
connectLoudspeaker();

const CROWDED = 1000;

/** Until one is chosen, the time across is the longest that is not crowded with changes. */
function suitableSweep({ dac }: KnownDevices): Sweep {
  if (!dac) return '2 s';
  const { words } = dac.trace;
  const at = words.length - CROWDED * WORDS_PER_CHANGE;
  if (at < 0) return '2 s';
  const [[earlier], [last]] = [at, words.length - WORDS_PER_CHANGE].map((from) =>
    changesIn(words.subarray(from, from + WORDS_PER_CHANGE)),
  );
  return (['2 s', '0.5 s', '50 ms'] as const).find((name) => SWEEPS[name] <= last.seconds - earlier.seconds) ?? '10 ms';
}

const paintTraces =
  (sweep: number): Painter =>
  (context) => {
    const { width, height } = context.canvas;
    const yOf = (volts: number): number => (height / 2) * (1 - (0.95 * volts) / FULL_SCALE_VOLTS);
    let shown: { outputs?: unknown; at: number } = { at: -Infinity };
    let later: ReturnType<typeof setTimeout> | undefined;
    return function paint({ dac }) {
      if (!dac || dac.outputs === shown.outputs) return;
      const { trace, outputs } = dac;
      const wait = wantsCalm() ? shown.at + CALM_INTERVAL_MS - performance.now() : 0;
      clearTimeout(later);
      if (wait > 0) return void (later = setTimeout(() => paint(useDevices.getState()), wait));
      shown = { outputs, at: performance.now() };

      const lines = new Map<number, { path: Path2D; y: number }>();
      for (const { seconds, channel, volts } of changesIn(trace.words)) {
        const x = width * (1 - (outputs.seconds - seconds) / sweep);
        const before = lines.get(channel);
        const path = before?.path ?? new Path2D();
        if (before && x >= 0) path.lineTo(x, before.y);
        if (x >= 0) path.lineTo(x, yOf(volts));
        else path.moveTo(0, yOf(volts));
        lines.set(channel, { path, y: yOf(volts) });
      }
      context.clearRect(0, 0, width, height);
      context.lineWidth = devicePixelRatio;
      for (const [channel, level] of Object.entries(outputs.levels)) {
        const y = yOf(voltsOfCode(level));
        const path = lines.get(Number(channel))?.path ?? new Path2D(`M0 ${y}`);
        path.lineTo(width, y);
        context.strokeStyle = colourOf(Number(channel));
        context.stroke(path);
      }
    };
  };

export default function DacCard() {
  const [chosen, setSweep] = useState<Sweep>();
  const sweep = useDevices((state) => chosen ?? suitableSweep(state));
  const used = useDevices(({ dac }) => Object.keys(dac?.outputs.levels ?? {}).join());
  const channels = used ? used.split(',').map(Number) : [];
  const canvas = usePainter(useMemo(() => paintTraces(SWEEPS[sweep]), [sweep]));
  const buttons = (
    <>
      <button
        className="quiet"
        aria-label="Save the traces"
        disabled={!used}
        onClick={() => saveFile('traces', 'traces.csv', 'text/csv')}
      >
        Save
      </button>
      <button
        className="quiet"
        aria-label="Clear the traces"
        disabled={!used}
        onClick={() => send({ kind: 'erase', unit: 'traces' })}
      >
        Clear
      </button>
    </>
  );
  return (
    <DeviceCard
      name="D/A converter"
      type="AA05B"
      about="The manual gives no code for it, so DALD is ours, not DEC's. So is the loudspeaker on channel 77."
      takenOut={{ dac: false }}
      buttons={buttons}
    >
      <div className="recorder">
        <div className="picture traces">
          <canvas ref={canvas} role="img" aria-label={`The last ${sweep}, from -10 to +10 volts`} />
        </div>
        <div className="channels scrolls" role="group" aria-label="Channels" tabIndex={0}>
          {channels.length === 0 && <small>No channel has been set.</small>}
          {channels.map((channel) => (
            <span key={channel} style={{ color: colourOf(channel) }}>
              <Reading
                of={({ dac }) =>
                  `${channel.toString(8)}: ${voltsOfCode(dac?.outputs.levels[channel] ?? 0).toFixed(2)} V`
                }
              />
            </span>
          ))}
        </div>
        <select
          aria-label="Time across the traces"
          value={sweep}
          onChange={({ target }) => setSweep(target.value as Sweep)}
        >
          {Object.keys(SWEEPS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
    </DeviceCard>
  );
}
