// Hardware READ IN: the I/O processor gathers words from tape, frame by frame, and has the last one executed.
import * as v from 'valibot';
import { ADDRESS, BANK_OFFSET } from '../../isa/word';
import { BINARY_HOLE, LAST_WORD_HOLE } from '../../media/paper-tape/frames';
import { READER_FRAME_TIME } from '../devices/reader';
import { CHARACTER_TIME } from '../devices/teletype';
import type { Machine } from '../machine';
import type { Timer } from '../scheduler';
import { address, flag, upTo, word } from '../schema';

export const readInSchema = v.object({ active: flag, address, word, frames: upTo(2), storedAny: flag });

export class ReadIn {
  readonly state: v.InferOutput<typeof readInSchema> = {
    active: false,
    address: 0,
    word: 0,
    frames: 0,
    storedAny: false,
  };
  private readonly timer: Timer;

  constructor(
    private readonly machine: Machine,
    private readonly execute: (word: number, asIfAt: number) => void,
  ) {
    this.timer = machine.scheduler.timer('read-in', () => this.takeFrame(), { atConsole: true });
  }

  /** It has run out of tape, and waits as the hardware would. */
  get starved(): boolean {
    return this.state.active && !this.timer.running;
  }

  begin(at: number): void {
    Object.assign(this.state, { active: true, address: at, word: 0, frames: 0, storedAny: false });
    this.awaitFrame();
  }

  cancel(): void {
    this.state.active = false;
    this.timer.cancel();
  }

  /** Call when tape has been mounted. */
  resume(): void {
    if (this.starved) this.awaitFrame();
  }

  private awaitFrame(): void {
    const { config, scheduler } = this.machine;
    this.timer.start((config.pc15 ? READER_FRAME_TIME : CHARACTER_TIME) - scheduler.lateness);
  }

  private takeFrame(): void {
    const { state, machine } = this;
    const frame = machine.devices.reader.nextFrame();
    if (frame === undefined) return;
    this.awaitFrame();
    if (!(frame & BINARY_HOLE)) return;
    machine.io.state.bus = state.word = (state.word << 6) | (frame & 0o77);
    if (++state.frames < 3) return;

    const { address: at, word: value } = state;
    const last = (frame & LAST_WORD_HOLE) !== 0;
    const leavesBank = state.storedAny && (at & BANK_OFFSET) === 0;
    if (!last || !leavesBank) {
      machine.io.store(at, value);
      machine.cpu.oa = at;
      machine.cpu.mi = value;
    }
    if (last) {
      this.cancel();
      machine.devices.teletype.resumeTape();
      this.execute(value, state.storedAny ? (at - 1) & ADDRESS : at);
    }
    Object.assign(state, { address: (at + 1) & ADDRESS, word: 0, frames: 0, storedAny: true });
  }
}
