// The two layers of the display: what the tube has stored, and what is still glowing.
import { SCREEN_SIZE, lightOf, spotX, spotY } from '../../../media/laboratory/screen';
import { wantsCalm } from '../../state/screen';
import type { Painter } from '../use-painter';

const PHOSPHOR = '#8dffb4';
/** With less motion asked for, a picture that is refreshed too seldom holds still instead of flickering. */
const CALM_STEADY_MS = 200;

/** `beam` is the width of a spot, in the screen's own places. */
function spotPainter(context: CanvasRenderingContext2D, beam: number): (word: number) => void {
  const { width, height } = context.canvas;
  const size = Math.max(1, (beam * height) / SCREEN_SIZE);
  const [across, up] = [width, height].map((side) => (side - size) / (SCREEN_SIZE - 1));
  context.fillStyle = PHOSPHOR;
  return (word) => context.fillRect(spotX(word) * across, (SCREEN_SIZE - 1 - spotY(word)) * up, size, size);
}

const clear = (context: CanvasRenderingContext2D): void =>
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);

export const paintStored: Painter = (context) => {
  const paintSpot = spotPainter(context, 2.2);
  let drawn = { edition: -1, length: 0 };
  return ({ display }) => {
    if (!display) return;
    const { words, edition } = display.stored;
    if (edition !== drawn.edition) clear(context);
    words.subarray(edition === drawn.edition ? drawn.length : 0).forEach(paintSpot);
    drawn = { edition, length: words.length };
  };
};

export const paintGlowing: Painter = (context) => {
  const paintSpot = spotPainter(context, 6);
  let drawn: Int32Array | undefined;
  return ({ display }) => {
    const glowing = display?.glowing;
    if (glowing === drawn) return;
    drawn = glowing;
    clear(context);
    const steadyMs = wantsCalm() ? CALM_STEADY_MS : undefined;
    for (const word of glowing ?? []) {
      context.globalAlpha = lightOf(word, steadyMs);
      paintSpot(word);
    }
  };
};
