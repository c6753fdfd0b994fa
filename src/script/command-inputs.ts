// The inputs that a command comes to. The command line applies them at once; the page acts them out.
import { InputError } from '../isa/input-error';
import { MODELS, withOption, type Config } from '../machine/config';
import type { Input } from '../machine/inputs';
import { inputsToLoad } from '../machine/load-image';
import { mediumFor } from '../media/drives/image';
import { tapesIn, type TapeFile } from '../media/paper-tape/open-file';
import { requireTape } from '../media/paper-tape/tape';
import { punchText, textOf } from '../media/paper-tape/text-tape';
import { kindOf } from '../media/drives/units';
import { isZip } from '../media/zip';
import { inputsToBoot } from './boot';
import type { Command } from './command';
import { isMountedUnit, mountInput } from './laboratory';
import { imageOf } from './load';

export type ReadFile = (name: string) => Uint8Array;

/** Names the file in any complaint about it. */
export function withFile<Result>(read: ReadFile, name: string, use: (bytes: Uint8Array) => Result): Result {
  try {
    return use(read(name));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function onlyTape(name: string, bytes: Uint8Array): TapeFile {
  const tapes = tapesIn({ name, bytes });
  if (tapes.length === 1) return tapes[0];
  throw new InputError(`the zip holds several tapes (${tapes.map((tape) => tape.name).join(', ')}): unpack it`);
}

/** A script may mount any frames at all, as data for its program. */
function framesIn(name: string, file: Uint8Array, asText: boolean): Uint8Array {
  const bytes = isZip(file) ? onlyTape(name, file).bytes : file;
  requireTape(bytes);
  if (!asText) return bytes;
  const text = textOf(bytes);
  if (text === undefined) throw new InputError('it is not text');
  return punchText(text);
}

function mounting({ unit, file: name, asText }: Command & { kind: 'mount' }, config: Config, read: ReadFile): Input[] {
  if (isMountedUnit(unit)) {
    return [name === undefined ? mountInput(unit) : withFile(read, name, (bytes) => mountInput(unit, name, bytes))];
  }
  if (unit !== 'reader') {
    const medium =
      name === undefined ? 'blank' : withFile(read, name, (bytes) => mediumFor(kindOf(unit), { name, bytes }));
    return [{ kind: 'mount', unit, medium }];
  }
  const tape = name === undefined ? new Uint8Array() : withFile(read, name, (bytes) => framesIn(name, bytes, asText));
  const mount: Input = { kind: 'mount-tape', tape, label: name ?? '' };
  return config.pc15 ? [mount] : [mount, { kind: 'teletype', settings: { readerOn: true } }];
}

/** Undefined for a command that is more than inputs: one that waits, looks or saves. */
export function inputsFor(command: Command, config: Config, read: ReadFile): Input[] | undefined {
  switch (command.kind) {
    case 'input':
      return [command.input];
    case 'model': {
      const model = MODELS[command.model];
      return [
        { kind: 'configure', config: model },
        { kind: 'teletype', settings: { punchOn: !model.pc15 } },
      ];
    }
    case 'resize':
      return [{ kind: 'configure', config: { ...config, ...command.change } }];
    case 'option':
      return [{ kind: 'configure', config: withOption(config, command.option, command.fitted) }];
    case 'mount':
      return mounting(command, config, read);
    case 'boot':
      return inputsToBoot(command.unit, config);
    case 'load': {
      const { file, address } = command;
      return withFile(read, file, (bytes) => inputsToLoad(imageOf(onlyTape(file, bytes).tape, address), config));
    }
    default:
      return undefined;
  }
}
