// A plotter's drawing. Each mark is one word: where the pen touched, and whether it came there along the paper.

const STEPS_PER_INCH = 100;
/** The pen crosses 11 inches of the 12-inch roll. */
export const PAPER_WIDTH = 11 * STEPS_PER_INCH;
/** The drum turns this far either way from where the paper was loaded. */
export const DRUM_TRAVEL = 16_000;
/** A drawing is shown in whole sheets of this length. */
const SHEET_LENGTH = 850;
const MARGIN = 50;
const JOINED = 1 << 26;

export const mark = (x: number, y: number, joined: boolean): number =>
  x | ((y + DRUM_TRAVEL) << 11) | (joined ? JOINED : 0);
export const markX = (word: number): number => word & 0o3777;
export const markY = (word: number): number => ((word >> 11) & 0o77777) - DRUM_TRAVEL;
export const isJoined = (word: number): boolean => (word & JOINED) !== 0;

/** In steps, with Y downwards as in SVG. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The paper that holds every mark, and the pen. */
export function frameOf(marks: Int32Array, penY = 0): Frame {
  let [low, high] = [Math.min(0, penY), Math.max(1, penY)];
  for (let at = 0; at < marks.length; at++) {
    low = Math.min(low, markY(marks[at]));
    high = Math.max(high, markY(marks[at]));
  }
  const [first, last] = [Math.floor(low / SHEET_LENGTH), Math.ceil(high / SHEET_LENGTH)];
  return {
    left: -MARGIN,
    top: -last * SHEET_LENGTH - MARGIN,
    width: PAPER_WIDTH + 2 * MARGIN,
    height: (last - first) * SHEET_LENGTH + 2 * MARGIN,
  };
}

/** SVG path data. Steps in one direction make one line, and a pen that only touches makes a dot. */
export function pathOf(marks: Int32Array): string {
  let path = '';
  marks.forEach((word, at) => {
    const place = `${markX(word)} ${-markY(word)}`;
    const goesStraightOn = marks[at + 1] - word === word - (marks[at - 1] | JOINED);
    if (at === 0 || !isJoined(word)) path += `M${place}h0`;
    else if (!goesStraightOn) path += `L${place}`;
  });
  return path;
}

/** It prints at the size at which it was drawn. */
export function drawingSvg(marks: Int32Array): string {
  const { left, top, width, height } = frameOf(marks);
  const size = `width="${width / STEPS_PER_INCH}in" height="${height / STEPS_PER_INCH}in"`;
  const pen = 'fill="none" stroke="#1b2a6b" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${left} ${top} ${width} ${height}">
<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="#fff"/>
<path ${pen} d="${pathOf(marks)}"/>
</svg>
`;
}
