import { InputError } from '../../isa/input-error';
import { octal } from '../../isa/word';
import { identifyTape, type Tape } from '../../media/paper-tape/tape';
import { counted } from '../../media/phrases';
import { wordCount } from '../../media/program-image';

/** Undefined for a tape that is neither a program nor text. */
export function recognise(frames: Uint8Array): Tape | undefined {
  try {
    return identifyTape(frames);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function describeTape(tape: Tape | undefined, frames: number): string {
  if (!tape) return `Data tape: ${counted(frames, 'frame')}.`;
  if (tape.kind === 'text') return `Text tape: ${counted(tape.text.trimEnd().split('\n').length, 'line')}.`;
  if (tape.kind === 'read-in') {
    return `Read-in tape: ${counted(tape.words.length, 'word')}${tape.moreFollows ? ', then another program' : ''}.`;
  }
  const words = counted(wordCount(tape.image), 'word');
  if (tape.kind === 'rim') return `PDP-4/7 RIM tape: ${words}.`;
  return `Binary tape: ${words}, ${tape.loader ? `behind a loader for ${octal(tape.loader.address, 1)}` : 'with no loader'}.`;
}
