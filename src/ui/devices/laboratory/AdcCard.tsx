// The AF01B A/D converter, and what is wired to each of its channels.
import { useState } from 'react';
import { octal, signed } from '../../../isa/word';
import { FULL_SCALE_VOLTS, voltsOfCode } from '../../../media/laboratory/volts';
import type { KnownDevices } from '../../state/device-store';
import { useMachine } from '../../state/machine-store';
import { ChooseFile } from '../ChooseFile';
import { DeviceCard } from '../DeviceCard';
import { SourceSettings } from './SourceSettings';

function lastRead({ adc }: KnownDevices): string {
  if (!adc) return '';
  const { channel, buffer } = adc.conversion;
  return `${octal(channel, 1)}: ${octal(buffer)} = ${voltsOfCode(signed(buffer)).toFixed(2)} V`;
}

export default function AdcCard() {
  const bits = useMachine(({ config }) => config.adcBits);
  const [channel, setChannel] = useState(0);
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
      <SourceSettings
        channel={channel}
        onChannel={setChannel}
        mostVolts={FULL_SCALE_VOLTS}
        status={['Last read', lastRead]}
      />
    </DeviceCard>
  );
}
