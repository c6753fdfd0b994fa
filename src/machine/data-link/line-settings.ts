// The figures of the synchronous line that its view needs too.

export const BITS = 8;
export const CHARACTER = 0o377;
/** The manual gives no rate. The last is slow enough to follow by eye. */
export const BITS_PER_SECOND = [2400, 300, 10] as const;
/** Noise is the number of bits in so many that are flipped. */
export const NOISE_SCALE = 1000;
export const MOST_NOISE = 50;
export const SHOWN_CHARACTERS = 16;

export const percentOf = (noise: number): number => (100 * noise) / NOISE_SCALE;
export const noiseOf = (percent: number): number => Math.round((percent * NOISE_SCALE) / 100);
