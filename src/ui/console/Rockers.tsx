// The rows of rockers. Dragging along a row sets every rocker that it crosses as the first was set.
import { useRef, type PointerEvent } from 'react';
import { bitMask } from '../../isa/word';
import { MODES } from '../../machine/console/switches';
import { moveFocusWithArrows } from '../common/arrow-keys';
import { explained } from '../common/explained';
import { useMachine } from '../state/machine-store';
import { flip } from '../state/operator';
import { TOGGLE_EXPLANATIONS, bitWorth } from './explanations';
import { isLightBit } from './parts';
import { Plate } from './Plate';
import { RockerShape } from './RockerShape';
import { isDrag, usePress, type Point } from './use-press';

interface RockerModel {
  name: string;
  /** Its legend, if that is not its name. */
  number?: string;
  explanation: string;
  light: boolean;
  on: boolean;
}

function Rocker({ name, number, explanation, light, on, onToggle }: RockerModel & { onToggle: () => void }) {
  return (
    <button
      className={light ? 'light' : 'dark'}
      role="switch"
      aria-checked={on}
      aria-label={name}
      data-control={name}
      {...explained(name, explanation)}
      {...usePress(onToggle)}
    >
      <Plate kind={number ? 'number' : 'name'} text={number ?? name} />
      <RockerShape light={light} frontRaised={on} striped />
    </button>
  );
}

interface RowProps {
  label: string;
  title?: string;
  rockers: RockerModel[];
  set: (index: number, on: boolean) => void;
}

const buttonsOf = (row: Element): Element[] => [...row.querySelectorAll('button')];

function RockerRow({ label, title, rockers, set }: RowProps) {
  const stroke = useRef<{ from: Point; first: number; on: boolean; dragging: boolean }>(undefined);

  function begin(event: PointerEvent): void {
    const first = buttonsOf(event.currentTarget).findIndex((button) => button.contains(event.target as Node));
    if (first >= 0 && event.button === 0)
      stroke.current = { from: event, first, on: !rockers[first].on, dragging: false };
  }

  function drag(event: PointerEvent): void {
    if (event.buttons === 0) stroke.current = undefined;
    const { current } = stroke;
    if (!current || !(current.dragging ||= isDrag(current.from, event))) return;
    const boxes = buttonsOf(event.currentTarget).map((button) => button.getBoundingClientRect());
    const ends = [current.from.clientX, event.clientX];
    // A quick hand jumps several rockers between two events. A word may be folded into two lines.
    boxes.forEach(({ top, left, right }, index) => {
      const crossed = top === boxes[current.first].top && right > Math.min(...ends) && left < Math.max(...ends);
      if (crossed && rockers[index].on !== current.on) set(index, current.on);
    });
  }

  const end = (): void => (stroke.current = undefined);
  return (
    <div
      role="group"
      aria-label={`${label} rockers`}
      data-control={label}
      className={`switches ${label.toLowerCase()}-rockers`}
      onPointerDown={begin}
      onPointerMove={drag}
      onPointerUp={end}
      onPointerCancel={end}
      onKeyDown={moveFocusWithArrows}
    >
      {title && <Plate kind="title" text={title} />}
      {rockers.map((rocker, index) => (
        <Rocker key={rocker.name} {...rocker} onToggle={() => set(index, !rocker.on)} />
      ))}
    </div>
  );
}

const bitNumber = (bit: number): string => String(bit).padStart(2, '0');

export function WordRockers({ word }: { word: 'address' | 'data' }) {
  const value = useMachine((state) => state.switches[word]);
  const firstBit = word === 'address' ? 3 : 0;
  const use =
    word === 'address' ? 'the address for START, READ IN, DEPOSIT and EXAMINE' : 'the word for DEPOSIT, EXEC and LAS';
  const rockers = Array.from({ length: 18 - firstBit }, (_, n) => firstBit + n).map((bit) => ({
    name: `${word.toUpperCase()} ${bitNumber(bit)}`,
    number: bitNumber(bit),
    explanation: `One bit of ${use}, ${bitWorth(bit)}. The white stripe means 1.`,
    light: isLightBit(bit),
    on: (value & bitMask(bit)) !== 0,
  }));

  function set(index: number, on: boolean): void {
    const [now, mask] = [useMachine.getState().switches[word], bitMask(firstBit + index)];
    flip({ [word]: on ? now | mask : now & ~mask });
  }

  return (
    <RockerRow label={word === 'address' ? 'Address' : 'Data'} title={word.toUpperCase()} rockers={rockers} set={set} />
  );
}

export function ModeRockers() {
  const settings = useMachine((state) => MODES.map(([toggle]) => Number(state.switches[toggle])).join(''));
  const rockers = MODES.map(([toggle, name], n) => ({
    name,
    explanation: TOGGLE_EXPLANATIONS[toggle],
    light: n % 2 === 1,
    on: settings[n] === '1',
  }));
  return <RockerRow label="Mode" rockers={rockers} set={(n, on) => flip({ [MODES[n][0]]: on })} />;
}
