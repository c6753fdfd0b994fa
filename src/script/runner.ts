// Carries out an operator script on a machine, as fast as the host allows.
import { InputError } from '../isa/input-error';
import { SECOND } from '../isa/timing';
import { octal } from '../isa/word';
import { SCRIPT_CONFIG } from '../machine/config';
import { HOLD_UP } from '../machine/console/power';
import { CHARACTER_TIME } from '../machine/devices/teletype';
import { requireMemory, teletypeOn, type Input } from '../machine/inputs';
import { Machine } from '../machine/machine';
import { unpackMachine } from '../machine/machine-file';
import { restoreMachine } from '../machine/saved-state';
import { LONGEST_INSTRUCTION, stepInstruction } from '../machine/stepping';
import { isSavedMachine } from '../media/zip';
import type { Command, ScriptLine } from './command';
import { inputsFor, withFile, type ReadFile } from './command-inputs';
import { atLine, parseScript } from './grammar';
import { ScriptError, quote } from './parse';
import { fileFrom } from './save';
import { showLines } from './show';
import { Transcript } from './transcript';

/** Where a script's files and output go. Its methods throw InputError. */
export interface ScriptHost {
  read(name: string): Uint8Array;
  write(name: string, bytes: Uint8Array): void;
  print(text: string): void;
  /** Called often while time passes. It throws to end a script that is taking too long. */
  checkPatience?(): void;
  /** For a reader who knows no scripts, in which a dot marks a decimal number. */
  spellSeconds?(seconds: number): string;
}

const PATIENCE_SLICE = SECOND / 4;

export class ScriptRunner {
  private readonly transcript: Transcript;
  /** Of the other Teletypes, whose paper is matched but never printed. */
  private readonly otherTranscripts: Transcript[];
  private readonly read: ReadFile = (name) => this.host.read(name);
  private line = 0;
  /** A `run` has written all the paper, but for the character that the printer was still striking. */
  private owesCharacter = false;

  constructor(
    private readonly host: ScriptHost,
    readonly machine = new Machine(SCRIPT_CONFIG),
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
      const lines = parseScript(source);
      for (const line of lines) this.runLine(line);
      if (lines.at(-1)?.command.kind === 'run')
        this.wait(CHARACTER_TIME, () => !this.machine.devices.teletype.midCharacter);
    } finally {
      this.transcript.writeLines([]);
    }
  }

  runLine({ line, command }: ScriptLine): void {
    this.line = line;
    atLine(line, () => {
      this.host.checkPatience?.();
      this.perform(command);
    });
  }

  private perform(command: Command): void {
    const { machine, transcript } = this;
    const inputs = inputsFor(command, machine.config, this.read);
    if (inputs) return inputs.forEach((input) => this.apply(input));
    switch (command.kind) {
      case 'save':
        return this.host.write(command.file, fileFrom(machine, command.unit));
      case 'restore':
        return this.restore(command.file);
      case 'break':
        requireMemory(machine, command.address);
        return machine.breakpoints.add({ kind: 'break', address: command.address });
      case 'step':
        for (let done = 0; done < command.count; done++) {
          if (!stepInstruction(machine)) this.fail('the instruction never ends: it is an endless chain of XCTs');
        }
        return;
      case 'run':
        this.pass(command.seconds * SECOND, () => !machine.running);
        transcript.writePaper();
        this.owesCharacter = machine.devices.teletype.midCharacter;
        if (machine.running) this.fail(`the machine is ${this.stillBusy(command.seconds)}`);
        return;
      case 'wait':
        return this.wait(command.seconds * SECOND);
      case 'expect':
        return this.expect(command.text, command.seconds, command.line);
      case 'show':
        return transcript.writeLines(command.items.flatMap((item) => showLines(machine, item)));
    }
  }

  private pass(duration: number, until?: () => boolean): void {
    const { machine, host } = this;
    const slice = host.checkPatience ? PATIENCE_SLICE : Infinity;
    for (let left = duration; left > 0 && !until?.(); host.checkPatience?.()) {
      left -= machine.run(Math.min(left, slice), until);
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

  private wait(duration: number, until?: () => boolean): void {
    const { machine } = this;
    const finishing = this.owesCharacter && !machine.running;
    this.pass(duration, until);
    if (finishing) this.transcript.writePaper();
    this.owesCharacter = finishing && machine.devices.teletype.midCharacter;
  }

  private expect(text: string, seconds: number, line = 0): void {
    const { machine } = this;
    const teletype = teletypeOn(machine, line);
    const transcript = line === 0 ? this.transcript : this.otherTranscripts[line - 1];
    const met = (): boolean => transcript.matched && teletype.state.queue === '';
    // What a program sent just before it halted still reaches the paper.
    const hopeless = (): boolean => !machine.running && !machine.scheduler.hasWorkInHand && !machine.console.repeating;
    this.owesCharacter = false;
    transcript.lookFor(text);
    this.pass(seconds * SECOND, () => met() || hopeless());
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
    const time = this.host.spellSeconds?.(seconds) ?? `${seconds}${Number.isInteger(seconds) ? '.' : ''} seconds`;
    return `still running after ${time}, ${this.where()}`;
  }

  private fail(cause: string): never {
    throw new ScriptError(cause, this.line, 1);
  }

  private restore(name: string): void {
    const state = withFile(this.read, name, (bytes) => {
      if (!isSavedMachine(bytes)) throw new InputError('it is not a saved machine');
      return unpackMachine(this.machine, bytes);
    });
    restoreMachine(this.machine, state);
  }
}
