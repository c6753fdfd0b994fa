import type { ComponentType, CSSProperties } from 'react';
import { DRIVE_COUNTS } from '../../machine/config';
import { unitsOf, type DriveKind } from '../../media/drives/units';
import { useMachine } from '../state/machine-store';
import { DriveUnit } from './DriveUnit';

interface Props {
  kind: DriveKind;
  title: string;
  model: string;
  Picture: ComponentType<{ unit: string }>;
}

/** A control and its drives. */
export function DriveCard({ kind, title, model, Picture }: Props) {
  const units = unitsOf(
    kind,
    useMachine((state) => state.config[DRIVE_COUNTS[kind]]),
  );
  const style = { '--drives': units.length } as CSSProperties;
  return (
    <section className="card drive-card" aria-label={title} data-control={title} style={style}>
      <header>
        <h2>{title}</h2>
        <small>{model}</small>
      </header>
      <div className="drives">
        {units.map((unit) => (
          <DriveUnit key={unit} unit={unit}>
            <Picture unit={unit} />
          </DriveUnit>
        ))}
      </div>
    </section>
  );
}
