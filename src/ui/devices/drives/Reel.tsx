// A reel whose tape pack and angle follow the drive's position.
import { useCallback } from 'react';
import type { DriveActivity } from '../../../machine/drives/drive-control';
import { useActivity } from './use-activity';

/** Radii, on a flange of 50. */
const HUB = 23;
const FULL_PACK = 44;

interface Props {
  unit: string;
  x: number;
  y: number;
  size: number;
  /** The tape starts on the supply reel, which leaves with the medium. */
  supply?: boolean;
  /** From one end of the tape to the other. */
  turns: number;
  look: 'dectape' | 'magtape';
}

const WINDOW = 'M-9.5 -25A26.7 26.7 0 0 1 9.5 -25L17 -42.5A45.8 45.8 0 0 0 -17 -42.5Z';

export function Reel({ unit, x, y, size, supply = false, turns, look }: Props) {
  const draw = useCallback(
    (reel: SVGGElement, { position }: DriveActivity) => {
      // Each turn adds one thickness of tape, so the angle follows the radius and a full reel turns more slowly.
      const radius = Math.sqrt(HUB ** 2 + (supply ? 1 - position : position) * (FULL_PACK ** 2 - HUB ** 2));
      const angle = ((supply ? -360 : 360) * turns * (radius - HUB)) / (FULL_PACK - HUB);
      reel.style.setProperty('--angle', `${(angle % 360).toFixed(1)}deg`);
      reel.querySelector('.pack')?.setAttribute('r', radius.toFixed(2));
    },
    [supply, turns],
  );
  const reel = useActivity(unit, draw);
  return (
    <g ref={reel} className={`reel ${look}`} transform={`translate(${x} ${y}) scale(${size / 50})`}>
      <circle className="spindle" r="15" />
      <g className={supply ? 'medium' : undefined}>
        <circle className="back-flange" r="50" />
        <circle className="pack" r={HUB} />
        <g className="turning">
          <circle className="flange" r="50" />
          {[0, 120, 240].map((angle) => (
            <path key={angle} className="window" d={WINDOW} transform={`rotate(${angle})`} />
          ))}
          <circle className="core" r={HUB - 1} />
          <path className="sticker" d="M-12 -14A18.5 18.5 0 0 1 12 -14" />
        </g>
      </g>
      <circle className="hub" r="12" />
      <circle className="spindle" r="4" />
    </g>
  );
}
