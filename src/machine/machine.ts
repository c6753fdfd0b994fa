// A PDP-15: its parts, and the passing of time. It knows nothing of the wall clock, and is deterministic:
// the same inputs at the same emulated times give the same state, however the time between them is cut up.
import { SECOND } from '../isa/timing';
import { Breakpoints } from './breakpoints';
import { STANDARD_CONFIG, type Config } from './config';
import { Console } from './console/console';
import { Power } from './console/power';
import { initialSwitches } from './console/switches';
import { fastPathMargin, fastPathOpen, runFastPath } from './shortcuts/fast-path';
import type { Processor } from './cpu/processor';
import { clearedCpu } from './cpu/state';
import { runTimeState } from './cpu/time-states';
import type { Devices } from './devices';
import { buildDevices } from './devices/lookup';
import { Drives } from './drives/drives';
import { applyInput, type Input } from './inputs';
import type { Device, DeviceHost } from './io/device';
import { IoProcessor } from './io/io-processor';
import { Core } from './memory/core';
import { Scheduler } from './scheduler';
import { streamWords } from './shortcuts/streaming';
import { WaitLoop } from './shortcuts/wait-loop';

/** Of the fast path at one go, which counts in small integers. */
const LONGEST_RUN = SECOND / 2;

/** Sees everything that the processor does, and changes nothing. */
export interface Observer {
  timeState(nanoseconds: number): void;
  /** A channel has held the running processor up. */
  pause(nanoseconds: number): void;
  /** Asked between instructions. Turns of a wait loop are skipped only once it can account for them. */
  knowsTurn(turnTime: number): boolean;
  repeatTurn(times: number): void;
}

export class Machine implements Processor, DeviceHost {
  readonly config: Config = { ...STANDARD_CONFIG };
  readonly switches = initialSwitches();
  readonly scheduler = new Scheduler();
  readonly cpu = clearedCpu();
  readonly core = new Core();
  readonly io = new IoProcessor(this.cpu, this.core);
  readonly drives = new Drives();
  readonly devices: Devices = buildDevices(this);
  readonly allDevices: Device[] = Object.values(this.devices).flat();
  readonly parity = this.devices.parity;
  readonly console: Console = new Console(this);
  readonly power: Power = new Power(this);
  readonly breakpoints: Breakpoints = new Breakpoints(this);
  readonly waitLoop = new WaitLoop(this);
  /** Off, every instruction goes through its time states. The results are the same. */
  shortcuts = true;
  /** While there is one, the fast path is not taken. */
  observer: Observer | undefined;
  /** Of the run under way. As an argument, so large a number would be allocated for every instruction. */
  private end = 0;

  constructor(config: Config = STANDARD_CONFIG) {
    this.configure(config);
  }

  get running(): boolean {
    return this.console.running;
  }

  get readingIn(): boolean {
    return this.console.readIn.state.active;
  }

  configure(config: Config): void {
    const before = this.allDevices.filter((device) => device.installed);
    const earlier = { ...this.config };
    Object.assign(this.config, config);
    this.core.resize(config.memoryK * 1024);
    for (const device of before) if (!device.installed) device.reset();
    for (const device of this.allDevices) device.reconfigured?.(earlier);
    this.io.connect(this.allDevices.filter((device) => device.installed));

    const { cpu } = this;
    if (!config.api) Object.assign(cpu, { apiEnabled: false, inhibited: false, apiRequests: 0, apiActive: 0 });
    if (!config.protect) Object.assign(cpu, { user: false, userNext: false, violation: false, boundary: 0 });
    if (!config.relocate) cpu.relocation = 0;
    if (!config.xvm) cpu.mm = 0;
    if (!config.eae) cpu.mq = cpu.sc = 0;
  }

  apply(input: Input): void {
    applyInput(this, input);
    this.io.gatherRequests();
    this.serveTimers();
    this.waitLoop.startAfresh(this.scheduler.now);
  }

  /**
   * Lets time pass, running or not, to the end of the time state in which `duration` runs out.
   * Stops early once `until` holds. Gives the nanoseconds that passed.
   */
  run(duration: number, until?: () => boolean): number {
    const { scheduler } = this;
    if (scheduler.rollOver()) this.waitLoop.startAfresh(scheduler.now);
    const start = scheduler.now;
    this.end = start + Math.ceil(duration);
    while (scheduler.now < this.end && !until?.()) this.advance();
    return scheduler.now - start;
  }

  /** Always moves time on, and leaves no timer due that could have been served. */
  private advance(): void {
    const { scheduler, cpu, end } = this;
    const io = this.io.state;
    io.channelActive = io.stolen > 0;
    if (io.channelActive) {
      scheduler.now += io.stolen;
      this.waitLoop.sitOut(io.stolen);
      if (cpu.run) this.observer?.pause(io.stolen);
      io.stolen = 0;
    } else if (!cpu.run) {
      scheduler.now = Math.min(end, scheduler.nextDue);
    } else if (this.console.attentive) {
      this.console.beforeTimeState();
      this.takeTimeState();
      this.console.afterTimeState();
    } else if (this.shortcuts) {
      if (!cpu.busy) this.takeShortcut();
      do this.takeTimeState();
      while (cpu.busy && cpu.run && io.stolen === 0 && scheduler.now < end && scheduler.now < scheduler.nextDue);
    } else {
      this.takeTimeState();
    }
    this.serveTimers();
    if (!cpu.busy && !io.channelActive) this.breakpoints.check();
  }

  private takeTimeState(): void {
    const nanoseconds = runTimeState(this);
    this.scheduler.now += nanoseconds;
    this.observer?.timeState(nanoseconds);
  }

  /** Devices wait for the end of a memory cycle. */
  private serveTimers(): void {
    const { scheduler, cpu } = this;
    if (scheduler.nextDue > scheduler.now || (cpu.run && cpu.nextTime !== 1)) return;
    this.waitLoop.undergo(scheduler.now, this.expireTimers);
  }

  private readonly expireTimers = (): boolean => {
    const onlyDevices = this.scheduler.expireDueTimers();
    this.io.gatherRequests();
    return onlyDevices;
  };

  /** Skips turns of a wait loop, or takes the fast path, stopping short of `end` and of the next timer. */
  private takeShortcut(): void {
    const { scheduler, waitLoop, end } = this;
    waitLoop.observe();
    if (this.observer) return this.skipObserved(this.observer, end);
    const { knownTurn } = waitLoop;
    if (knownTurn) streamWords(scheduler, knownTurn, end);
    const limit = Math.min(end, scheduler.nextDue);
    if (knownTurn) scheduler.now += waitLoop.skip(limit - scheduler.now - 1);
    const allowance = Math.min(limit - fastPathMargin(this), waitLoop.nextLook) - scheduler.now;
    if (allowance > 0 && fastPathOpen(this) && this.breakpoints.marksHold)
      scheduler.now += runFastPath(this, Math.min(allowance, LONGEST_RUN) | 0);
    waitLoop.recall();
  }

  private skipObserved(observer: Observer, end: number): void {
    const { scheduler, waitLoop } = this;
    if (observer.knowsTurn(waitLoop.turnTime)) {
      const skipped = waitLoop.skip(Math.min(end, scheduler.nextDue) - scheduler.now - 1);
      scheduler.now += skipped;
      observer.repeatTurn(skipped / waitLoop.turnTime);
    }
    waitLoop.recall();
  }
}
