// What is wired to a channel. The instruments share their sources, and so these controls.
import type { ReactNode } from 'react';
import { LEAST_HERTZ, MOST_HERTZ, SHAPES, type Shape, type Signal } from '../../../machine/laboratory/signal';
import { FULL_SCALE_VOLTS } from '../../../media/laboratory/volts';
import { moveFocusWithArrows } from '../../common/arrow-keys';
import { useDevices, type KnownDevices } from '../../state/device-store';
import { send } from '../../state/operator';
import { Reading } from '../Reading';
import { Setting } from '../Setting';
import '../settings.css';

const SOURCES: Record<Shape, string> = {
  level: 'Steady level',
  sine: 'Sine wave',
  square: 'Square wave',
  triangle: 'Triangle wave',
  echo: 'Dying echo',
  detector: 'Detector pulses',
  samples: 'Samples from a file',
};

/** The controls move at once, without waiting for the machine to answer. */
function adjust(channel: number, change: Partial<Signal>): void {
  const { sources } = useDevices.getState();
  if (!sources) return;
  const signals = sources.wiring.signals.with(channel, { ...sources.wiring.signals[channel], ...change });
  useDevices.setState({ sources: { wiring: { ...sources.wiring, signals } } });
  send({ kind: 'signal', channel, change });
}

interface Props {
  channel: number;
  onChannel: (channel: number) => void;
  /** The instrument's full scale. */
  mostVolts: number;
  heading?: ReactNode;
  status: [label: string, text: (state: KnownDevices) => string];
}

export function SourceSettings({ channel, onChannel, mostVolts, heading, status: [label, text] }: Props) {
  const wiring = useDevices(({ sources }) => sources?.wiring);
  if (!wiring) return null;
  const { shape, volts, hertz, noise } = wiring.signals[channel];
  const samples = wiring.lengths.at(channel);
  return (
    <div className="settings scrolls" role="group" aria-label="Signals" tabIndex={0}>
      {heading}
      <div className="setting">
        Channel
        <div className="segments" role="group" aria-label="Channel" onKeyDown={moveFocusWithArrows}>
          {wiring.signals.map((_, n) => (
            <button key={n} aria-label={`Channel ${n}`} aria-pressed={n === channel} onClick={() => onChannel(n)}>
              {n}
            </button>
          ))}
        </div>
      </div>
      <div className="setting source">
        <span>Source</span>
        <select
          aria-label="Source"
          value={shape}
          onChange={({ target }) => adjust(channel, { shape: target.value as Shape })}
        >
          {SHAPES.map((one) => (
            <option key={one} value={one} disabled={one === 'samples' && samples === undefined}>
              {SOURCES[one]}
            </option>
          ))}
        </select>
      </div>
      {shape === 'samples' ? (
        <small>
          {wiring.label}: {samples} samples, one for each reading
        </small>
      ) : (
        <Setting
          name="Volts"
          value={volts}
          range={[-mostVolts, mostVolts]}
          logarithmic={mostVolts > FULL_SCALE_VOLTS}
          onChange={(volts) => adjust(channel, { volts })}
        />
      )}
      {shape !== 'samples' && shape !== 'level' && (
        <Setting
          name="Hertz"
          value={hertz}
          range={[LEAST_HERTZ, MOST_HERTZ]}
          logarithmic
          onChange={(hertz) => adjust(channel, { hertz })}
        />
      )}
      <Setting
        name="Noise"
        value={noise}
        range={[0, FULL_SCALE_VOLTS]}
        onChange={(noise) => adjust(channel, { noise })}
      />
      <div className="setting status">
        <span>{label}</span>
        <Reading of={text} />
      </div>
    </div>
  );
}
