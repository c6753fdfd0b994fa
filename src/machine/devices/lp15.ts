// The LP15 printer control fetches whole lines from memory, two words at a time, by the address in location 35.
import * as v from 'valibot';
import { deviceOf, subdeviceOf } from '../../isa/opcodes';
import { MICROSECOND } from '../../isa/timing';
import { SIGN } from '../../isa/word';
import { Device, NO_REQUEST, type DeviceHost } from '../io/device';
import { flag, upTo, word } from '../schema';
import { LINE_TIMES, PRINTER_CHANNEL, PRINTER_COLUMNS, PRINTER_STATUS_BIT, type PrinterPaper } from './printer-paper';

const CURRENT_ADDRESS = 0o35;
const PRINT_CODE = 0o65;
const PAIR_TIME = 40 * MICROSECOND;
const S = { error: SIGN, alarm: 0o200000, overflow: 0o100000, busy: 0o20000, done: 0o10000 };

const lines = (count: number): string => '\n'.repeat(count);
/** The characters that end a line, and what each does to the paper. */
const MOTIONS: Partial<Record<number, string>> = {
  0o12: lines(1),
  0o13: lines(20),
  0o14: '\f',
  0o15: '\r',
  0o20: lines(30),
  0o21: lines(2),
  0o22: lines(3),
  0o23: lines(1),
  0o24: lines(10),
  0o33: '\r',
};

const schema = v.object({
  status: word,
  interrupts: flag,
  /** One character to a word, in place of five in two. */
  unpacked: flag,
  linesLeft: upTo(256),
  /** A line was too long, which the status shows once the printing is done. */
  overflowed: flag,
  line: v.pipe(v.string(), v.maxLength(PRINTER_COLUMNS)),
});
type State = v.InferOutput<typeof schema>;

const fiveCharacters = (first: number, second: number): number[] =>
  [first >> 11, first >> 4, (first << 3) | (second >> 15), second >> 8, second >> 1].map((code) => code & 0o177);

export class Lp15 extends Device<State> {
  readonly name = 'lp15';
  readonly codes = [PRINT_CODE, 0o66];
  readonly schema = schema;
  readonly state: State = { status: 0, interrupts: true, unpacked: false, linesLeft: 0, overflowed: false, line: '' };
  private readonly timer = this.host.scheduler.timer('lp15', () => this.takePair());

  constructor(
    host: DeviceHost,
    private readonly paper: PrinterPaper,
  ) {
    super(host);
  }

  get installed(): boolean {
    return this.host.config.printer && !this.host.config.lp09;
  }

  /** LPSF */
  skips(instruction: number): boolean {
    return deviceOf(instruction) === PRINT_CODE && subdeviceOf(instruction) === 0 && this.state.status !== 0;
  }

  /** LPRS */
  override reads(instruction: number): number {
    if (deviceOf(instruction) !== PRINT_CODE || subdeviceOf(instruction) !== 2) return 0;
    const { status } = this.state;
    return status | (status & ~S.done ? S.error : 0) | (this.timer.running ? S.busy : 0);
  }

  pulse(pulse: number, instruction: number): number | undefined {
    const { state } = this;
    const subdevice = subdeviceOf(instruction);
    if (deviceOf(instruction) !== PRINT_CODE) {
      if (pulse !== 1 || subdevice === 0 || subdevice === 3) return undefined;
      state.status &= subdevice === 1 ? ~S.done : 0;
    } else if (pulse === 4 && subdevice === 2) state.interrupts = true;
    else if (pulse !== 1 || subdevice === 0) return undefined;
    else if (subdevice === 3) state.interrupts = false;
    else this.begin(subdevice === 1);
    return 0;
  }

  override actsOnIop1(instruction: number): boolean {
    return subdeviceOf(instruction) !== 0;
  }

  request(): number {
    return this.state.interrupts && this.state.status & S.done ? PRINTER_CHANNEL : NO_REQUEST;
  }

  override status(): number {
    return this.state.status & S.done ? PRINTER_STATUS_BIT : 0;
  }

  clearFlags(): void {
    Object.assign(this.state, { status: 0, interrupts: true, linesLeft: 0, line: '' });
    this.timer.cancel();
  }

  private nextWord(): number {
    const { io } = this.host;
    return io.fetch(io.increment(CURRENT_ADDRESS));
  }

  private begin(severalLines: boolean): void {
    const header = this.nextWord();
    this.nextWord();
    const linesLeft = severalLines ? (header >> 9) & 0o377 || 256 : 1;
    Object.assign(this.state, { unpacked: (header & 1) !== 0, linesLeft, overflowed: false, line: '' });
    this.timer.start(PAIR_TIME);
  }

  private takePair(): void {
    const { state } = this;
    if (state.linesLeft === 0 || !this.paper.ready) {
      state.status |= S.done | (state.linesLeft > 0 ? S.alarm : 0) | (state.overflowed ? S.overflow : 0);
      return;
    }
    const [first, second] = [this.nextWord(), this.nextWord()];
    let printed = false;
    for (const code of state.unpacked ? [first & 0o177, second & 0o177] : fiveCharacters(first, second)) {
      const motion = MOTIONS[code];
      if (motion !== undefined) {
        this.paper.print(state.line + motion);
        state.line = '';
        printed = true;
      } else if (code !== 0) {
        if (state.line.length < PRINTER_COLUMNS) state.line += String.fromCharCode(code);
        else state.overflowed = true;
      }
    }
    if (printed) state.linesLeft--;
    this.timer.start(printed ? LINE_TIMES[this.host.config.lp15Model] : PAIR_TIME);
  }
}
