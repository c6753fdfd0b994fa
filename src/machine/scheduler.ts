// Emulated time, and the timers that drive every device.
import * as v from 'valibot';
import { SECOND } from '../isa/timing';
import { between, count, upTo } from './schema';

const DAY = 86_400 * SECOND;

export const schedulerSchema = v.object({
  seconds: count,
  nanoseconds: upTo(SECOND - 1),
  /** Time left on each running timer. One may be overdue by part of a major state. */
  timers: v.record(v.string(), between(-SECOND, Number.MAX_SAFE_INTEGER)),
});
type SchedulerState = v.InferOutput<typeof schedulerSchema>;

export class Timer {
  due = Infinity;

  constructor(
    private readonly scheduler: Scheduler,
    readonly name: string,
    readonly expire: () => void,
    /** It ticks for ever, so a program that waits on it alone has no work in hand. */
    readonly endless: boolean,
  ) {}

  get running(): boolean {
    return this.due !== Infinity;
  }

  get remaining(): number {
    return this.due - this.scheduler.now;
  }

  start(delay: number): void {
    this.due = this.scheduler.now + delay;
    this.scheduler.findNext();
  }

  cancel(): void {
    this.start(Infinity);
  }
}

export class Scheduler {
  /** Nanoseconds since `days` last rose. A double would lose whole time states after some months. */
  now = 0;
  nextDue = Infinity;
  /** How long the timer now expiring was kept waiting by a memory cycle. */
  lateness = 0;
  private days = 0;
  private next: Timer | undefined;
  private readonly timers: Timer[] = [];

  timer(name: string, expire: () => void, { endless = false } = {}): Timer {
    const timer = new Timer(this, name, expire, endless);
    this.timers.push(timer);
    return timer;
  }

  /** Nanoseconds since the machine was built. */
  get elapsed(): number {
    return this.days * DAY + this.now;
  }

  get hasWorkInHand(): boolean {
    return this.timers.some((timer) => timer.running && !timer.endless);
  }

  findNext(): void {
    this.nextDue = Infinity;
    this.next = undefined;
    for (const timer of this.timers) {
      if (timer.due >= this.nextDue) continue;
      this.nextDue = timer.due;
      this.next = timer;
    }
  }

  expireDueTimers(): void {
    for (let timer = this.next; timer && timer.due <= this.now; timer = this.next) {
      this.lateness = this.now - timer.due;
      timer.cancel();
      timer.expire();
    }
    this.lateness = 0;
  }

  /** Keeps `now` small. Call it only where nobody holds a deadline. */
  rollOver(): boolean {
    if (this.now < DAY) return false;
    const days = Math.floor(this.now / DAY);
    this.days += days;
    this.now -= days * DAY;
    for (const timer of this.timers) timer.due -= days * DAY;
    this.findNext();
    return true;
  }

  save(): SchedulerState {
    const running = this.timers.filter((timer) => timer.running);
    return {
      seconds: this.days * (DAY / SECOND) + Math.floor(this.now / SECOND),
      nanoseconds: this.now % SECOND,
      timers: Object.fromEntries(running.map((timer) => [timer.name, timer.remaining])),
    };
  }

  restore({ seconds, nanoseconds, timers }: SchedulerState): void {
    this.days = Math.floor(seconds / (DAY / SECOND));
    this.now = (seconds % (DAY / SECOND)) * SECOND + nanoseconds;
    for (const timer of this.timers) timer.due = this.now + (timers[timer.name] ?? Infinity);
    this.findNext();
  }
}
