// How bright each lamp is. A filament follows its duty cycle with a lag, and cools more slowly than it heats.
import { createStore } from 'zustand/vanilla';
import { LAMP_COUNT } from '../../machine/console/lamps';

const RISE_MS = 14;
const FADE_MS = 33;
/** With reduced motion, a running machine's lamps glide rather than flicker. */
const CALM_MS = 600;
const SETTLED = 1 / 200;

export const lampStore = createStore<{ duty: Float32Array; brightness: Float32Array }>(() => ({
  duty: new Float32Array(LAMP_COUNT),
  brightness: new Float32Array(LAMP_COUNT),
}));

/** Moves the filaments on by some milliseconds. False once all have settled. */
export function glow(elapsedMs: number, calm: boolean): boolean {
  const { duty, brightness } = lampStore.getState();
  const [rise, fade] = [RISE_MS, FADE_MS].map((lag) => 1 - Math.exp(-elapsedMs / (calm ? CALM_MS : lag)));
  const next = brightness.map((level, lamp) => {
    const gap = duty[lamp] - level;
    return Math.abs(gap) < SETTLED ? duty[lamp] : level + gap * (gap > 0 ? rise : fade);
  });
  lampStore.setState({ brightness: next });
  return next.some((level, lamp) => level !== duty[lamp]);
}
