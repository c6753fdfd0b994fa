// Carries out an operator script on a machine, as fast as the host allows.
import { InputError } from '../isa/input-error';
import { SECOND } from '../isa/timing';
import { octal } from '../isa/word';
import { EQUIPPED_CONFIG, MODELS, withOption } from '../machine/config';
import { HOLD_UP } from '../machine/console/power';
import { requireMemory, teletypeOn, type Input } from '../machine/inputs';
import { inputsToLoad } from '../machine/load-image';
import { Machine } from '../machine/machine';
import { unpackMachine } from '../machine/machine-file';
import { restoreMachine } from '../machine/saved-state';
import { LONGEST_INSTRUCTION, stepInstruction } from '../machine/stepping';
import { mediumFor } from '../media/image';
import { tapesIn, type TapeFile } from '../media/open-file';
import { requireTape } from '../media/tape';
import { punchText, textOf } from '../media/text-tape';
import { kindOf } from '../media/units';
import { isSavedMachine, isZip } from '../media/zip';
import { inputsToBoot } from './boot';
import type { Command, ScriptLine } from './command';
import { atLine, parseScript } from './grammar';
import { imageOf } from './load';
import { ScriptError, quote } from './parse';
import { fileFrom } from './save';
import { showLines } from './show';
import { Transcript } from './transcript';

/** Where a script's files and output go. Its methods throw InputError. */
export interface ScriptHost {
  read(name: string): Uint8Array;
  write(name: string, bytes: Uint8Array): void;
  print(text: string): void;
}

export class ScriptRunner {
  private readonly transcript: Transcript;
  /** Of the other Teletypes, whose paper is matched but never printed. */
  private readonly otherTranscripts: Transcript[];
  private line = 0;

  constructor(
    private readonly host: ScriptHost,
    readonly machine = new Machine(EQUIPPED_CONFIG),
  ) {
    this.transcript = new Transcript((text) => host.print(text));
    machine.devices.teletype.onPrint = (code) => this.transcript.hear(code);
    this.otherTranscripts = machine.devices.otherTeletypes.map((teletype) => {
      const transcript = new Transcript(() => undefined);
      teletype.onPrint = (code) => transcript.hear(code);
      return transcript;
    });
  }

  /** Throws a ScriptError. The whole script is checked before any of it runs. */
  run(source: string): void {
    try {
      for (const line of parseScript(source)) this.runLine(line);
    } finally {
      this.transcript.writeLines([]);
    }
  }

  runLine({ line, command }: ScriptLine): void {
    this.line = line;
    atLine(line, () => this.perform(command));
  }

  private perform(command: Command): void {
    const { machine, transcript } = this;
    switch (command.kind) {
      case 'input':
        return this.apply(command.input);
      case 'model':
        machine.apply({ kind: 'configure', config: MODELS[command.model] });
        return machine.apply({ kind: 'teletype', settings: { punchOn: !machine.config.pc15 } });
      case 'resize':
        return machine.apply({ kind: 'configure', config: { ...machine.config, ...command.change } });
      case 'option':
        return machine.apply({ kind: 'configure', config: withOption(machine.config, command.option, command.fitted) });
      case 'mount':
        if (command.unit !== 'reader') return this.mountImage(command.unit, command.file);
        return this.mount(command.file, command.asText);
      case 'save':
        return this.host.write(command.file, fileFrom(machine, command.unit));
      case 'restore':
        return this.restore(command.file);
      case 'boot':
        return inputsToBoot(command.unit, machine.config).forEach((input) => machine.apply(input));
      case 'load':
        return this.load(command.file, command.address);
      case 'break':
        requireMemory(machine, command.address);
        return machine.breakpoints.set([...machine.breakpoints.traps, { kind: 'break', address: command.address }]);
      case 'step':
        for (let done = 0; done < command.count; done++) {
          if (!stepInstruction(machine)) this.fail('the instruction never ends: it is an endless chain of XCTs');
        }
        return;
      case 'run':
        machine.run(command.seconds * SECOND, () => !machine.running);
        transcript.writePaper();
        if (machine.running) this.fail(`the machine is ${this.stillBusy(command.seconds)}`);
        return;
      case 'wait':
        machine.run(command.seconds * SECOND);
        return;
      case 'expect':
        return this.expect(command.text, command.seconds, command.line);
      case 'show':
        return transcript.writeLines(command.items.flatMap((item) => showLines(machine, item)));
    }
  }

  /** An operator is slower than the machine: STOP, EXEC and the power knob have acted before the next command. */
  private apply(input: Input): void {
    const { machine } = this;
    machine.apply(input);
    if (input.kind === 'press') machine.run(LONGEST_INSTRUCTION, () => !machine.console.state.stopping);
    if (input.kind === 'switches' && input.switches.power === false) {
      machine.run(2 * HOLD_UP, () => !machine.power.failing);
    }
  }

  private expect(text: string, seconds: number, line = 0): void {
    const { machine } = this;
    const teletype = teletypeOn(machine, line);
    const transcript = line === 0 ? this.transcript : this.otherTranscripts[line - 1];
    const met = (): boolean => transcript.matched && teletype.state.queue === '';
    // What a program sent just before it halted still reaches the paper.
    const hopeless = (): boolean => !machine.running && !machine.scheduler.hasWorkInHand && !machine.console.repeating;
    transcript.lookFor(text);
    machine.run(seconds * SECOND, () => met() || hopeless());
    if (met()) return transcript.writeThroughMatch();

    this.transcript.writePaper();
    const what = transcript.matched ? 'the typed keys were not all read' : `${quote(text)} was not printed`;
    this.fail(`${what}: the machine ${machine.running ? `is ${this.stillBusy(seconds)}` : `halted ${this.where()}`}`);
  }

  private where(): string {
    return `with PC ${octal(this.machine.cpu.pc)}`;
  }

  private stillBusy(seconds: number): string {
    if (this.machine.console.readIn.starved) return 'still in READ IN, which has run out of tape';
    return `still running after ${seconds}${Number.isInteger(seconds) ? '.' : ''} seconds, ${this.where()}`;
  }

  private fail(cause: string): never {
    throw new ScriptError(cause, this.line, 1);
  }

  private withFile<Result>(name: string, use: (bytes: Uint8Array) => Result): Result {
    try {
      return use(this.host.read(name));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
    }
  }

  private mount(name: string | undefined, asText: boolean): void {
    const tape = name === undefined ? new Uint8Array() : this.withFile(name, (bytes) => framesIn(name, bytes, asText));
    this.machine.apply({ kind: 'mount-tape', tape, label: name ?? '' });
    this.machine.apply({ kind: 'teletype', settings: { readerOn: !this.machine.config.pc15 } });
  }

  private mountImage(unit: string, name: string | undefined): void {
    const medium =
      name === undefined ? 'blank' : this.withFile(name, (bytes) => mediumFor(kindOf(unit), { name, bytes }));
    this.machine.apply({ kind: 'mount', unit, medium });
  }

  private restore(name: string): void {
    const state = this.withFile(name, (bytes) => {
      if (!isSavedMachine(bytes)) throw new InputError('it is not a saved machine');
      return unpackMachine(this.machine, bytes);
    });
    restoreMachine(this.machine, state);
  }

  private load(name: string, address: number | undefined): void {
    const { machine } = this;
    const inputs = this.withFile(name, (bytes) =>
      inputsToLoad(imageOf(onlyTape(name, bytes).tape, address), machine.config),
    );
    for (const input of inputs) machine.apply(input);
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
