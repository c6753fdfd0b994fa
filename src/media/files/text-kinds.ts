// What a text is for, judged by its lines. A text with mistakes in it is still of its kind, if enough of them are.
import { isTableOfNumbers } from '../laboratory/csv';
import { plainTypography } from '../text';
import { writingOf } from './heading';

export type TextKind =
  'lesson' | 'exercise' | 'hand-in' | 'link' | 'script' | 'source' | 'samples' | 'cards' | 'text-tape';

const JUDGED_CHARACTERS = 200_000;
const JUDGED_COLUMNS = 200;

const LESSON = /^\s*pdp15-lesson\b/i;
const EXERCISE = /^\s*pdp15-exercise\b/i;
const HAND_IN = /^\s*\/\s*pdp15-hand-in\b/i;
const LINK = /^\S*#pdp15\.\d/;
const DIRECTIVE = /^\S*\s+\.(LOC|END|ABSP?|TITLE|BLOCK)\b/i;
const INSTRUCTION = /^(\S+\s)?\s*(LA[CWS]|DAC|DZM|TAD|JM[PS]|ISZ|HLT|CL[ALC]|IAC|TLS|NOP|XOR|SAD)\b/i;
/** A batch job or a relocatable source, which one of DEC's monitors would read from tape. */
const FOR_A_MONITOR = /^\$JOB\b|^\S*\s+\.(GLOBL|IODEV|INIT)\b/i;
const COMMAND = /^\s*(switch|press|deposit|mount|expect|restore|boot|load|wait)\s/i;
/** FOCAL, DEC's monitors and English have these words too. */
const COMMON_COMMAND =
  /^\s*(model|memory|mains|option|units|variant|unmount|lock|save|set|inject|signal|pen|erase|break|step|run|type|show)(\s|$)/;

type Likelihood = 'surely' | 'perhaps' | undefined;

function likelihoods(name: string, lines: string[]): [TextKind, Likelihood][] {
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / (lines.length || 1);
  const judge = (sure: boolean, possible: boolean): Likelihood => (sure ? 'surely' : possible ? 'perhaps' : undefined);
  const [commands, common, instructions] = [COMMAND, COMMON_COMMAND, INSTRUCTION].map(share);
  const mostlyCommands = commands + common > 1 / 2;
  const isSource = share(DIRECTIVE) > 0 || instructions > 1 / 3;
  // A name never decides, but it can raise a question or settle a doubt.
  const [namedScript, namedSource] = [/\.ops$/i.test(name), /\.(mac|asm)$/i.test(name)];
  return [
    ['lesson', judge(false, share(LESSON) > 0)],
    ['exercise', judge(false, share(EXERCISE) > 0)],
    [
      'script',
      judge(commands > 1 / 3 || (mostlyCommands && (commands > 0 || namedScript)), mostlyCommands || namedScript),
    ],
    ['source', judge(isSource && share(FOR_A_MONITOR) === 0, isSource || instructions > 1 / 6 || namedSource)],
  ];
}

/** The likeliest comes first. Any text that is surely nothing else could be cards or a tape. */
export function textKinds(name: string, text: string): TextKind[] {
  const start = plainTypography(text.slice(0, JUDGED_CHARACTERS));
  const lines = start
    .split('\n')
    .map((line) => line.slice(0, JUDGED_COLUMNS))
    .filter((line) => !/^\s*([/#]|$)/.test(line));
  const writing = writingOf(start);
  if (writing) return [writing];
  if (HAND_IN.test(start)) return ['hand-in', 'source'];
  if (LINK.test(start.trimStart())) return ['link'];
  const judged = likelihoods(name, lines);
  const those = (wanted: Likelihood): TextKind[] => judged.flatMap(([kind, how]) => (how === wanted ? [kind] : []));
  // A lesson that does not begin as it should still has a script's commands.
  const headed = those('perhaps').filter((kind) => kind === 'lesson' || kind === 'exercise');
  if (those('surely').length > 0) return [...headed, ...those('surely')];
  return [...those('perhaps'), ...(isTableOfNumbers(lines) ? (['samples'] as const) : []), 'cards', 'text-tape'];
}
