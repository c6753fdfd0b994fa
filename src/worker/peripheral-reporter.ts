// Tells the page what it has not yet seen of the drives, the line printer and the other Teletypes.
import { fittedUnits } from '../machine/config';
import type { Machine } from '../machine/machine';
import { hasUnsavedWrites } from '../media/drives/medium';
import { UNITS, kindOf, numberOf } from '../media/drives/units';
import { PaperReporter } from './paper-reporter';
import type { DriveActivity, PeripheralChanges, PeripheralStatus } from './snapshot';

/** Gives a value back only if it differs from the one before. */
function onlyChanges<Value>(): (value: Value) => Value | undefined {
  let last = '';
  return (value) => {
    const text = JSON.stringify(value);
    if (text === last) return undefined;
    last = text;
    return value;
  };
}

export class PeripheralReporter {
  private readonly newStatus = onlyChanges<PeripheralStatus>();
  private readonly newActivity = onlyChanges<Record<string, DriveActivity>>();
  private readonly counts = new Map<string, { reads: number; writes: number }>();
  private readonly papers: PaperReporter[];
  private printed = { edition: -1, length: 0 };

  constructor(private readonly machine: Machine) {
    this.papers = machine.devices.otherTeletypes.map(({ paper }) => new PaperReporter(paper));
  }

  report(): PeripheralChanges | undefined {
    const { config } = this.machine;
    const papers = this.papers.slice(0, config.teletypes).map((paper) => paper.report());
    const changes = {
      status: this.newStatus(this.status()),
      activity: this.newActivity(Object.fromEntries(fittedUnits(config).map((unit) => [unit, this.activity(unit)]))),
      printout: this.printout(),
      papers: papers.some(Boolean) ? papers : undefined,
    };
    return Object.values(changes).some(Boolean) ? changes : undefined;
  }

  private status(): PeripheralStatus {
    const { drives, devices, config } = this.machine;
    const media: PeripheralStatus['media'] = {};
    for (const unit of UNITS) {
      const medium = drives.at(unit).contents;
      if (medium) media[unit] = { label: medium.label, locked: medium.locked, unsaved: hasUnsavedWrites(medium) };
    }
    return {
      media,
      printer: { online: devices.printer.state.online, ready: devices.printer.ready },
      queuedKeys: devices.otherTeletypes.slice(0, config.teletypes).map(({ state }) => state.queue.length),
    };
  }

  /** Counts show even a transfer that began and ended between two snapshots. */
  private activity(unit: string): DriveActivity {
    const drive = this.machine.drives.at(unit);
    const now = { reads: drive.reads, writes: drive.contents?.writes ?? 0 };
    const before = this.counts.get(unit) ?? now;
    this.counts.set(unit, now);
    const motion = this.machine.devices[kindOf(unit)].motionOf(numberOf(unit));
    return { ...motion, reading: now.reads > before.reads, writing: now.writes > before.writes };
  }

  private printout(): PeripheralChanges['printout'] {
    const { edition, state } = this.machine.devices.printer;
    const sameEdition = edition === this.printed.edition;
    if (sameEdition && state.text.length === this.printed.length) return undefined;
    const from = sameEdition ? this.printed.length : 0;
    this.printed = { edition, length: state.text.length };
    return { from, text: state.text.slice(from) };
  }
}
