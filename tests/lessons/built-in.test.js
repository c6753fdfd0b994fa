import { expect, test } from 'vitest';
import { examine } from '../../src/lessons/conditions';
import { parseLesson } from '../../src/lessons/parse-lesson';
import { Rehearsal } from '../../src/lessons/rehearse';
import { LESSON_FILES } from '../../src/library/lesson-files';
import { lacksShared, sharedBytes } from '../support/needs';
import { runScript } from '../support/script';

const lessons = Object.entries(LESSON_FILES).map(([id, text]) => ({ id, ...parseLesson(text) }));

test('there are at least ten lessons, and each ends with a challenge', () => {
  expect(lessons.length).toBeGreaterThanOrEqual(10);
  expect(lessons.filter(({ steps }) => !steps.at(-1).isChallenge)).toEqual([]);
});

/** Each check fails before its action, no mistake is claimed yet, and Show me passes it. */
function expectCompletion(lesson, machine) {
  const rehearsal = new Rehearsal(lesson, machine);
  const unmet = (conditions) =>
    conditions
      .map((condition) => ({ ...condition, ...examine(rehearsal.machine, condition) }))
      .filter(({ holds }) => !holds);
  lesson.steps.forEach(({ title, checks, mistakes }, index) => {
    rehearsal.prepare(index);
    // The student takes a while to read.
    rehearsal.machine.run(2e7);
    expect(unmet(checks), title).not.toEqual([]);
    expect(
      mistakes.filter(({ when }) => unmet(when).length === 0),
      title,
    ).toEqual([]);
    rehearsal.showMe();
    expect(unmet(checks), title).toEqual([]);
  });
}

test.each(lessons.filter(({ keepsMachine }) => !keepsMachine))('$id is completed by its own Show me', (lesson) => {
  expectCompletion(lesson);
});

test.skipIf(lacksShared)('the FORTRAN lesson is completed by its own Show me, given the kit', () => {
  const { machine } = runScript('mount rf disk', { disk: sharedBytes('media/dos15/dosv2a_4p.rf') });
  expectCompletion(parseLesson(LESSON_FILES.fortran), machine);
});
