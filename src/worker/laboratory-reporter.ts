// Tells the page what it has not yet seen of the laboratory's devices. One that is not fitted is not looked at.
import { MILLISECOND, SECOND } from '../isa/timing';
import type { Ledger } from '../machine/laboratory/ledger';
import type { Signal } from '../machine/laboratory/signal';
import type { Machine } from '../machine/machine';
import { WORDS_PER_CHANGE } from '../media/laboratory/traces';

/** The words of a ledger from some place on. */
export interface Addition {
  from: number;
  words: Int32Array;
}

export interface LaboratoryChanges {
  stored?: Addition;
  glowing?: Int32Array;
  marks?: Addition;
  pen?: { x: number; y: number; down: boolean };
  deck?: { deck: Int32Array; label: string };
  feed?: { taken: number; column: number; moving: boolean };
  wiring?: { signals: Signal[]; label: string; lengths: number[] };
  conversion?: { channel: number; buffer: number };
  trace?: Addition;
  outputs?: { seconds: number; levels: Record<string, number> };
}

/** The longest time that the page shows of a trace. */
export const LONGEST_SWEEP_SECONDS = 10;

export class LaboratoryReporter {
  private readonly seen = new Map<string, unknown[]>();
  private readonly sent = new Map<Ledger, { edition: number; length: number }>();

  constructor(private readonly machine: Machine) {}

  report(): LaboratoryChanges | undefined {
    const { display, plotter, cards, adc, dac } = this.machine.devices;
    const changes: LaboratoryChanges = {
      ...(display.installed && this.display()),
      ...(plotter.installed && this.plotter()),
      ...(cards.installed && this.cards()),
      ...(adc.installed && this.adc()),
      ...(dac.installed && this.dac()),
    };
    return Object.values(changes).some(Boolean) ? changes : undefined;
  }

  private display(): LaboratoryChanges {
    const { display } = this.machine.devices;
    const { edition, length } = display.flashes;
    const signs = length > 0 ? [edition, length, display.sinceLastFlashMs] : [0, 0, 0];
    return { stored: this.addition(display.stored), glowing: this.ifNew('glowing', signs, () => display.glowing) };
  }

  private plotter(): LaboratoryChanges {
    const { marks, state } = this.machine.devices.plotter;
    const { x, y, down } = state;
    return { marks: this.addition(marks), pen: this.ifNew('pen', [x, y, down], () => ({ x, y, down })) };
  }

  private cards(): LaboratoryChanges {
    const { state, moving } = this.machine.devices.cards;
    const { deck, label, taken, column } = state;
    return {
      deck: this.ifNew('deck', [deck], () => ({ deck, label })),
      feed: this.ifNew('feed', [taken, column, moving], () => ({ taken, column, moving })),
    };
  }

  private adc(): LaboratoryChanges {
    const { signals, label, columns, channel, buffer } = this.machine.devices.adc.state;
    const lengths = columns.map(({ length }) => length);
    return {
      wiring: this.ifNew('wiring', [signals, columns], () => ({ signals, label, lengths })),
      conversion: this.ifNew('conversion', [channel, buffer], () => ({ channel, buffer })),
    };
  }

  /** A trace moves on until its last change has left the view. */
  private dac(): LaboratoryChanges {
    const { trace, state } = this.machine.devices.dac;
    const { elapsed } = this.machine.scheduler;
    const stillBy = (trace.contents.at(-WORDS_PER_CHANGE) ?? -Infinity) + 1 + LONGEST_SWEEP_SECONDS;
    const time = Math.floor(Math.min(elapsed, stillBy * SECOND) / MILLISECOND);
    const outputs = () => ({ seconds: elapsed / SECOND, levels: { ...state.levels } });
    return {
      trace: this.addition(trace),
      outputs: this.ifNew('outputs', [trace.edition, trace.length, time], outputs),
    };
  }

  private ifNew<Value>(name: string, signs: unknown[], value: () => Value): Value | undefined {
    if (this.seen.get(name)?.every((sign, n) => sign === signs[n])) return undefined;
    this.seen.set(name, signs);
    return value();
  }

  private addition(ledger: Ledger): Addition | undefined {
    const { edition, length } = ledger;
    const before = this.sent.get(ledger);
    if (before?.edition === edition && before.length === length) return undefined;
    this.sent.set(ledger, { edition, length });
    const from = before?.edition === edition ? before.length : 0;
    return { from, words: ledger.contents.slice(from) };
  }
}
