// What a VP15 shows. A spot is one word: X, Y, a brightness from 0 to 3, and a time in milliseconds.
import { greenPng } from './png';

export const SCREEN_SIZE = 1024;
/** The VP15C's VR12 spreads the same places over 9 inches by 7. */
export const VR12_ASPECT = 9 / 7;
export const BRIGHTEST = 3;
/** After this a spot that was not stored has gone. */
export const AFTERGLOW_MS = 300;
/** The manual asks for 30 refreshes a second, so a picture drawn that often is steady. */
const STEADY_MS = 36;
const FADE_MS = 55;
const LONGEST_MS = 511;

export const spot = (x: number, y: number, brightness = BRIGHTEST, ms = 0): number =>
  x | (y << 10) | (brightness << 20) | (Math.min(ms, LONGEST_MS) << 22);
export const spotX = (word: number): number => word & 0o1777;
export const spotY = (word: number): number => (word >> 10) & 0o1777;
export const spotPlace = (word: number): number => word & 0o3777777;
const spotBrightness = (word: number): number => (word >> 20) & 3;
const spotMs = (word: number): number => (word >> 22) & LONGEST_MS;

/** All zero between uses. It is searched for every flash in every frame, which a Set is too slow for. */
let litPlaces: Uint8Array | undefined;

/** Takes flashes, each timed from the one before, and gives the newest at each place, timed by its age. */
export function stillGlowing(flashes: Int32Array, sinceLastMs: number): Int32Array {
  const isLit = (litPlaces ??= new Uint8Array(SCREEN_SIZE * SCREEN_SIZE));
  const glowing: number[] = [];
  for (let at = flashes.length - 1, age = sinceLastMs; at >= 0 && age < AFTERGLOW_MS; age += spotMs(flashes[at--])) {
    const flash = flashes[at];
    if (isLit[spotPlace(flash)]) continue;
    isLit[spotPlace(flash)] = 1;
    glowing.push(spot(spotX(flash), spotY(flash), spotBrightness(flash), age));
  }
  for (const word of glowing) isLit[spotPlace(word)] = 0;
  return new Int32Array(glowing);
}

/** From 0 to 1, for a spot that is timed by its age. */
export const lightOf = (word: number, steadyMs = STEADY_MS): number =>
  ((spotBrightness(word) + 1) / (BRIGHTEST + 1)) * Math.exp(-Math.max(0, spotMs(word) - steadyMs) / FADE_MS);

/** A row of pixels for each place, with Y upwards. The beam is wider than that, and spills on the neighbours. */
export function screenPng(spots: Iterable<number>, aspect = 1): Uint8Array {
  const width = Math.round(SCREEN_SIZE * aspect);
  const pixels = new Uint8Array(width * SCREEN_SIZE);
  for (const word of spots) {
    const [x, y] = [Math.round(spotX(word) * aspect), SCREEN_SIZE - 1 - spotY(word)];
    for (let row = Math.max(0, y - 1); row <= Math.min(SCREEN_SIZE - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        const light = (255 * lightOf(word)) / (1 + Math.abs(row - y) + Math.abs(column - x));
        pixels[row * width + column] = Math.max(pixels[row * width + column], light);
      }
    }
  }
  return greenPng(pixels, width);
}
