// The AF01B A/D converter, and what is wired to each of its channels.
import { useState } from 'react';
import { octal, signed } from '../../isa/word';
import { LEAST_HERTZ, MOST_HERTZ, SHAPES, type Shape, type Signal } from '../../machine/laboratory/signal';
import { FULL_SCALE_VOLTS, voltsOfCode } from '../../media/laboratory/volts';
import { moveFocusWithArrows } from '../common/arrow-keys';
import { useDevices } from '../state/device-store';
import { useMachine } from '../state/machine-store';
import { send } from '../state/operator';
import { ChooseFile } from './ChooseFile';
import { DeviceCard } from './DeviceCard';
import './adc.css';
import { Reading } from './Reading';
import { Setting } from './Setting';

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
  const { adc } = useDevices.getState();
  if (!adc) return;
  const signals = adc.wiring.signals.with(channel, { ...adc.wiring.signals[channel], ...change });
  useDevices.setState({ adc: { ...adc, wiring: { ...adc.wiring, signals } } });
  send({ kind: 'signal', channel, change });
}

function describe(channel: number, buffer: number): string {
  return `${octal(channel, 1)}: ${octal(buffer)} = ${voltsOfCode(signed(buffer)).toFixed(2)} V`;
}

export default function AdcCard() {
  const wiring = useDevices(({ adc }) => adc?.wiring);
  const bits = useMachine(({ config }) => config.adcBits);
  const [channel, setChannel] = useState(0);
  if (!wiring) return null;
  const { shape, volts, hertz, noise } = wiring.signals[channel];
  const samples = wiring.lengths.at(channel);
  const buttons = <ChooseFile unit="samples">Open CSV</ChooseFile>;
  return (
    <DeviceCard
      name="A/D converter"
      type={`AF01B · ${bits} bits`}
      about="Its histogram and sweep commands, and the form of its result, are ours, not DEC's."
      takes="samples"
      takenOut={{ adc: false }}
      buttons={buttons}
    >
      <div className="settings scrolls" role="group" aria-label="Signals" tabIndex={0}>
        <div className="setting">
          Channel
          <div className="segments" role="group" aria-label="Channel" onKeyDown={moveFocusWithArrows}>
            {wiring.signals.map((_, n) => (
              <button key={n} aria-label={`Channel ${n}`} aria-pressed={n === channel} onClick={() => setChannel(n)}>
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
            {wiring.label}: {samples} samples, one for each conversion
          </small>
        ) : (
          <Setting
            name="Volts"
            value={volts}
            range={[-FULL_SCALE_VOLTS, FULL_SCALE_VOLTS]}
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
        <div className="setting last-read">
          <span>Last read</span>
          <Reading of={({ adc }) => (adc ? describe(adc.conversion.channel, adc.conversion.buffer) : '')} />
        </div>
      </div>
    </DeviceCard>
  );
}
