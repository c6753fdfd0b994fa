// What a dropped or named file holds: one tape, or the tapes inside a .zip.
import { InputError } from '../../isa/input-error';
import { UnsoundTape, identifyTape, type Tape } from './tape';
import { baseName, isZip, unpackZip, type NamedFile } from '../zip';

export interface TapeFile extends NamedFile {
  tape: Tape;
}

/** Programs come first. A kit's notes count only when it has no program. */
export function tapesIn(file: NamedFile): TapeFile[] {
  if (!isZip(file.bytes)) return [{ ...file, tape: identifyTape(file.bytes) }];
  const tapes: TapeFile[] = [];
  const refusals: string[] = [];
  let damagedProgram = false;
  for (const { name, bytes } of unpackZip(file.bytes)) {
    try {
      if (isZip(bytes)) throw new InputError('a zip inside a zip is not opened');
      tapes.push({ name: baseName(name), bytes, tape: identifyTape(bytes) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(`${baseName(name)}: ${error.message}`);
      damagedProgram ||= error instanceof UnsoundTape;
    }
  }
  const programs = tapes.filter(({ tape }) => tape.kind !== 'text');
  if (programs.length > 0) return programs;
  if (tapes.length > 0 && !damagedProgram) return tapes;
  const reasons = refusals.length > 0 ? ` (${refusals.slice(0, 3).join('; ')})` : '';
  throw new InputError(`the zip holds no sound paper tape${reasons}`);
}
