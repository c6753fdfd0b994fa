// The paces that the page and the worker agree on.

export const FRAME_MS = 1000 / 60;

/** At such a fraction of true speed, an eye can follow each instruction. */
export const isCrawling = (speed: number): boolean => speed < 1e-5;
