// The AF04B voltmeter: the last reading of one channel, and what is wired to it.
import { useCallback, useState } from 'react';
import { octal } from '../../../isa/word';
import { MOST_VOLTS } from '../../../machine/laboratory/signal';
import { RANGES, readingText } from '../../../media/laboratory/meter';
import { useDevices, type KnownDevices } from '../../state/device-store';
import { DeviceCard } from '../DeviceCard';
import { Reading } from '../Reading';
import { SourceSettings } from './SourceSettings';
import './voltmeter.css';

function scannerText({ voltmeter }: KnownDevices): string {
  if (!voltmeter) return '';
  const { channel, automatic } = voltmeter.scanner;
  return `scanner ${octal(channel, 1)}, ${automatic ? 'auto' : 'fixed'}`;
}

function Meter({ channel }: { channel: number }) {
  const range = useDevices(({ voltmeter }) => voltmeter?.readings[channel]?.range);
  const text = useCallback(
    ({ voltmeter }: KnownDevices) => {
      const reading = voltmeter?.readings[channel];
      return reading ? readingText(reading) : 'Not read';
    },
    [channel],
  );
  return (
    <div className="meter" role="group" aria-label={`Reading of channel ${channel}`}>
      <Reading of={text} />
      <ol aria-label="Ranges">
        {RANGES.map(({ name }, n) => (
          <li key={name} aria-current={n + 1 === range}>
            {name}
          </li>
        ))}
      </ol>
    </div>
  );
}

export default function VoltmeterCard() {
  const [channel, setChannel] = useState(0);
  return (
    <DeviceCard
      name="Voltmeter"
      type="AF04B"
      about="A program must start each reading: try the library's Voltage logger. Its codes, times and middle ranges are ours, not DEC's."
      takenOut={{ voltmeter: false }}
    >
      <SourceSettings
        channel={channel}
        onChannel={setChannel}
        mostVolts={MOST_VOLTS}
        heading={<Meter channel={channel} />}
        status={['State', scannerText]}
      />
    </DeviceCard>
  );
}
