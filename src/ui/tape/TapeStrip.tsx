// Paper tape with its real holes: five channels, the sprocket, then three. It is drawn with no React render.
import { useEffect, useRef } from 'react';
import { tapeMotion } from '../state/tape-store';

export interface TapeView {
  frames: Uint8Array;
  /** The frame at the head. */
  position: number;
}

interface Props {
  label: string;
  view: () => TapeView;
  /** Where the head stands, from 0 at the left to 1. */
  head: number;
  colour: string;
}

/** The tape is an inch wide, with holes a tenth of an inch apart. */
function draw(canvas: HTMLCanvasElement, { frames, position }: TapeView, head: number, colour: string): void {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * devicePixelRatio));
  if (width === 0 || height === 0) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const pitch = height / 10;
  const xOf = (frame: number): number => width * head + (frame - position) * pitch;
  const first = Math.max(0, Math.floor(position - (width * head) / pitch));
  const end = Math.min(frames.length, Math.ceil(position + (width * (1 - head)) / pitch));

  pen.clearRect(0, 0, width, height);
  pen.fillStyle = colour;
  if (end > first) pen.fillRect(xOf(first), 0, (end - first) * pitch, height);
  pen.beginPath();
  for (let frame = first; frame < end; frame++) {
    const holes = ((frames[frame] & 0o370) << 1) | 0o10 | (frames[frame] & 7);
    for (let row = 0; row < 9; row++) {
      if (!(holes & (0o400 >> row))) continue;
      const [x, y, radius] = [xOf(frame + 0.5), (row + 1) * pitch, pitch * (row === 5 ? 0.21 : 0.37)];
      pen.moveTo(x + radius, y);
      pen.arc(x, y, radius, 0, 2 * Math.PI);
    }
  }
  pen.fillStyle = '#101114';
  pen.fill();
}

export function TapeStrip({ label, view, head, colour }: Props) {
  const element = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = element.current;
    if (!canvas) return undefined;
    let drawn: TapeView | undefined;
    const redraw = (): void => draw(canvas, (drawn = view()), head, colour);
    const resizing = new ResizeObserver(redraw);
    resizing.observe(canvas);
    const unsubscribe = tapeMotion.subscribe(() => {
      const { frames, position } = view();
      if (frames !== drawn?.frames || position !== drawn.position) redraw();
    });
    return () => {
      resizing.disconnect();
      unsubscribe();
    };
  }, [view, head, colour]);
  return (
    <div className="tape-strip">
      <canvas ref={element} role="img" aria-label={label} />
      {head > 0 && <span className="head" style={{ left: `${100 * head}%` }} />}
    </div>
  );
}
