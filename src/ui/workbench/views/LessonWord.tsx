import { disassemble } from '../../../isa/disassemble';
import { octal } from '../../../isa/word';
import type { LessonMemory } from '../../state/lesson-memory';

interface Props {
  address: number;
  word: number;
  bank: boolean;
  lesson: LessonMemory;
}

/** The cells of a row of memory, with only what a beginner has met, and a tick once the word is right. */
export function LessonWord({ address, word, bank, lesson }: Props) {
  const wanted = lesson.wanted.get(address);
  const isLacking = wanted !== undefined && wanted !== word;
  // A small number is far more likely to be data than a CAL.
  const meaning = lesson.hasInstructions && word > 0o37777 ? disassemble(word, { address, bank }) : '';
  return (
    <>
      <span className={wanted === word ? 'marks right' : 'marks'}>
        {wanted === word ? '✓' : isLacking && word !== 0 && '✗'}
      </span>
      <span>{octal(address, 1)}</span>
      <span>{octal(word)}</span>
      {isLacking ? <span className="wanted">should be {octal(wanted)}</span> : <span>{meaning}</span>}
    </>
  );
}
