import { useMachine } from '../../state/machine-store';
import { DriveCard } from './DriveCard';
import { Reel } from './Reel';

const TURNS = 1200;

/** The tape hangs in a vacuum column on each side of the head. */
function Transport({ unit }: { unit: string }) {
  return (
    <svg className="drive-picture" viewBox="0 0 240 132" aria-hidden="true">
      <rect className="column" x="14" y="108" width="88" height="17" rx="3" />
      <rect className="column" x="138" y="108" width="88" height="17" rx="3" />
      <rect className="head" x="111" y="108" width="18" height="13" rx="2" />
      <path className="tape medium" d="M84 70L104 111H44a5.5 5.5 0 0 0 0 11H196a5.5 5.5 0 0 0 0 -11H136L160 66" />
      <Reel unit={unit} x={60} y={54} size={48} turns={TURNS} look="magtape" supply />
      <Reel unit={unit} x={180} y={54} size={48} turns={TURNS} look="magtape" />
    </svg>
  );
}

export default function MagtapeCard() {
  const transport = useMachine(({ config }) => config.transport.toUpperCase());
  return <DriveCard kind="mt" name="Magnetic tape" type={`TC59 · ${transport}`} Picture={Transport} />;
}
