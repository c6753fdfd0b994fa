// Runs a program through the cases of a test. Nothing that the program does can end more than its own test.
import { InputError } from '../../isa/input-error';
import { MICROSECOND } from '../../isa/timing';
import { octal } from '../../isa/word';
import { CHARACTER_TIME } from '../../machine/devices/teletype';
import type { Machine } from '../../machine/machine';
import { counted } from '../../media/phrases';
import type { Command } from '../../script/command';
import type { ReadFile } from '../../script/command-inputs';
import { ScriptError, quote, type Labels } from '../../script/parse';
import { ScriptRunner } from '../../script/runner';
import { examine, valueOf, type Condition } from '../conditions';
import { plain } from '../wording';
import { actOf, comparesWithSolution, type Act } from './parse-trial';
import type { Comparison, Failure, Limits, TrialLine } from './trial';

/** A program on trial. */
export interface Candidate {
  /** A new machine, halted at the start of the program. */
  begin(): Machine;
  labels: Labels;
  words: number;
  read: ReadFile;
  /** Called often while time passes. It throws an InputError to end a case that takes the host too long. */
  checkPatience?: () => void;
}

const isText = ({ of }: Condition['subject']): boolean => of === 'paper' || of === 'printed';

function compare(machine: Machine, condition: Condition): Comparison {
  const { subject, label, wanted, negated } = condition;
  const actual = valueOf(machine, subject.of === 'paper' ? { of: 'printed' } : subject);
  const shown = isText(subject) ? quote : plain;
  return {
    ...{ label, actual: shown(actual), holds: examine(machine, condition).holds },
    expected: `${negated ? 'not ' : ''}${subject.of === 'paper' ? 'a text with ' : ''}${shown(wanted)}`,
  };
}

const LONGEST_QUOTED = 120;
const brief = (text: string): string => (text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text);

const spellSeconds = (seconds: number): string => counted(seconds, 'second');

class Sitting {
  readonly machine: Machine;
  /** Nanoseconds for which the program has run. */
  busy = 0;
  private readonly runner: ScriptRunner;

  constructor(readonly candidate: Candidate) {
    const { read, checkPatience } = candidate;
    this.machine = candidate.begin();
    this.runner = new ScriptRunner(
      { read, write: () => undefined, print: () => undefined, checkPatience, spellSeconds },
      this.machine,
    );
  }

  /** Carries out a command. For anything else, the printer first finishes what a halted program left it. */
  perform(line: TrialLine): Act {
    const { machine } = this;
    const act = actOf(line, this.candidate.labels);
    if (act.kind === 'command') {
      const [began, wasRunning] = [machine.scheduler.elapsed, machine.running];
      this.runner.runLine(act.command);
      if (wasRunning || act.command.command.kind === 'step') this.busy += machine.scheduler.elapsed - began;
    } else if (!machine.running) machine.run(CHARACTER_TIME, () => !machine.devices.teletype.midCharacter);
    return act;
  }
}

function causeOf(error: unknown): string {
  if (error instanceof InputError || error instanceof ScriptError) return error.message;
  throw error;
}

/** Undefined if it passes. The case has been drawn and settled. */
export function runCase(lines: readonly TrialLine[], limits: Limits, candidate: Candidate): Failure | undefined {
  let reached = 0;
  const failure = (cause: string, comparisons: Comparison[] = []): Failure => ({
    ...{ cause, comparisons },
    lines: lines.slice(0, reached),
  });
  try {
    const sitting = new Sitting(candidate);
    for (const line of lines) {
      reached++;
      const act = sitting.perform(line);
      const comparisons = act.kind === 'check' ? act.conditions.map((one) => compare(sitting.machine, one)) : [];
      const wrong = comparisons.find(({ holds }) => !holds);
      if (wrong) {
        return failure(`${wrong.label} is ${brief(wrong.actual)}, and should be ${brief(wrong.expected)}`, comparisons);
      }
    }
    const microseconds = Math.ceil(sitting.busy / MICROSECOND);
    if (candidate.words > (limits.words ?? Infinity))
      return failure(`the program has ${candidate.words} words, and may have ${limits.words}`);
    if (microseconds > (limits.microseconds ?? Infinity))
      return failure(`the program takes ${microseconds} microseconds, and may take ${limits.microseconds}`);
    return undefined;
  } catch (error) {
    return failure(causeOf(error));
  }
}

export function firstFailure(cases: readonly TrialLine[][], limits: Limits, candidate: Candidate): Failure | undefined {
  for (const lines of cases) {
    const failure = runCase(lines, limits, candidate);
    if (failure) return failure;
  }
  return undefined;
}

/** Turns each `compare` into a `check` of what the solution does. Throws a ScriptError if that cannot get so far. */
export function settle(lines: readonly TrialLine[], solution: Candidate | undefined): TrialLine[] {
  if (!solution || !lines.some(comparesWithSolution)) return [...lines];
  let line = lines[0].line;
  try {
    const sitting = new Sitting(solution);
    return lines.map((written) => {
      line = written.line;
      const act = sitting.perform(written);
      if (act.kind !== 'compare') return written;
      const values = act.subjects.map((subject) => {
        const value = valueOf(sitting.machine, subject);
        if (isText(subject) || /\s/.test(value)) return quote(value);
        return /^[0-7]+$/.test(value) ? octal(parseInt(value, 8), 1) : value;
      });
      return { line, text: `check ${act.item.toUpperCase()} ${values.join(' ')}` };
    });
  } catch (error) {
    throw new ScriptError(`the solution fails here: ${causeOf(error)}`, line, 2);
  }
}

const isStart = (command: Command): boolean =>
  command.kind === 'input' && command.input.kind === 'press' && ['cont', 'start'].includes(command.input.key);
const passesTime = ({ kind }: Command): boolean => ['run', 'wait', 'expect', 'step'].includes(kind);

/** The machine of a failed case, halted where its last run began. Keys that came later wait at the Teletype. */
export function machineBefore(lines: readonly TrialLine[], candidate: Candidate): Machine {
  const commands = lines.flatMap((line) => {
    const act = actOf(line, candidate.labels);
    return act.kind === 'command' ? [{ line, command: act.command.command }] : [];
  });
  const [start, firstWait] = [
    commands.findLastIndex(({ command }) => isStart(command)),
    commands.findIndex(({ command }) => passesTime(command)),
  ];
  const stop = [start, firstWait, commands.length].find((index) => index >= 0) ?? 0;
  const sitting = new Sitting(candidate);
  const { machine } = sitting;
  for (const { line } of commands.slice(0, stop)) sitting.perform(line);
  let waited = false;
  for (const { command } of commands.slice(stop)) {
    const input = command.kind === 'input' ? command.input : undefined;
    waited ||= passesTime(command);
    if (input && (!waited || input.kind === 'type')) machine.apply(input);
  }
  if (machine.running) machine.apply({ kind: 'run', run: false });
  return machine;
}
