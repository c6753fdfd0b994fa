// What lessons and exercises have in common: a heading, lines that begin with a keyword, and commands that are safe.
import { InputError } from '../isa/input-error';
import type { Command, ScriptLine } from '../script/command';
import { atLine, parseCommand } from '../script/grammar';
import { ScriptError, type Labels } from '../script/parse';

const MAX_CHARACTERS = 200_000;
/** For one command. */
const MAX_SECONDS = 120;
const MAX_STEP_COUNT = 10_000;

export interface Line {
  line: number;
  /** In lower case. */
  keyword: string;
  /** After a `|`, its blanks are kept. */
  rest: string;
}

/** What a writer should know of one line. */
export interface Remark {
  line: number;
  message: string;
}

const NOUNS = { lesson: 'a lesson', exercise: 'an exercise' };

/** Gives each line after the heading to `read`, and names the line in any complaint. */
export function readLines(text: string, kind: keyof typeof NOUNS, newest: number, read: (line: Line) => void): void {
  if (text.length > MAX_CHARACTERS) throw new ScriptError(`${NOUNS[kind]} may have at most 200,000 characters`, 1, 2);
  let begun = false;
  function requireHeading({ keyword, rest }: Line): void {
    if (keyword !== `pdp15-${kind}` || !/^\d+$/.test(rest))
      throw new InputError(`${NOUNS[kind]} begins with "pdp15-${kind} ${newest}"`);
    if (Number(rest) > newest)
      throw new InputError(`a newer release wrote it: this one reads version ${newest} of ${kind}s`);
    begun = true;
  }
  text.split('\n').forEach((written, index) => {
    const [, first, after] = /^(\||\S+)\s*(.*)$/s.exec(written.trim()) ?? ['', '#', ''];
    if (first.startsWith('#')) return;
    const rest = first === '|' ? written.replace(/^\s*\| ?/, '') : after;
    const line = { line: index + 1, keyword: first.toLowerCase(), rest };
    atLine(line.line, () => (begun ? read(line) : requireHeading(line)));
  });
}

function bounded(command: Command): Command {
  if (command.kind === 'save' || command.kind === 'restore' || command.kind === 'break' || command.kind === 'show') {
    throw new InputError(`a lesson cannot use \`${command.kind}\`, nor can an exercise`);
  }
  const file = 'file' in command ? command.file : undefined;
  if (file !== undefined && !/^(program(\.bin)?|library:.*)$/.test(file)) {
    throw new InputError(
      'the only files in a lesson are `program`, its lines that begin with |; `program.bin`, their tape; and `library:ID`',
    );
  }
  if (command.kind === 'step' && command.count > MAX_STEP_COUNT)
    throw new InputError('a lesson steps at most 10000. instructions');
  if (command.kind === 'wait' && command.seconds > MAX_SECONDS)
    throw new InputError(`a lesson waits at most ${MAX_SECONDS}. seconds`);
  return 'seconds' in command ? { ...command, seconds: Math.min(command.seconds, MAX_SECONDS) } : command;
}

export function commandAt(line: number, text: string, labels?: Labels): ScriptLine {
  const command = parseCommand(text, labels);
  if (!command) throw new InputError('a command is missing');
  return { line, command: bounded(command) };
}
