import { expect, test } from 'vitest';
import { MAX_PAPER_LINES, Paper, paperText } from '../../src/media/paper';

function printed(text) {
  const paper = new Paper();
  for (const character of text) paper.print(character.charCodeAt(0));
  return paper;
}

test('carriage return and line feed are separate motions', () => {
  expect(printed('AB\nC\r\nD').lines).toEqual(['AB', '  C', 'D']);
});

test('a second strike lies over the first, which is what is saved', () => {
  const { lines } = printed('A C\r_B_');
  expect([lines, paperText(lines)]).toEqual([['ABC\r_ _'], 'ABC']);
});

test('the line turns after 72 columns, and only if more comes', () => {
  expect(printed(`${'X'.repeat(72)}\r\n${'Y'.repeat(73)}`).lines.map((line) => line.length)).toEqual([72, 72, 1]);
});

test('tabs stop every eight columns, and the bell prints nothing', () => {
  expect(printed('A\tB\x07\0')).toMatchObject({ lines: ['A       B'], bells: 1 });
});

test('the roll keeps its latest lines, and a line holds only so much ink', () => {
  const paper = printed('L\r\n'.repeat(3 * MAX_PAPER_LINES) + 'ABCDEFGHIJKLMNOP'.split('').join('\r'));
  expect(paper.lines.length).toBeLessThan(MAX_PAPER_LINES + 100);
  expect(paper.gone + paper.lines.length).toBe(3 * MAX_PAPER_LINES + 1);
  expect(paper.lines.at(-1)).toHaveLength(15);
});
