// Reads the lines of a test.
import { InputError } from '../../isa/input-error';
import { ADDRESS } from '../../isa/word';
import type { Input } from '../../machine/inputs';
import type { ScriptLine } from '../../script/command';
import { Arguments, ScriptError, tokenize, type Labels } from '../../script/parse';
import type { Condition } from '../conditions';
import { commandAt, type Line } from '../lines';
import { parseConditions, parseSubject } from '../parse-condition';
import { countIn, drawLine } from './draw';
import type { Limits, Trial, TrialLine } from './trial';

const MAX_POINTS = 1000;
const MAX_CASES = 200;
const MAX_COMPARED = 1000;
const USUAL_DRAWS = 10;

export type Act =
  | { kind: 'command'; command: ScriptLine }
  | { kind: 'check'; conditions: Condition[] }
  /** It becomes a `check` of what the solution leaves in `item`, and in the words after it. */
  | { kind: 'compare'; item: string; subjects: Condition['subject'][] };

function comparing(args: Arguments): Act {
  const item = args.upcoming ?? '';
  const [subject] = parseSubject(args);
  if (subject.of === 'paper') throw new InputError('`paper` looks for a part; to compare all of it, write `printed`');
  if (subject.of !== 'word' || args.done) return { kind: 'compare', item, subjects: [subject] };
  const length = Math.min(countIn(args, MAX_COMPARED, 'words'), ADDRESS + 1 - subject.address);
  const subjects = Array.from({ length }, (_, n) => ({ of: 'word' as const, address: subject.address + n }));
  return { kind: 'compare', item, subjects };
}

const JUDGING = /^(check|compare)\b(.*)$/is;

/** The line has no random values. */
export function actOf({ line, text }: TrialLine, labels: Labels): Act {
  const [, keyword, rest] = JUDGING.exec(text) ?? [];
  if (!keyword) return { kind: 'command', command: commandAt(line, text, labels) };
  const isCheck = keyword.toLowerCase() === 'check';
  const args = new Arguments(tokenize(rest), isCheck ? 'check ITEM [not] VALUE' : 'compare ITEM [COUNT]', labels);
  const act: Act = isCheck ? { kind: 'check', conditions: parseConditions(args) } : comparing(args);
  args.end();
  return act;
}

/** Before there is a program, any name will do. */
const anyLabels = (outranks: Labels['outranks']): Labels => ({ outranks, valueOf: () => 0o100 });

/** What a line does at the machine, if it is one input. An address that is written as a label means nothing here. */
export function inputOf({ line, text }: TrialLine): Input | undefined {
  if (JUDGING.test(text)) return undefined;
  const { command } = commandAt(
    line,
    text,
    anyLabels(() => false),
  );
  return command.kind === 'input' ? command.input : undefined;
}

export function trialLine({ line, keyword, rest }: Line, outranks: Labels['outranks']): TrialLine {
  const written = { line, text: `${keyword} ${rest}`.trim() };
  for (const random of [0, 1 - Number.EPSILON]) {
    actOf(
      drawLine(written, () => random),
      anyLabels(outranks),
    );
  }
  return written;
}

export function readLimit(limits: Limits, rest: string): void {
  const args = new Arguments(tokenize(rest), 'limit words COUNT, or limit microseconds COUNT');
  const what = args.oneOf(['words', 'microseconds'], 'limit');
  limits[what] = countIn(args, 1e9, what);
  args.end();
}

export const newTrial = ({ line, rest }: Line, number: number): Trial => ({
  ...{ title: rest || `Test ${number}`, line, points: 1, isSecret: false },
  ...{ limits: {}, draws: USUAL_DRAWS, cases: [[]] },
});

function pointsIn(args: Arguments): number {
  const text = args.name();
  if (/^\d+(\.\d{0,2})?$/.test(text) && Number(text) <= MAX_POINTS) return Number(text);
  throw new InputError(`points go from 0 to ${MAX_POINTS}, in decimal, and "${text}" is not among them`);
}

/** Takes any line after `test`. `outranks` knows the labels of the teacher's own program. */
export function readTrialLine(trial: Trial, written: Line, outranks: Labels['outranks'] = () => false): void {
  const { keyword, rest } = written;
  const lines = trial.cases[trial.cases.length - 1];
  if (keyword === 'limit') return readLimit(trial.limits, rest);
  if (!['points', 'secret', 'case', 'random'].includes(keyword)) return void lines.push(trialLine(written, outranks));

  const args = new Arguments(tokenize(rest), { points: 'points NUMBER', random: 'random COUNT' }[keyword] ?? keyword);
  if (keyword === 'points') trial.points = pointsIn(args);
  else if (keyword === 'secret') trial.isSecret = true;
  else if (keyword === 'random') trial.draws = countIn(args, MAX_CASES, 'cases');
  else if (lines.length > 0) trial.cases.push([]);
  args.end();
  if (trial.cases.length > MAX_CASES) throw new InputError(`a test may have at most ${MAX_CASES} cases`);
}

export const comparesWithSolution = ({ text }: TrialLine): boolean => /^compare\b/i.test(text);

/** A test that could not fail is a mistake. Throws a ScriptError. */
export function finishTrial(trial: Trial, hasSolution: boolean): Trial {
  const comparing = trial.cases.flat().find(comparesWithSolution);
  if (comparing && !hasSolution) throw new ScriptError('`compare` needs a `solution`', comparing.line, 2);
  const judges = (lines: TrialLine[]): boolean =>
    lines.some(({ text }) => /^(check|compare|expect|run)\b/i.test(text)) ||
    (trial.limits.words !== undefined && trial.cases.length === 1);
  const idle = trial.cases.find((lines) => !judges(lines));
  if (idle) throw new ScriptError('this test needs a `check`, a `compare` or a limit', idle[0]?.line ?? trial.line, 2);
  return trial;
}
