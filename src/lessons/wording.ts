// Conditions and their values, as a student is told them.
import { InputError } from '../isa/input-error';
import { WORD, octal } from '../isa/word';
import { plainTypography } from '../media/text';
import { positionNamed } from '../script/show';
import type { Condition, Subject } from './conditions';
import type { Question } from './lesson';

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7];

/** Without its leading zeros. */
export const plain = (value: string): string => value.replace(/^0+(?=\d)/, '');
const isLamp = (subject: Subject): boolean =>
  subject.of === 'toggle' || (subject.of === 'shown' && ['run', 'pie', 'user', 'bank'].includes(subject.name));
const isLevels = (subject: Subject): boolean => subject.of === 'shown' && positionNamed(subject.name) === 'L,SC';

/** The L,SC position has the active API levels on its left, and the step counter on its right. */
function levelsIn(value: string): string {
  const active = LEVELS.filter((level) => parseInt(value, 8) & (0o400000 >> level));
  return active.length === 0 ? 'none' : active.join(' and ');
}

function shown(subject: Subject, value: string): string {
  if (isLamp(subject)) return plain(value) === '1' ? 'on' : 'off';
  if (subject.of === 'printed') return `"${value.replace(/\s*\n\s*/g, ' … ')}"`;
  return value === 'NONE 0' ? 'none yet' : plain(value);
}

/** For a condition that does not hold. */
export function shortfall({ label, wanted, negated, subject }: Condition, actual: string): string {
  if (subject.of === 'paper')
    return `${label} ${negated ? 'should not show' : 'does not yet show'} "${wanted.trim().replace(/\s*\n\s*/g, ' … ')}".`;
  if (isLevels(subject) && !negated && levelsIn(actual) !== levelsIn(wanted))
    return `The active API levels are ${levelsIn(actual)}, and should be ${levelsIn(wanted)}.`;
  return negated
    ? `${label} is still ${shown(subject, actual)}.`
    : `${label} is ${shown(subject, actual)}, and should be ${shown(subject, wanted)}.`;
}

export const answersInOctal = (subject: Subject): boolean =>
  subject.of === 'word' ||
  subject.of === 'switches' ||
  (subject.of === 'shown' && !isLamp(subject) && !['state', 'time'].includes(subject.name));

/** What a student typed, as the machine would give it. Throws an InputError. */
export function readPrediction({ subject }: Question, typed: string): string {
  const text = plainTypography(typed).trim().toUpperCase();
  if (text === '') throw new InputError('Make a guess first. A wrong one costs nothing.');
  if (isLamp(subject)) {
    if (!/^(ON|OFF|1|0)$/.test(text)) throw new InputError('Answer on or off.');
    return octal(Number(text === 'ON' || text === '1'));
  }
  if (!answersInOctal(subject)) return text.replace(/^"(.*)"$/, '$1');
  const digits = text.replace(/\s/g, '');
  if (!/^[0-7]+$/.test(digits) || parseInt(digits, 8) > WORD)
    throw new InputError('Answer in octal: up to six digits, each from 0 to 7.');
  return octal(parseInt(digits, 8));
}

export const predicted = ({ subject }: Question, prediction: string): string =>
  `You predicted ${shown(subject, prediction)}.`;

const asRead = (value: string): string => plain(value).replace(/\s+/g, ' ');

export function outcome(question: Question, prediction: string | undefined, actual: string): string {
  const lead = question.subject.of === 'printed' ? 'The paper shows' : `${question.label} is`;
  const fact = `${lead} ${shown(question.subject, actual)}`;
  if (prediction === undefined) return `${fact}.`;
  return asRead(prediction) === asRead(actual)
    ? `${fact}, as you predicted.`
    : `${fact}. ${predicted(question, prediction)}`;
}
