// Tries a lesson as a student would find it: each step must have something left to do, and its Show me must do it.
import { SECOND } from '../isa/timing';
import { Machine } from '../machine/machine';
import { machineFrom, saveMachine } from '../machine/saved-state';
import { ScriptError } from '../script/parse';
import { examine, type Condition } from './conditions';
import type { Lesson, Step } from './lesson';
import type { Remark } from './lines';
import { Rehearsal } from './rehearse';
import { tryProgram } from './try-program';
import { shortfall } from './wording';

/** The page first looks at the machine about this long after a step opens. */
const FIRST_LOOK = SECOND / 5;

function onOpening({ line, checks, tests, mistakes }: Step, rehearsed: Machine): Remark[] {
  const machine = machineFrom(saveMachine(rehearsed));
  machine.run(FIRST_LOOK);
  const holds = (condition: Condition): boolean => examine(machine, condition).holds;
  if (tests.length === 0 && checks.every(holds))
    return [{ line, message: 'this step passes as it opens, with nothing done' }];
  return mistakes
    .filter(({ when }) => when.every(holds))
    .map((mistake) => ({ line: mistake.line, message: 'this mistake holds as the step opens, with nothing done' }));
}

function afterShowMe(
  { line, checks, tests }: Step,
  { machine, starts }: Rehearsal,
  checkPatience?: () => void,
): Remark[] {
  const unmet = checks.find((check) => !examine(machine, check).holds);
  const untried = tests.length > 0 ? 'It starts no program for the tests to try.' : undefined;
  const cause = unmet
    ? shortfall(unmet, examine(machine, unmet).actual)
    : starts.latest
      ? tryProgram(starts.latest, tests, checkPatience)
      : untried;
  return cause ? [{ line, message: `Show me does not pass this step. ${cause.replace(/\.$/, '')}` }] : [];
}

/** `checkPatience` is called often, and throws an InputError when the check has taken too long. */
export function checkLesson(lesson: Lesson, checkPatience?: () => void, machine = new Machine()): Remark[] {
  const rehearsal = new Rehearsal(lesson, machine, checkPatience);
  const remarks: Remark[] = [];
  try {
    lesson.steps.forEach((step, index) => {
      rehearsal.prepare(index);
      remarks.push(...onOpening(step, machine));
      rehearsal.showMe();
      remarks.push(...afterShowMe(step, rehearsal, checkPatience));
    });
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    const caveat = lesson.keepsMachine ? " (on a new machine, which may lack what the student's has)" : '';
    remarks.push({ line: error.line, message: error.message + caveat });
  }
  return remarks;
}
