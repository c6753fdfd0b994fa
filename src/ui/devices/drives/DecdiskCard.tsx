import { useCallback } from 'react';
import type { DriveActivity } from '../../../machine/drives/drive-control';
import { useMachine } from '../../state/machine-store';
import { DriveCard } from './DriveCard';
import { useActivity } from './use-activity';

const TRACKS = 128;
/** Radii, on a platter of 50. */
const OUTER_TRACK = 46;
const INNER_TRACK = 20;
const PITCH = 110;

/** Each RS09 platter, with a ring on the track last used. */
function Platters({ unit }: { unit: string }) {
  const count = useMachine((state) => state.config.platters);
  const draw = useCallback(
    (picture: SVGSVGElement, { place, moving, reading, writing }: DriveActivity) => {
      const radius = OUTER_TRACK - ((place % TRACKS) / TRACKS) * (OUTER_TRACK - INNER_TRACK);
      picture.querySelectorAll('.track').forEach((track, platter) => {
        track.setAttribute('r', radius.toFixed(1));
        const inUse = platter === Math.min(count - 1, Math.floor(place / TRACKS));
        track.classList.toggle('lit', inUse && (moving || reading || writing));
      });
    },
    [count],
  );
  const picture = useActivity(unit, draw);
  const columns = Math.min(4, count);
  const rows = Math.ceil(count / columns);
  return (
    <svg ref={picture} className="drive-picture" viewBox={`0 0 ${columns * PITCH} ${rows * PITCH}`} aria-hidden="true">
      {Array.from({ length: count }, (_, n) => {
        const x = ((n % columns) + 0.5) * PITCH;
        const y = (Math.floor(n / columns) + 0.5) * PITCH;
        return (
          <g key={n} transform={`translate(${x} ${y})`}>
            <circle className="platter" r="50" />
            <path className="sheen" d="M0 0L-44 -23A50 50 0 0 1 -23 -44ZM0 0L44 23A50 50 0 0 1 23 44Z" />
            <circle className="track" r={OUTER_TRACK} />
            <rect className="head" x="-5" y="19" width="10" height="33" rx="2" />
            <circle className="hub" r="16" />
            <text y="7">{n}</text>
          </g>
        );
      })}
    </svg>
  );
}

export default function DecdiskCard() {
  const rate = useMachine(({ config }) => config.diskRate);
  const type = rate === 'high' ? 'RF15 · RS09' : `RF15 · RS09, ${rate} rate`;
  return <DriveCard kind="rf" name="DECdisk" type={type} Picture={Platters} />;
}
