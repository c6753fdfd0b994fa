// The inputs that a command comes to. The command line applies them at once; the page acts them out.
import { InputError } from '../isa/input-error';
import { libraryTape } from '../library/library-tape';
import type { WholeProgram } from '../library/program';
import { libraryId, programAtHand } from '../library/shelf';
import { MODELS, withOption, type Config } from '../machine/config';
import { UNIT_RULES } from '../machine/devices/lookup';
import type { Input } from '../machine/inputs';
import { inputsToLoad } from '../machine/load-image';
import { chooseTape } from '../media/files/choose';
import type { NamedFile } from '../media/files/file';
import { identify } from '../media/files/identify';
import * as readers from '../media/files/readers';
import { inputsToBoot } from './boot';
import type { Command } from './command';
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

/** `library:ID` names what `bytesOf` makes of that program. */
const orLibrary =
  (read: ReadFile, bytesOf: (program: WholeProgram) => Uint8Array): ReadFile =>
  (name) => {
    const id = libraryId(name);
    return id === undefined ? read(name) : bytesOf(programAtHand(id));
  };

function mounting({ unit, file: name, asText }: Command & { kind: 'mount' }, config: Config, read: ReadFile): Input[] {
  const mount = (file?: NamedFile): Input[] => UNIT_RULES[unit].mount?.(file, readers, config, asText) ?? [];
  if (name === undefined) return mount();
  const bytesOf = (program: WholeProgram): Uint8Array =>
    asText || unit === 'cards' ? new TextEncoder().encode(program.source) : libraryTape(program, config).frames;
  return withFile(orLibrary(read, bytesOf), name, (bytes) => mount({ name, bytes }));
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
      return withFile(
        orLibrary(read, ({ image }) => libraryTape({ image }, config).frames),
        file,
        (bytes) => inputsToLoad(imageOf(identify(chooseTape({ name: file, bytes })), address), config),
      );
    }
    default:
      return undefined;
  }
}
