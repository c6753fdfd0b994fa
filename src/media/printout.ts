// What a line printer was sent, as the lines that stand on its paper.

/** Where a line was printed over, the character struck first shows. */
function overprinted(line: string): string {
  const layers = line.split('\r').filter((layer) => layer !== '');
  if (layers.length < 2) return layers[0] ?? '';
  const width = layers.reduce((widest, { length }) => Math.max(widest, length), 0);
  return Array.from({ length: width }, (_, at) => layers.find((ink) => ink[at]?.trim())?.[at] ?? ' ').join('');
}

/** One text for each form, with LF between its lines. */
export const formsOf = (text: string): string[] =>
  text
    .replace(/[^\t\n\f\r -~]/g, '')
    .split('\f')
    .map((form) => form.split('\n').map(overprinted).join('\n'));
