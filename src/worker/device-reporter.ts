// Tells the page what it has not yet seen of each device's report, and which devices have been at work.
import type { Device } from '../machine/io/device';
import { Growing, Renewed, type Sequence } from '../machine/io/report';
import type { Machine } from '../machine/machine';
import { Paper } from '../media/paper';
import { PaperReporter } from './paper-reporter';
import type { Addition, DeviceChanges, Work } from './snapshot';

type Fields = Partial<Record<string, unknown>>;

/** A device replaces its typed arrays and never changes them, so they need not be looked into. */
function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!one || !other || typeof one !== 'object' || typeof other !== 'object' || ArrayBuffer.isView(one)) return false;
  const names = Object.keys(one);
  return (
    names.length === Object.keys(other).length &&
    names.every((name) => isSame((one as Fields)[name], (other as Fields)[name]))
  );
}

function additionTo(
  before: Growing<Sequence> | undefined,
  { contents, edition }: Growing<Sequence>,
): Addition<Sequence> | undefined {
  if (before?.edition !== edition) return { from: 0, added: contents.slice() };
  const from = before.contents.length;
  return from === contents.length ? undefined : { from, added: contents.slice(from) };
}

class Watch {
  private last: Fields | undefined;
  private paper: PaperReporter | undefined;
  private work: number;

  constructor(readonly device: Device) {
    this.work = device.work;
  }

  /** Since it was last asked. */
  hasWorked(): boolean {
    const before = this.work;
    this.work = this.device.work;
    return this.work !== before;
  }

  changes(): Fields | undefined {
    const { last } = this;
    this.last = this.device.report?.(last as never) ?? {};
    let changes: Fields | undefined;
    for (const name in this.last) {
      const change = this.changeIn(last?.[name], this.last[name]);
      if (change !== undefined) (changes ??= {})[name] = change;
    }
    return changes;
  }

  private changeIn(before: unknown, now: unknown): unknown {
    if (now instanceof Growing) return additionTo(before as Growing<Sequence> | undefined, now as Growing<Sequence>);
    if (now instanceof Renewed)
      return before instanceof Renewed && isSame(before.signs, now.signs) ? undefined : now.make();
    if (now instanceof Paper) return (this.paper ??= new PaperReporter(now)).report();
    return isSame(before, now) ? undefined : now;
  }
}

export class DeviceReporter {
  private readonly watches: Watch[];

  constructor({ allDevices }: Machine) {
    this.watches = allDevices.map((device) => new Watch(device));
  }

  changes(): DeviceChanges | undefined {
    let changed: Fields | undefined;
    for (const watch of this.watches) {
      const changes = watch.changes();
      if (changes) (changed ??= {})[watch.device.name] = changes;
    }
    return changed as DeviceChanges | undefined;
  }

  /** Since it was last asked. What a machine held when it was first watched is no work. */
  worked(): Work[] | undefined {
    const working = this.watches.filter((watch) => watch.hasWorked());
    return working.length > 0
      ? working.map(({ device: { title, leavesOutput } }) => ({ title, leavesOutput }))
      : undefined;
  }
}
