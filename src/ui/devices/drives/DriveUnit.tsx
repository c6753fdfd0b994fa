// What every drive has around its picture: a number, lamps, a write lock, and the means to change its medium.
import type { ReactNode } from 'react';
import type { DriveActivity } from '../../../machine/drives/drive-control';
import { DRIVE_COUNTS } from '../../../machine/drives/fitted-units';
import { BOOT_UNITS, kindOf, numberOf, unitsOf } from '../../../media/drives/units';
import { boot, mountFile, reportOn, saveImage, unitName } from '../../actions/drives';
import { explained } from '../../common/explained';
import { FileButton } from '../../common/FileButton';
import { setText } from '../../common/set-text';
import { useDevices } from '../../state/device-store';
import { useMachine } from '../../state/machine-store';
import { complain } from '../../state/notices';
import { send } from '../../state/operator';
import { useActivity } from './use-activity';

const LAMPS = { moving: 'BUSY', reading: 'READ', writing: 'WRITE' } as const;
const PLACES = { dt: 'block', rf: 'track', rp: 'cylinder', mt: 'byte' };

function lightLamps(lamps: HTMLElement, activity: DriveActivity): void {
  (Object.keys(LAMPS) as (keyof typeof LAMPS)[]).forEach((name, n) =>
    lamps.children[n].classList.toggle('lit', activity[name]),
  );
}

function writePlace(element: HTMLElement, { place }: DriveActivity): void {
  setText(element, place.toString(8));
}

function UnitNumber({ unit }: { unit: string }) {
  const kind = kindOf(unit);
  const count = useMachine((state) => state.config[DRIVE_COUNTS[kind]]);
  return (
    <select
      className="unit-number"
      aria-label={`${unitName(unit)} unit number`}
      value={unit}
      onChange={({ target }) => send({ kind: 'renumber', unit, to: target.value })}
      {...explained('Unit number', 'Exchanges this medium with the one on the unit that you choose.')}
    >
      {unitsOf(kind, count).map((other) => (
        <option key={other} value={other}>
          {numberOf(other)}
        </option>
      ))}
    </select>
  );
}

function MediumButtons({ unit, loaded }: { unit: string; loaded: boolean }) {
  const memoryK = useMachine((state) => state.config.memoryK);
  const bootUnit = BOOT_UNITS.find((one) => one === unit);
  const button = (text: string, act: () => void) => (
    <button className="quiet" aria-label={`${text} ${unitName(unit)}`} onClick={act}>
      {text}
    </button>
  );
  return (
    <div className="medium-buttons">
      {loaded && bootUnit && button('Boot', () => void boot(bootUnit, memoryK).catch(complain('It cannot be booted')))}
      <FileButton
        className="quiet"
        aria-label={`Mount ${unitName(unit)}`}
        onChoose={(file) => void mountFile(unit, file)}
      >
        Mount
      </FileButton>
      {button('Blank', () => send({ kind: 'mount', unit, medium: 'blank' }))}
      {loaded && button('Save', () => void saveImage(unit).catch(complain('The image cannot be saved')))}
      {loaded && unit !== 'rf' && button('Unmount', () => send({ kind: 'unmount', unit }))}
    </div>
  );
}

export function DriveUnit({ unit, children }: { unit: string; children: ReactNode }) {
  const medium = useDevices((state) => reportOn(state, unit)?.media[unit]);
  const lamps = useActivity(unit, lightLamps);
  const place = useActivity(unit, writePlace);
  const isFixed = unit === 'rf';
  const loaded = isFixed || medium !== undefined;
  const locked = medium?.locked ?? false;
  return (
    <div className="drive" role="group" aria-label={unitName(unit)} data-loaded={loaded}>
      <div className="drive-panel">
        {!isFixed && <UnitNumber unit={unit} />}
        <span ref={lamps} className="drive-lamps" aria-hidden="true">
          {Object.values(LAMPS).map((name) => (
            <span key={name}>{name}</span>
          ))}
        </span>
        <button
          role="switch"
          aria-checked={locked}
          aria-label={`${unitName(unit)} write lock`}
          disabled={!loaded}
          onClick={() => send({ kind: 'write-lock', unit, locked: !locked })}
          {...explained('Write lock', 'While it is on, a program that tries to write here gets an error.')}
        >
          {locked ? 'LOCKED' : 'LOCK'}
        </button>
      </div>
      <div className="picture">{children}</div>
      <p className="medium-label">
        <span>{medium?.label ?? (isFixed ? 'blank' : 'empty')}</span>
        {medium?.unsaved && <em>unsaved</em>}
        <small hidden={!loaded}>
          {PLACES[kindOf(unit)]} <span ref={place} />
        </small>
      </p>
      <MediumButtons unit={unit} loaded={loaded} />
    </div>
  );
}
