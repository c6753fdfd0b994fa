// Acts an operator script out on the page, with the switches moving.
import { create } from 'zustand';
import { Declined, InputError, messageOf } from '../../../isa/input-error';
import { SECOND } from '../../../isa/timing';
import { bitMask, octal } from '../../../isa/word';
import { fetchProgramsNamedIn } from '../../../library/shelf';
import type { Subject } from '../../../lessons/conditions';
import type { Trap } from '../../../machine/breakpoints';
import type { Input } from '../../../machine/inputs';
import { paperText } from '../../../media/paper';
import type { Command, ScriptLine, ShowItem } from '../../../script/command';
import { inputsFor, withFile, type ReadFile } from '../../../script/command-inputs';
import { quote } from '../../../script/parse';
import { loadsProgram } from '../../../worker/keeping/custody';
import { request } from '../../state/connection';
import { readings, useMachine } from '../../state/machine-store';
import { inform } from '../../state/notices';
import { beat, operateBy } from '../../state/operator';
import { paperLines } from '../../state/paper-store';
import { wantsCalm } from '../../state/screen';

const MOST_SHOWN = 16;
const POLL_MS = 30;

export const usePlayer = create<{ playing: AbortController | undefined }>(() => ({ playing: undefined }));
export const stopPlaying = (): void => usePlayer.getState().playing?.abort();

const isHalted = (): boolean => ['halted', 'off', 'paused'].includes(useMachine.getState().activity);

class Performance {
  /** How much of the paper `expect` has passed. */
  private matched = paperText(paperLines()).length;
  /** Only these outlast a load or a restore. A row of `break` commands is sent to the machine in one go. */
  private readonly breaks: Trap[] = [];
  private breaksSent = 0;
  private readonly tempo = wantsCalm() ? 0.15 : 1;

  constructor(
    private readonly read: ReadFile,
    private readonly signal: AbortSignal,
  ) {}

  async perform(command: Command, following?: Command): Promise<void> {
    const inputs = inputsFor(command, useMachine.getState().config, this.read);
    if (inputs && loadsProgram(inputs)) await request('setTraps', this.breaks);
    if (inputs?.length === 1) await this.act(inputs[0]);
    else if (inputs) await operateBy('script', inputs);
    if (inputs) return this.pause(command.kind === 'input' ? 0 : 400);
    switch (command.kind) {
      case 'run':
        await this.until(command.seconds, isHalted);
        if (!isHalted()) throw new InputError('the machine is still running');
        return;
      case 'wait':
        return this.until(command.seconds, () => false);
      case 'expect':
        return this.expect(command);
      case 'step':
        for (let done = 0; done < command.count; done++)
          await request('step', 'instruction').then(() => this.pause(300));
        return;
      case 'break':
        this.breaks.push({ kind: 'break', address: command.address });
        if (following?.kind === 'break') return;
        await request('addTraps', this.breaks.slice(this.breaksSent));
        this.breaksSent = this.breaks.length;
        return;
      case 'restore':
        await request(
          'restoreFile',
          withFile(this.read, command.file, (bytes) => bytes),
        );
        await request('setTraps', this.breaks);
        await this.pause(400);
        this.matched = paperText(paperLines()).length;
        return;
      case 'show':
        return this.show(command.items);
      default:
        throw new InputError(`\`${command.kind}\` works only in \`pdp15-panel run\``);
    }
  }

  private async pause(milliseconds: number): Promise<void> {
    await beat(Math.max(POLL_MS, milliseconds * this.tempo));
    this.signal.throwIfAborted();
  }

  private async act(input: Input): Promise<void> {
    for (const row of ['address', 'data'] as const) {
      const wanted = input.kind === 'switches' ? input.switches[row] : undefined;
      for (let bit = 0; wanted !== undefined && bit < 18; bit++) {
        const now = useMachine.getState().switches[row];
        if (!((now ^ wanted) & bitMask(bit))) continue;
        await operateBy('script', [{ kind: 'switches', switches: { [row]: now ^ bitMask(bit) } }]);
        if (this.tempo === 1) await this.pause(90);
      }
    }
    await operateBy('script', [input]);
    if (input.kind === 'press' || input.kind === 'switches') await this.pause(input.kind === 'press' ? 550 : 200);
  }

  /** A halted machine's time stands still, so the wall clock counts for it. */
  private async until(seconds: number, done: () => boolean): Promise<void> {
    const began = readings.getState().elapsed;
    for (let halted = 0; !done() && (readings.getState().elapsed - began) / SECOND + halted < seconds;) {
      await this.pause(0);
      if (isHalted() || useMachine.getState().activity === 'waiting') halted += POLL_MS / 1000;
    }
  }

  private async expect({ text, seconds, line }: Command & { kind: 'expect' }): Promise<void> {
    if (line) throw new InputError('`expect` on another Teletype works only in `pdp15-panel run`');
    const wanted = text.replace(/[^\t\n -~]/g, '');
    const foundAt = (): number => paperText(paperLines()).indexOf(wanted, this.matched);
    const met = (): boolean => foundAt() >= 0 && useMachine.getState().queuedKeys === 0;
    await this.until(seconds, () => met() || isHalted());
    await this.until(1, met);
    if (!met()) throw new InputError(`${quote(text)} was not printed`);
    this.matched = foundAt() + wanted.length;
  }

  private async show(items: ShowItem[]): Promise<void> {
    const subjects = items.flatMap((item): [string, Subject][] =>
      'name' in item
        ? [[item.name.toUpperCase(), { of: 'shown', name: item.name }]]
        : Array.from({ length: Math.min(MOST_SHOWN, item.to - item.from + 1) }, (_, n) => [
            octal(item.from + n),
            { of: 'word', address: item.from + n },
          ]),
    );
    const found = await request(
      'examine',
      subjects.map(([label, subject]) => ({ subject, label, wanted: '', negated: false })),
    );
    inform(subjects.map(([label], n) => `${label} ${found[n].actual}`).join(' · '));
  }
}

/** Ends any other performance first. False if it was itself stopped. */
export async function play(lines: readonly ScriptLine[], read: ReadFile): Promise<boolean> {
  stopPlaying();
  const playing = new AbortController();
  usePlayer.setState({ playing });
  let line = 0;
  try {
    await Promise.all([beat(3 * POLL_MS), fetchProgramsNamedIn(JSON.stringify(lines))]);
    const performance = new Performance(read, playing.signal);
    for (const [n, next] of lines.entries()) {
      playing.signal.throwIfAborted();
      line = next.line;
      await performance.perform(next.command, lines[n + 1]?.command);
    }
    return true;
  } catch (error) {
    if (playing.signal.aborted) return false;
    if (error instanceof Declined) throw error;
    throw new InputError(`line ${line}: ${messageOf(error)}`);
  } finally {
    if (usePlayer.getState().playing === playing) usePlayer.setState({ playing: undefined });
  }
}
