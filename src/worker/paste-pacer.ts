// A program such as FOCAL takes keys by interrupt even while it computes, and drops those it has no room for.
// So a paste stops after each line until the program is idle again. The machine must not act on what it knows
// of wait loops, or it would not be deterministic; the go-ahead comes from here, as an input like any other.
import type { Timeline } from '../debugger/timeline';
import { SECOND } from '../isa/timing';
import { HOLD } from '../machine/devices/teletype';
import type { Input } from '../machine/inputs';

const LONGEST_HOLD = 120 * SECOND;

export class PastePacer {
  private heldSince: number | undefined;

  constructor(private readonly timeline: Timeline) {}

  /** A program that is not seen to wait now may never be, so it gets no holds. */
  lineByLine(paste: Input & { kind: 'type' }): Input {
    if (this.timeline.machine.waitLoop.turnTime === 0) return paste;
    return { ...paste, text: paste.text.replace(/\r(?=[^])/g, `\r${HOLD}`) };
  }

  watch(): void {
    const { machine, at } = this.timeline;
    const { held } = machine.devices.teletype;
    this.heldSince = held ? (this.heldSince ?? at) : undefined;
    if (this.heldSince === undefined) return;
    const idle = !machine.running || (machine.waitLoop.period > 0 && !machine.scheduler.hasWorkInHand);
    if (!idle && at - this.heldSince < LONGEST_HOLD) return;
    this.timeline.apply({ kind: 'release-typing' });
    this.heldSince = undefined;
  }
}
