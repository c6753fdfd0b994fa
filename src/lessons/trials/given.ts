// What a case gave the program, for a student who has never seen a script.
import { octal } from '../../isa/word';
import { quote, tokenize } from '../../script/parse';
import { inputOf } from './parse-trial';
import type { TrialLine } from './trial';

/** For a program with no labels, such as "7 at 103". */
export function givenInWords(line: TrialLine): string[] {
  const input = inputOf(line);
  if (input?.kind === 'deposit')
    return input.words.map((word, n) => `${octal(word, 1)} at ${octal(input.address + n, 1)}`);
  if (input?.kind === 'set')
    return [`${octal(input.value, 1)} in ${input.register === 'link' ? 'the link' : input.register.toUpperCase()}`];
  if (input?.kind === 'switches' && input.switches.data !== undefined)
    return [`${octal(input.switches.data, 1)} in DATA`];
  return input?.kind === 'type' ? [`${quote(input.text)} typed`] : [];
}

/** With the test's own labels and signs, such as "A = -7". */
export function givenAsWritten(line: TrialLine): string[] {
  const input = inputOf(line);
  if (input?.kind === 'type') return [`keys ${quote(input.text)}`];
  if (input?.kind !== 'deposit' && input?.kind !== 'set' && input?.kind !== 'switches') return [];
  const [, name, ...values] = tokenize(line.text).map(({ text }) => text);
  return [`${name.toUpperCase()} = ${values.join(', ')}`];
}
