// The memory parity option. Core marks the cells whose nineteenth bit is wrong; reading one raises the flag,
// which either interrupts or halts.
import * as v from 'valibot';
import type { ParityChecker } from '../cpu/processor';
import { Device, NO_REQUEST, type DeviceHost } from '../io/device';
import type { DeviceModel } from '../io/model';
import { choiceVariant } from '../io/variants';
import { BAD_PARITY } from '../memory/core';
import { address, flag } from '../schema';

const CHANNEL = 0o53;
const schema = v.object({ flag, spoiling: flag, address: v.optional(address, 0) });

class Parity extends Device<v.InferOutput<typeof schema>> implements ParityChecker {
  readonly name = 'parity';
  readonly codes = [0o27];
  readonly schema = schema;
  readonly state = { flag: false, spoiling: false, address: 0 };
  /** Timers are served between memory cycles, so the one that found the error is left to end. */
  private readonly alarm = this.host.scheduler.timer('parity', () => this.halt(), { atConsole: true });
  /** It is only for the page, so not part of the state. */
  private haltTime = -1;

  constructor(host: DeviceHost) {
    super(host);
    host.core.onBadParity = (at) => this.noteError(at);
  }

  get installed(): boolean {
    return this.host.config.parity;
  }

  get spoiling(): boolean {
    return this.state.spoiling;
  }

  /** The word on which it has halted the machine at this moment, if it has. */
  get haltedOn(): number | undefined {
    return this.haltTime === this.host.scheduler.elapsed ? this.state.address : undefined;
  }

  private get halts(): boolean {
    return this.host.config.onParityError === 'halt';
  }

  private halt(): void {
    this.haltTime = this.host.scheduler.elapsed;
    this.host.console.halt();
  }

  private noteError(at: number): void {
    if (!this.installed) return;
    if (this.halts && this.host.console.running) {
      this.state.address = at;
      this.alarm.start(0);
    }
    if (this.state.flag) return;
    this.state.flag = true;
    this.host.io.changes++;
    this.host.io.gatherRequests();
  }

  noteWrite(address: number): void {
    if (!this.state.spoiling) return;
    this.state.spoiling = false;
    this.host.core.mark(address, BAD_PARITY);
    this.host.io.changes++;
  }

  /** SPE */
  skips(): boolean {
    return this.state.flag;
  }

  /** CPE and FWP */
  pulse(pulse: number): number | undefined {
    if (pulse === 1) return undefined;
    if (pulse === 2) this.state.flag = false;
    else this.state.spoiling = true;
    return 0;
  }

  request(): number {
    return this.state.flag && !this.halts && !this.host.switches.parityError ? CHANNEL : NO_REQUEST;
  }

  clearFlags(): void {
    this.state.flag = this.state.spoiling = false;
  }
}

const options = {
  onParityError: choiceVariant('parity', {
    label: 'A bad word',
    choices: [
      ['interrupt', 'Interrupts'],
      ['halt', 'Halts the machine'],
    ],
    note: 'The moment of the halt, at the end of that memory cycle, is ours.',
  }),
};

export const PARITY: DeviceModel<{ parity: Parity }, typeof options> = {
  title: 'Memory parity',
  build: (host) => ({ parity: new Parity(host) }),
  options,
  fittedBy: ['parity'],
};
