// What a peripheral is to the bus. model.ts says what it is to everything else.
import type * as v from 'valibot';
import type { Config } from '../config';
import type { Switches } from '../console/switches';
import type { Drives } from '../drives/drives';
import type { Core } from '../memory/core';
import type { Scheduler } from '../scheduler';
import type { IoProcessor } from './io-processor';

export interface DeviceHost {
  readonly scheduler: Scheduler;
  readonly io: IoProcessor;
  readonly core: Core;
  readonly drives: Drives;
  readonly config: Config;
  readonly switches: Switches;
  readonly console: { readonly running: boolean; halt(): void };
  /** Hardware READ IN has the tape to itself. */
  readonly readingIn: boolean;
}

export const NO_REQUEST = 0;
/** A flag that has no API channel. */
export const PI_ONLY = -1;

export abstract class Device<State extends object = object> {
  /** Its key in a saved machine. */
  abstract readonly name: string;
  /** The device in whose state an older saved machine has this one's. */
  readonly formerlyIn?: string;
  /** The device codes, bits 6-11 of an IOT, that it answers. */
  abstract readonly codes: readonly number[];
  /** The values of bits 12-13 that it answers, for devices that share their codes. */
  readonly subdevices: readonly number[] = [0, 1, 2, 3];
  abstract readonly schema: v.GenericSchema<unknown, State>;
  abstract readonly state: State;
  /** That of the model which built it. */
  title = '';
  /** Its work leaves something to read afterwards, as on paper. */
  readonly leavesOutput: boolean = false;
  /** Counts what it has done that can be seen. It is only for the page, so not part of the state. */
  protected deeds = 0;

  constructor(protected readonly host: DeviceHost) {}

  abstract get installed(): boolean;

  /** Its answer to IOP1. It must change nothing, or wait loops could not be skipped. */
  abstract skips(word: number): boolean;

  /** True for an IOT whose IOP1 does more than ask. The fast path leaves `pulse` out for any other. */
  actsOnIop1?(word: number): boolean;

  /** A register that IOP2 ORs into AC. Reading it changes nothing, and it changes only by a pulse, timer or input. */
  reads?(word: number): number;

  /** Acts on pulse 1, 2 or 4 and gives the bits to OR into AC. Undefined means that it changed nothing. */
  abstract pulse(pulse: number, word: number, ac: number): number | undefined;

  /** The API channel address of a raised flag, PI_ONLY or NO_REQUEST. */
  abstract request(): number;

  /** Its bits of the IORS word. */
  status(): number {
    return 0;
  }

  /** CAF. */
  abstract clearFlags(): void;

  /** The RESET key, READ IN, loss of power, or being taken out of the machine. */
  reset(): void {
    this.clearFlags();
  }

  /** The configuration, which was `before`, has been set afresh. */
  reconfigured?(before: Config): void;

  /** It changes whenever the device prints, draws, moves or converts. */
  get work(): number {
    return this.deeds;
  }

  /** What its view shows, given the report before. It is kept for comparison, so nothing in it may change afterwards. */
  report?(last: never): object;

  /** Arrays inside the state are shared with the saved copy, so a device replaces them and never changes them. */
  save(): State {
    return { ...this.state };
  }

  restore(state: State): void {
    Object.assign(this.state, state);
  }
}

/** A part that is saved and shown like a device, but is reached only through those that share it. */
export abstract class OffBus<State extends object> extends Device<State> {
  readonly codes = [];

  get installed(): boolean {
    return false;
  }

  skips(): boolean {
    return false;
  }

  pulse(): undefined {
    return undefined;
  }

  request(): number {
    return NO_REQUEST;
  }

  clearFlags(): void {
    // It has none.
  }
}
