// The I/O processor: the bus to the devices, their interrupt requests, and its own memory cycles.
import * as v from 'valibot';
import { deviceOf } from '../../isa/opcodes';
import { IO_CYCLE } from '../../isa/timing';
import { ADDRESS, SIGN, WORD } from '../../isa/word';
import type { CpuState } from '../cpu/state';
import { MEMORY_FOR_IO, type Core } from '../memory/core';
import { address, count, flag, word } from '../schema';
import { NO_REQUEST, type Device } from './device';

/** Channel addresses of API levels 0-3, nearest to the processor first. */
const API_CHANNELS = [
  [0o52, 0o53, 0o57],
  [0o44, 0o45, 0o63, 0o64, 0o65],
  [0o50, 0o54, 0o55, 0o56, 0o62],
  [0o51, 0o60, 0o75, 0o74],
];
const LEVEL_BITS = new Map(API_CHANNELS.flatMap((row, level) => row.map((channel) => [channel, 0o200 >> level])));
const KEYBOARD = 0o03;

export const ioSchema = v.object({
  /** The data lines, the address lines and the data storage register: IOB, IOA and DSR. */
  bus: word,
  address,
  dsr: word,
  /** Memory time taken from the processor, which it has yet to sit out. */
  stolen: count,
  /** The time just past was such a pause: the DCH ACTIVE lamp. */
  channelActive: flag,
});

export class IoProcessor {
  readonly state: v.InferOutput<typeof ioSchema> = { bus: 0, address: 0, dsr: 0, stolen: 0, channelActive: false };
  piRequest = false;
  /** Levels 0-3, as the left half of eight bits. */
  apiRequests = 0;
  /** Rises whenever a program changes a device. */
  changes = 0;
  private devices: Device[] = [];
  private byCode: (Device | undefined)[] = [];

  constructor(
    private readonly cpu: CpuState,
    private readonly core: Core,
  ) {}

  connect(devices: Device[]): void {
    this.devices = devices;
    this.byCode = new Array<Device | undefined>(64).fill(undefined);
    for (const device of devices) for (const code of device.codes) this.byCode[code] = device;
    this.gatherRequests();
  }

  /** Call after anything that may have moved a flag. */
  gatherRequests(): void {
    this.piRequest = false;
    this.apiRequests = 0;
    for (const device of this.devices) {
      const channel = device.request();
      if (channel === NO_REQUEST) continue;
      this.piRequest = true;
      this.apiRequests |= LEVEL_BITS.get(channel) ?? 0;
    }
  }

  channelAt(level: number): number {
    const asking = this.devices.map((device) => device.request());
    return API_CHANNELS[level].find((channel) => asking.includes(channel)) ?? 0;
  }

  skips(instruction: number): boolean {
    return this.byCode[deviceOf(instruction)]?.skips(instruction) ?? false;
  }

  pulse(pulse: number, instruction: number, ac: number): void {
    const code = deviceOf(instruction);
    // IORS shares the keyboard's code.
    if (code === KEYBOARD && pulse === 4) this.state.bus = this.status();
    const data = this.byCode[code]?.pulse(pulse, instruction, ac);
    if (data === undefined) return;
    if (data !== 0) this.state.bus = data;
    this.changes++;
    this.gatherRequests();
  }

  /** The IORS word. */
  status(): number {
    let status = this.cpu.piEnabled ? SIGN : 0;
    for (const device of this.devices) status |= device.status();
    return status;
  }

  clearFlags(): void {
    for (const device of this.devices) device.clearFlags();
    this.changes++;
    this.gatherRequests();
  }

  reset(): void {
    for (const device of this.devices) device.reset();
    Object.assign(this.state, { bus: 0, address: 0, dsr: 0, stolen: 0, channelActive: false });
    this.gatherRequests();
  }

  /** One cycle of increment-memory. Gives the new contents. */
  increment(at: number): number {
    const value = (this.core.read(at) + 1) & WORD;
    this.store(at, value);
    return value;
  }

  /** One cycle that writes a word from a device. Channel addresses are never relocated. */
  store(at: number, value: number): void {
    this.state.address = at & ADDRESS;
    this.state.dsr = value;
    this.core.write(at & ADDRESS, value);
    this.core.bus.activity |= MEMORY_FOR_IO;
    if ((at & ADDRESS) >= this.core.size) this.cpu.absentMemory = true;
    this.state.stolen += IO_CYCLE;
  }
}
