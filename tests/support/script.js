import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../src/isa/input-error';
import { ScriptError } from '../../src/script/parse';
import { ScriptRunner } from '../../src/script/runner';
import { sharedPath } from './needs';

function runWith(source, read) {
  const result = { output: '', written: {} };
  const runner = new ScriptRunner({
    read: (name) => read(name, result.written),
    write: (name, bytes) => (result.written[name] = bytes),
    print: (text) => (result.output += text),
  });
  try {
    runner.run(source);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    result.error = `${error.line}: ${error.message}`;
    result.status = error.status;
  }
  return { ...result, machine: runner.machine };
}

/** Runs a script whose files are given by name, as bytes or text. */
export const runScript = (source, files = {}) =>
  runWith(source, (name) => {
    if (!(name in files)) throw new InputError('there is no such file');
    return typeof files[name] === 'string' ? new TextEncoder().encode(files[name]) : Uint8Array.from(files[name]);
  });

/** Its files are read from a folder, unless it has written them itself. */
export const runScriptIn = (folder, source) =>
  runWith(source, (name, written) => written[name] ?? new Uint8Array(readFileSync(resolve(folder, name))));

export const runSharedScript = (name, folder = 'scripts') =>
  runScriptIn(sharedPath(folder), readFileSync(sharedPath(folder, `${name}.ops`), 'utf8'));
