// The synchronous line's two signals, as on an oscilloscope: the newest bit is at the right.
import { BITS } from '../../../machine/data-link/line-settings';
import type { KnownDevices } from '../../state/device-store';
import type { Painter } from '../use-painter';

type Signal = NonNullable<KnownDevices['line']>['received'];

const [TRACE, FLIPPED, FAINT, LETTER] = ['#ffd49a', '#ff6f59', '#474c56', '#e6e3da'];
const LABEL_EMS = 2.6;

function nameOf(code: number): string {
  const ascii = code & 0o177;
  return ascii > 0o40 && ascii < 0o177 ? String.fromCharCode(ascii) : code.toString(8).padStart(3, '0');
}

/** Draws in a row one em high for the letters, with `height` above it for the wave. */
function paintSignal(
  context: CanvasRenderingContext2D,
  { characters, bitsToCome }: Signal,
  em: number,
  height: number,
) {
  const { width } = context.canvas;
  const step = Math.max(0.6 * em, width / (BITS * 12));
  const [high, low] = [0.25 * em, height - 0.1 * em];
  let level = low;
  characters.forEach(({ code, flipped }, n) => {
    const left = width - step * (BITS * (characters.length - n) - bitsToCome);
    context.fillStyle = FAINT;
    context.fillRect(left, 0, 1, height + em);
    for (let bit = 0; bit < BITS; bit++) {
      const [x, y, pen] = [left + bit * step, (code >> bit) & 1 ? high : low, em / 8];
      const isFlipped = (flipped >> bit) & 1;
      context.fillStyle = `${FLIPPED}66`;
      if (isFlipped) context.fillRect(x, high, step, low - high);
      context.fillStyle = isFlipped ? FLIPPED : TRACE;
      context.fillRect(x, Math.min(y, level), pen, Math.abs(y - level) + pen);
      context.fillRect(x, y, step, pen);
      level = y;
    }
    if (bitsToCome > 0 && n === characters.length - 1) return;
    context.fillStyle = flipped ? FLIPPED : LETTER;
    const name = flipped ? `${nameOf(code ^ flipped)}>${nameOf(code)}` : nameOf(code);
    context.fillText(name, left + (step * BITS) / 2, height + 0.9 * em);
  });
}

export const paintBits: Painter = (context) => {
  const { width, height } = context.canvas;
  const row = height / 2;
  const em = Math.min(row / 2, Math.max(11 * devicePixelRatio, Math.min(row / 4, width / 40)));
  let shown: unknown;
  return ({ line }) => {
    if (!line || line === shown) return;
    shown = line;
    context.reset();
    Object.assign(context, { font: `${em}px 'IBM Plex Mono', monospace`, textAlign: 'center' });
    for (const [label, signal] of [
      ['Out', line.sent],
      ['In', line.received],
    ] as const) {
      if (signal.characters.length > 0) paintSignal(context, signal, em, row - 1.1 * em);
      context.fillStyle = FAINT;
      if (signal.characters.length === 0) context.fillRect(0, row / 2, width, em / 8);
      context.clearRect(0, 0, LABEL_EMS * em, row);
      context.fillStyle = LETTER;
      context.fillText(label, (LABEL_EMS * em) / 2, row / 2 + em / 3);
      context.translate(0, row);
    }
  };
};
