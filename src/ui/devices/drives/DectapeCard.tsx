import { DriveCard } from './DriveCard';
import { Reel } from './Reel';

const TURNS = 200;

/** A TU55: the tape arches from reel to reel over two guides and the head. */
function Transport({ unit }: { unit: string }) {
  return (
    <svg className="drive-picture" viewBox="0 0 240 132" aria-hidden="true">
      <path className="metal" d="M62 31Q84 13 110 12V25Q88 26 72 37ZM178 31Q156 13 130 12V25Q152 26 168 37Z" />
      <rect className="head" x="112" y="11" width="16" height="18" rx="2" />
      <path className="tape medium" d="M36 56L61 30Q84 11 120 10Q156 11 179 30L196 58" />
      <Reel unit={unit} x={62} y={82} size={44} turns={TURNS} look="dectape" supply />
      <Reel unit={unit} x={178} y={82} size={44} turns={TURNS} look="dectape" />
    </svg>
  );
}

export default function DectapeCard() {
  return <DriveCard kind="dt" name="DECtape" type="TC15 · TU55" Picture={Transport} />;
}
