// Writes down what is done at the console as an operator script, which gives the same result when it is run.
import { SECOND } from '../isa/timing';
import { octal } from '../isa/word';
import { STANDARD_CONFIG, type Config } from '../machine/config';
import { selectedPosition } from '../machine/console/registers';
import { initialSwitches, type Switches } from '../machine/console/switches';
import { clearedCpu, type CpuState } from '../machine/cpu/state';
import { ruleFor } from '../machine/devices/lookup';
import { HOLD } from '../machine/devices/teletype';
import type { Input } from '../machine/inputs';
import type { Machine } from '../machine/machine';
import { packMachine } from '../machine/pack-machine';
import { saveMachine } from '../machine/saved-state';
import { TELETYPE_LEVERS, TOGGLES } from '../script/grammar';
import { quote } from '../script/parse';

export interface Recorded {
  script: string;
  /** The tapes and machines that it names. */
  files: Record<string, Uint8Array>;
}

const short = (value: number): string => octal(value, 1);
const onOff = (on: boolean): string => (on ? 'on' : 'off');

function switchLines(changed: Partial<Switches>, now: Switches): string[] {
  const toggles = Object.entries(TOGGLES).filter(([, toggle]) => toggle in changed);
  return [
    ...(['address', 'data'] as const).filter((row) => row in changed).map((row) => `switch ${row} ${short(now[row])}`),
    ...toggles.map(([name, toggle]) => `switch ${name} ${onOff(now[toggle])}`),
    ...('rotary' in changed ? [`switch register ${selectedPosition(now)}`] : []),
    ...('repeatHz' in changed ? [`switch rate ${Math.round(now.repeatHz)}.`] : []),
  ];
}

/** A script that starts on its own new machine would do the same as on this one. */
function isAsNew({ core, cpu, config, devices, switches }: Machine): boolean {
  const standard = (Object.keys(config) as (keyof Config)[]).every((name) => config[name] === STANDARD_CONFIG[name]);
  const empty = core.cells.subarray(0, core.size).every((cell) => cell === 0) && devices.reader.atEnd;
  const cleared = Object.entries(clearedCpu()).every(([name, value]) => cpu[name as keyof CpuState] === value);
  return standard && empty && cleared && switches.power;
}

export class Recording {
  private readonly lines = ['# Recorded at the console of pdp15-panel.'];
  private readonly files: Recorded['files'] = {};
  private wasRunning = false;
  private keysWereQueued = false;

  constructor(
    private machine: Machine,
    private at: number,
  ) {
    if (isAsNew(machine)) {
      const moved = Object.entries(machine.switches).filter(
        ([name, value]) => initialSwitches()[name as keyof Switches] !== value,
      );
      this.lines.push(...switchLines(Object.fromEntries(moved), machine.switches));
    } else {
      this.restoreHere();
    }
  }

  /** Call before an input is applied. */
  passTo(at: number): void {
    const halted = this.wasRunning && !this.machine.running && !this.machine.console.repeating;
    // `run` reads best, but would leave out any time that devices took after the halt.
    const settled = halted && at - this.at < SECOND / 100 && !this.machine.scheduler.hasWorkInHand;
    if (settled) this.lines.push('run');
    else if (at > this.at) this.lines.push(`wait ${((at - this.at) / SECOND).toFixed(9).replace(/0+$/, '')}`);
    this.at = at;
    this.keysWereQueued = this.machine.devices.teletype.state.queue !== '';
  }

  /** Call after it has been applied. */
  note(input: Input): void {
    const lines = this.linesFor(input);
    if (lines) this.lines.push(...lines);
    else this.restoreHere();
    this.wasRunning = this.machine.running;
  }

  /** For what no command can say, such as a jump back in time: the script carries on from a saved machine. */
  restoreHere(at = this.at): void {
    this.at = at;
    this.wasRunning = this.machine.running;
    this.lines.push(`restore ${this.attach('machine', 'pdp15', packMachine(saveMachine(this.machine)))}`);
  }

  /** Another machine has taken the place of the one being recorded. */
  moveTo(machine: Machine): this {
    this.machine = machine;
    this.restoreHere(0);
    return this;
  }

  finish(at: number): Recorded {
    this.passTo(at);
    return { script: `${this.lines.join('\n')}\n`, files: this.files };
  }

  private attach(stem: string, extension: string, bytes: Uint8Array): string {
    const name = `${stem}-${Object.keys(this.files).length + 1}.${extension}`;
    this.files[name] = bytes;
    return name;
  }

  private linesFor(input: Input): string[] | undefined {
    const { machine } = this;
    switch (input.kind) {
      case 'switches':
        return switchLines(input.switches, machine.switches);
      case 'press':
        return [`press ${input.key}`];
      case 'deposit':
        return [`deposit ${[input.address, ...input.words].map(short).join(' ')}`];
      case 'set':
        return [`set ${input.register === 'link' ? 'l' : input.register} ${short(input.value)}`];
      case 'type':
        return [`type ${input.line ? `tty${input.line} ` : ''}${quote(input.text.replaceAll(HOLD, ''))}`];
      case 'teletype':
        return Object.entries(TELETYPE_LEVERS).flatMap(([name, lever]) =>
          lever in input.settings ? [`switch ${name} ${onOff(machine.devices.teletype.state[lever])}`] : [],
        );
      case 'mount-tape':
      case 'wind-tape': {
        const { tape, position } = machine.devices.reader.state;
        if (position > 0 || !machine.config.pc15) return undefined;
        return [`mount reader ${tape.length > 0 ? this.attach('tape', 'bin', tape) : 'blank'}`];
      }
      case 'run':
        return [input.run ? 'press cont' : 'press stop'];
      case 'parity-error':
        return [`inject parity-error ${short(input.address)}`];
      case 'power-cut':
        return [`inject power-cut ${(input.duration / SECOND).toFixed(3)}`];
      case 'erase':
        return [`erase ${input.unit}`];
      case 'release-typing':
        return [];
      case 'cancel-typing':
        return this.keysWereQueued ? undefined : [];
      default:
        return ruleFor(input)?.lines?.(input);
    }
  }
}
