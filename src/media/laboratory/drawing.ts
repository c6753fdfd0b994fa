// A plotter's drawing. Each mark is one word: where the pen touched, and whether it came there along the paper.
// Places are in hundredths of an inch, and may end in a half.

export const INCH = 100;
/** How far the pen of each CalComp goes across its roll, which is an inch wider. */
export const PEN_TRAVEL = { 565: 11 * INCH, 563: 30 * INCH };
/** The drum turns this far either way from where the paper was loaded. */
export const DRUM_TRAVEL = 16_000;
/** A drawing is shown in whole sheets of this length. */
const SHEET_LENGTH = 850;
const MARGIN = 50;
const JOINED = 1 << 26;
// The bits that only wide paper or the finer step needs lie above the others.
const [FAR_X, HALF_X, HALF_Y] = [1 << 27, 1 << 28, 1 << 29];
const FAR = 2048;

export function mark(x: number, y: number, joined: boolean): number {
  const extras = (x >= FAR ? FAR_X : 0) | (x % 1 ? HALF_X : 0) | (y % 1 ? HALF_Y : 0);
  return (x % FAR) | ((y + DRUM_TRAVEL) << 11) | (joined ? JOINED : 0) | extras;
}
export const markX = (word: number): number => (word % FAR) + (word & FAR_X ? FAR : 0) + (word & HALF_X ? 0.5 : 0);
export const markY = (word: number): number => ((word >> 11) & 0o77777) - DRUM_TRAVEL + (word & HALF_Y ? 0.5 : 0);
export const isJoined = (word: number): boolean => (word & JOINED) !== 0;

/** With Y downwards as in SVG. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The paper that holds every mark, and the pen. A drawing from a wider roll keeps its width. */
export function frameOf(marks: Int32Array, travel: number, penY = 0): Frame {
  let across = travel;
  let [low, high] = [Math.min(0, penY), Math.max(1, penY)];
  for (let at = 0; at < marks.length; at++) {
    if (markX(marks[at]) > across) across = PEN_TRAVEL[563];
    low = Math.min(low, markY(marks[at]));
    high = Math.max(high, markY(marks[at]));
  }
  const [first, last] = [Math.floor(low / SHEET_LENGTH), Math.ceil(high / SHEET_LENGTH)];
  return {
    left: -MARGIN,
    top: -last * SHEET_LENGTH - MARGIN,
    width: across + 2 * MARGIN,
    height: (last - first) * SHEET_LENGTH + 2 * MARGIN,
  };
}

/** SVG path data. Steps in one direction make one line, and a pen that only touches makes a dot. */
export function pathOf(marks: Int32Array): string {
  let path = '';
  marks.forEach((word, at) => {
    const place = `${markX(word)} ${-markY(word)}`;
    const goesStraightOn =
      isJoined(marks[at + 1]) &&
      [markX, markY].every((of) => of(marks[at + 1]) - of(word) === of(word) - of(marks[at - 1]));
    if (at === 0 || !isJoined(word)) path += `M${place}h0`;
    else if (!goesStraightOn) path += `L${place}`;
  });
  return path;
}

/** It prints at the size at which it was drawn. */
export function drawingSvg(marks: Int32Array, travel = PEN_TRAVEL[565]): string {
  const { left, top, width, height } = frameOf(marks, travel);
  const size = `width="${width / INCH}in" height="${height / INCH}in"`;
  const pen = 'fill="none" stroke="#1b2a6b" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${left} ${top} ${width} ${height}">
<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="#fff"/>
<path ${pen} d="${pathOf(marks)}"/>
</svg>
`;
}
