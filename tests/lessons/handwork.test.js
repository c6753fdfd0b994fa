import { expect, test } from 'vitest';
import { givesAnswerAway, rowsNeeded } from '../../src/lessons/handwork';
import { parseLesson } from '../../src/lessons/parse-lesson';

const stepOf = (lines) =>
  parseLesson(`pdp15-lesson 2\ntitle T\nstep S\npane MEMORY\ncheck ac 1\n${lines.replaceAll('; ', '\n')}`).steps[0];

test.each([
  ['press start', []],
  ['point EXEC; switch data 740030; press exec', ['DATA']],
  ['switch address 100; switch sing-step on; press start', ['ADDRESS', 'MODE']],
  ['deposit 100 740030; press start', ['ADDRESS', 'DATA']],
  ['| IAC; check program; load program', ['ADDRESS', 'DATA']],
  ['point DATA IN OCTAL; switch data 1', []],
  ['switch register OA', []],
])('a step of "%s" needs the rockers %j', (lines, rows) => expect(rowsNeeded(stepOf(lines))).toEqual(rows));

test('before a prediction, only what cannot show the answer may be done', () => {
  const inputs = [
    { kind: 'press', key: 'exec' },
    { kind: 'type', text: 'A' },
    { kind: 'switches', switches: { data: 1 } },
    { kind: 'press', key: 'stop' },
    { kind: 'tear-paper' },
  ];
  const held = (lines) => inputs.map((input) => givesAnswerAway(stepOf(lines), input));
  expect(held('switch data 740030; press exec')).toEqual([true, true, false, false, false]);
  expect(held('switch data 1')).toEqual([true, true, true, false, false]);
});
