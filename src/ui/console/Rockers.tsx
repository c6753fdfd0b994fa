// The rows of rockers. Dragging along a row sets every rocker that it crosses as the first was set.
import { useRef, type CSSProperties, type PointerEvent } from 'react';
import { bitMask } from '../../isa/word';
import { moveFocusWithArrows } from '../common/arrow-keys';
import { explained } from '../common/explained';
import { useMachine } from '../state/machine-store';
import { flip } from '../state/operator';
import { TOGGLE_EXPLANATIONS, bitWorth } from './explanations';
import { MODES, MODES_X, SWITCH_ROW, bitX, isLightBit, slotBox } from './layout';
import { RockerShape } from './RockerShape';
import { usePress } from './use-press';

interface RockerModel {
  name: string;
  explanation: string;
  light: boolean;
  on: boolean;
}

function Rocker({ name, explanation, light, on, onToggle }: RockerModel & { onToggle: () => void }) {
  return (
    <button
      role="switch"
      aria-checked={on}
      aria-label={name}
      data-control={name}
      {...explained(name, explanation)}
      {...usePress(onToggle)}
    >
      <RockerShape light={light} frontRaised={on} striped />
    </button>
  );
}

interface RowProps {
  label: string;
  style: CSSProperties;
  rockers: RockerModel[];
  set: (index: number, on: boolean) => void;
}

function RockerRow({ label, style, rockers, set }: RowProps) {
  const stroke = useRef<{ on: boolean; at: number }>(undefined);

  function begin(index: number): void {
    stroke.current = { on: !rockers[index].on, at: index };
    set(index, stroke.current.on);
  }

  function drag({ buttons, clientX, currentTarget }: PointerEvent): void {
    const { current } = stroke;
    if (buttons === 0) stroke.current = undefined;
    if (!current || buttons === 0) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    const reached = Math.max(0, Math.min(rockers.length - 1, Math.floor(((clientX - left) / width) * rockers.length)));
    // A quick hand jumps several rockers between two events.
    while (Math.abs(reached - current.at) >= 1) set((current.at += Math.sign(reached - current.at)), current.on);
  }

  const end = (): void => (stroke.current = undefined);
  return (
    <div
      role="group"
      aria-label={`${label} rockers`}
      data-control={label}
      className="switches"
      style={style}
      onPointerMove={drag}
      onPointerUp={end}
      onPointerCancel={end}
      onKeyDown={moveFocusWithArrows}
    >
      {rockers.map((rocker, index) => (
        <Rocker key={rocker.name} {...rocker} onToggle={() => begin(index)} />
      ))}
    </div>
  );
}

export function WordRockers({ word }: { word: 'address' | 'data' }) {
  const value = useMachine((state) => state.switches[word]);
  const firstBit = word === 'address' ? 3 : 0;
  const use =
    word === 'address' ? 'the address for START, READ IN, DEPOSIT and EXAMINE' : 'the word for DEPOSIT, EXEC and LAS';
  const rockers = Array.from({ length: 18 - firstBit }, (_, n) => firstBit + n).map((bit) => ({
    name: `${word.toUpperCase()} ${String(bit).padStart(2, '0')}`,
    explanation: `One bit of ${use}, ${bitWorth(bit)}. The white stripe means 1.`,
    light: isLightBit(bit),
    on: (value & bitMask(bit)) !== 0,
  }));

  function set(index: number, on: boolean): void {
    const [now, mask] = [useMachine.getState().switches[word], bitMask(firstBit + index)];
    flip({ [word]: on ? now | mask : now & ~mask });
  }

  const style = slotBox(bitX(firstBit), SWITCH_ROW[word === 'address' ? 'upper' : 'lower'], rockers.length);
  return <RockerRow label={word === 'address' ? 'Address' : 'Data'} style={style} rockers={rockers} set={set} />;
}

export function ModeRockers() {
  const settings = useMachine((state) => MODES.map(([toggle]) => Number(state.switches[toggle])).join(''));
  const rockers = MODES.map(([toggle, name], n) => ({
    name,
    explanation: TOGGLE_EXPLANATIONS[toggle],
    light: n % 2 === 1,
    on: settings[n] === '1',
  }));
  const style = slotBox(MODES_X, SWITCH_ROW.upper, MODES.length);
  return <RockerRow label="Mode" style={style} rockers={rockers} set={(n, on) => flip({ [MODES[n][0]]: on })} />;
}
