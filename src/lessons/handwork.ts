// What a student has to do at the console in a step, as far as its Show me tells.
import { MODES } from '../machine/console/switches';
import type { Input } from '../machine/inputs';
import type { Step } from './lesson';

const inputsOf = ({ showMe }: Step): Input[] =>
  showMe.flatMap(({ command }) => (command.kind === 'input' ? command.input : []));

/** The rows of rockers that it needs, whether or not it points at them. */
export function rowsNeeded(step: Step): ('ADDRESS' | 'DATA' | 'MODE')[] {
  const inputs = inputsOf(step);
  const moved = inputs.flatMap((input) => (input.kind === 'switches' ? Object.keys(input.switches) : []));
  // Show me may put words straight into memory, but the student has to toggle them in.
  const togglesIn = step.listing?.role === 'to-enter' || inputs.some(({ kind }) => kind === 'deposit');
  const words = (['ADDRESS', 'DATA'] as const).filter(
    (row) => (togglesIn || moved.includes(row.toLowerCase())) && !step.points.includes(`${row} IN OCTAL`),
  );
  // Show me moves REG GROUP with every turn of the knob, where a student seldom has to.
  const needsModes = MODES.some(([toggle]) => toggle !== 'regGroup' && moved.includes(toggle));
  return needsModes ? [...words, 'MODE'] : words;
}

const setsGoing = (input: Input): boolean => input.kind === 'type' || (input.kind === 'press' && input.key !== 'stop');

/** Whether an input could show the answer to the step's question. Rockers can, if the step needs no key. */
export const givesAnswerAway = (step: Step, input: Input): boolean =>
  setsGoing(input) || (input.kind === 'switches' && !inputsOf(step).some(setsGoing));
