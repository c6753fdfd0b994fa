// The LP09 printer control takes one character at a time from AC.
import * as v from 'valibot';
import { subdeviceOf } from '../../isa/opcodes';
import { MICROSECOND } from '../../isa/timing';
import { Device, NO_REQUEST, type DeviceHost } from '../io/device';
import { flag } from '../schema';
import { LINE_TIMES, PRINTER_CHANNEL, PRINTER_STATUS_BIT, type PrinterPaper } from './printer-paper';

const LINE_TIME = LINE_TIMES.lp15c;
const BUFFER_TIME = 2 * MICROSECOND;
/** CR prints the buffer, and the line feed that follows it moves the paper. */
const MOTION_TIMES: Partial<Record<number, number>> = { 0o15: LINE_TIME / 2, 0o12: LINE_TIME / 2, 0o14: 4 * LINE_TIME };
const RUBOUT = 0o177;

const schema = v.object({ done: flag, interrupts: flag });

export class Lp09 extends Device<v.InferOutput<typeof schema>> {
  readonly name = 'lp09';
  readonly codes = [0o66];
  readonly schema = schema;
  readonly state = { done: false, interrupts: true };
  private readonly timer = this.host.scheduler.timer('lp09', () => (this.state.done = true));

  constructor(
    host: DeviceHost,
    private readonly paper: PrinterPaper,
  ) {
    super(host);
  }

  get installed(): boolean {
    return this.host.config.printer && this.host.config.lp09;
  }

  /** LSDF and LSEF */
  skips(instruction: number): boolean {
    return subdeviceOf(instruction) === 0 ? this.state.done : subdeviceOf(instruction) === 1 && !this.paper.ready;
  }

  /** LSCF, LPLD, LIOF and LION */
  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    const subdevice = subdeviceOf(instruction);
    if (pulse === 2 && subdevice < 2) {
      this.state.done = false;
      if (subdevice === 1) this.print(ac & 0o177);
    } else if (pulse === 4 && subdevice % 2 === 0) this.state.interrupts = subdevice === 2;
    else return undefined;
    return 0;
  }

  request(): number {
    return this.state.done && this.state.interrupts ? PRINTER_CHANNEL : NO_REQUEST;
  }

  override status(): number {
    return this.state.done ? PRINTER_STATUS_BIT : 0;
  }

  clearFlags(): void {
    Object.assign(this.state, { done: false, interrupts: true });
    this.timer.cancel();
  }

  private print(code: number): void {
    if (this.paper.ready && code !== 0 && code !== RUBOUT) this.paper.print(String.fromCharCode(code));
    this.timer.start(MOTION_TIMES[code] ?? BUFFER_TIME);
  }
}
