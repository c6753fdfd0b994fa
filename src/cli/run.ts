// `pdp15-panel run SCRIPT`
import { dirname, resolve } from 'node:path';
import { InputError } from '../isa/input-error';
import { textOf } from '../media/paper-tape/text-tape';
import { MAX_SCRIPT_BYTES, ScriptError } from '../script/parse';
import { ScriptRunner } from '../script/runner';
import { readBytes, writeBytes } from './files';

function readScript(path: string): string {
  const bytes = readBytes(path);
  if (bytes.length > MAX_SCRIPT_BYTES) throw new InputError(`a script may have at most ${MAX_SCRIPT_BYTES >> 20} MB`);
  const text = bytes.length === 0 ? '' : textOf(bytes);
  if (text === undefined) throw new InputError('it is not text, so it is no operator script');
  return text;
}

/** Gives the exit status. */
export function run(path: string): number {
  const beside = (name: string): string => resolve(dirname(path), name.replaceAll('\\', '/'));
  const runner = new ScriptRunner({
    read: (name) => readBytes(beside(name)),
    write: (name, bytes) => writeBytes(beside(name), bytes),
    print: (text) => process.stdout.write(text),
  });
  try {
    runner.run(readScript(path));
    return 0;
  } catch (error) {
    if (!(error instanceof ScriptError || error instanceof InputError)) throw error;
    console.error(`${path}${error instanceof ScriptError ? `:${error.line}` : ''}: ${error.message}`);
    return error instanceof ScriptError ? error.status : 2;
  }
}
