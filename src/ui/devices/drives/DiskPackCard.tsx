import type { DriveActivity } from '../../../machine/drives/drive-control';
import { DriveCard } from './DriveCard';
import { useActivity } from './use-activity';

const DISKS = 11;
const PITCH = 6.4;
const ARM_TRAVEL = 34;
const levels = Array.from({ length: DISKS }, (_, n) => 98 - n * PITCH);

function moveArm(arm: SVGGElement, { position }: DriveActivity): void {
  arm.style.translate = `${-ARM_TRAVEL * position}px`;
}

/** An RP02: eleven disks, and a comb of heads between them. */
function Drive({ unit }: { unit: string }) {
  const arm = useActivity(unit, moveArm);
  return (
    <svg className="drive-picture" viewBox="0 0 240 132" aria-hidden="true">
      <ellipse className="column" cx="92" cy="104" rx="80" ry="21" />
      <ellipse className="hub" cx="92" cy="103" rx="16" ry="4.5" />
      <g className="medium">
        {levels.map((y) => (
          <ellipse key={y} className="disk" cx="92" cy={y} rx="72" ry="18" />
        ))}
        <ellipse className="hub" cx="92" cy={levels[DISKS - 1]} rx="24" ry="6" />
      </g>
      <rect className="column" x="172" y="104" width="60" height="6" rx="2" />
      <g ref={arm} className="arm">
        {levels.slice(1).map((y) => (
          <path key={y} d={`M160 ${y + PITCH / 2}H212`} />
        ))}
        <rect className="head" x="208" y="32" width="16" height="72" rx="2" />
      </g>
    </svg>
  );
}

export default function DiskPackCard() {
  return <DriveCard kind="rp" name="Disk packs" type="RP15 · RP02" Picture={Drive} />;
}
