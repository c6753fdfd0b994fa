// `pdp15-panel asm SOURCE`
import { assemble } from '../assembler/assemble';
import { listing } from '../assembler/listing';
import { bootableTape } from '../assembler/loader';
import { InputError } from '../isa/input-error';
import { octal } from '../isa/word';
import type { Config } from '../machine/config';
import { foreignKind } from '../media/paper-tape/foreign-files';
import { textOf } from '../media/paper-tape/text-tape';
import { readBytes, writeBytes } from './files';

function readSource(path: string): string {
  const bytes = readBytes(path);
  const foreign = foreignKind(bytes);
  const text = foreign ? undefined : textOf(bytes);
  if (text === undefined) throw new InputError(`it is ${foreign ?? 'not text'}`);
  return text;
}

/** Prints the listing, and punches a tape if asked. Gives the exit status. */
export function asm(path: string, tapePath: string | undefined, { memoryK, pc15 }: Config): number {
  try {
    const source = readSource(path);
    const assembly = assemble(source);
    for (const { line, column, message } of assembly.errors) console.error(`${path}:${line}:${column}: ${message}`);
    if (assembly.errors.length > 0) return 2;
    if (tapePath !== undefined) {
      const { frames, address, bank } = bootableTape(assembly.image, { memoryWords: memoryK * 1024, pc15 });
      writeBytes(tapePath, frames);
      console.error(`${tapePath}: READ IN at ${octal(address, 1)} with BANK MODE ${bank ? 'on' : 'off'}`);
    }
    process.stdout.write(listing(source, assembly));
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`${path}: ${error.message}`);
    return 2;
  }
}
