// The light pen lies over the scope. It sees while a pointer is pressed on the glass, or after Space.
import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { SCREEN_SIZE } from '../../../media/laboratory/screen';
import { explained } from '../../common/explained';
import { send } from '../../state/operator';

interface Pen {
  x: number;
  y: number;
  open: boolean;
}

const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const [SHORT_STEP, LONG_STEP] = [8, 64];
const onScreen = (place: number): number => Math.max(0, Math.min(SCREEN_SIZE - 1, Math.round(place)));

export function LightPen() {
  const [pen, setPen] = useState<Pen>({ x: SCREEN_SIZE / 2, y: SCREEN_SIZE / 2, open: false });
  const seeing = useRef(false);
  useEffect(() => () => void (seeing.current && send({ kind: 'light-pen', at: null })), []);

  function hold(change: Partial<Pen>): void {
    const { x, y, open } = { ...pen, ...change };
    const at = { x: onScreen(x), y: onScreen(y) };
    if (open || seeing.current) send({ kind: 'light-pen', at: open ? at : null });
    seeing.current = open;
    setPen({ ...at, open });
  }

  function follow({ currentTarget, clientX, clientY }: PointerEvent): void {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    hold({ x: ((clientX - left) / width) * SCREEN_SIZE, y: ((bottom - clientY) / height) * SCREEN_SIZE, open: true });
  }

  function steer(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? LONG_STEP : SHORT_STEP;
    if (arrow) hold({ x: pen.x + step * arrow[0], y: pen.y + step * arrow[1] });
    else if (event.key === ' ' || event.key === 'Enter') hold({ open: !pen.open });
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const lift = (): void => hold({ open: false });
  return (
    <div
      className="light-pen"
      role="application"
      aria-label="Light pen"
      tabIndex={0}
      data-open={pen.open}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      onLostPointerCapture={lift}
      onBlur={lift}
      onKeyDown={steer}
      {...explained('Light pen', 'Press on the glass; or move it with the arrow keys, and open it with Space.')}
    >
      <i style={{ left: `${(100 * pen.x) / SCREEN_SIZE}%`, bottom: `${(100 * pen.y) / SCREEN_SIZE}%` }} />
    </div>
  );
}
