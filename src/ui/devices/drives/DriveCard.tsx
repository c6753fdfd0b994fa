import type { ComponentType, CSSProperties } from 'react';
import { DRIVE_COUNTS } from '../../../machine/drives/fitted-units';
import { unitsOf, type DriveKind } from '../../../media/drives/units';
import { useMachine } from '../../state/machine-store';
import { DeviceCard } from '../DeviceCard';
import './drives.css';
import { DriveUnit } from './DriveUnit';
import { useWorkInView } from './use-work-in-view';

interface Props {
  kind: DriveKind;
  name: string;
  type: string;
  Picture: ComponentType<{ unit: string }>;
}

/** A control and its drives. */
export function DriveCard({ kind, name, type, Picture }: Props) {
  const count = useMachine((state) => state.config[DRIVE_COUNTS[kind]]);
  const units = unitsOf(kind, count);
  // The rows that they would fill if they stood in a square.
  const style = { '--square': Math.ceil(Math.sqrt(units.length)) } as CSSProperties;
  return (
    <DeviceCard name={name} type={count > 1 ? `${type} × ${count}` : type}>
      <div
        ref={useWorkInView(kind)}
        className="drives scrolls"
        role="group"
        aria-label="Drives"
        tabIndex={0}
        style={style}
      >
        {units.map((unit) => (
          <DriveUnit key={unit} unit={unit}>
            <Picture unit={unit} />
          </DriveUnit>
        ))}
      </div>
    </DeviceCard>
  );
}
