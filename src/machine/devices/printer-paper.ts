// The line printer's mechanism and its fan-fold paper, which the LP15 and LP09 controls share.
import * as v from 'valibot';
import { SECOND } from '../../isa/timing';
import { OffBus } from '../io/device';
import { Growing } from '../io/report';
import { flag } from '../schema';

export const PRINTER_CHANNEL = 0o56;
export const PRINTER_STATUS_BIT = 0o10;
export const PRINTER_COLUMNS = 132;
export const LINE_TIMES = { lp15c: (60 * SECOND) / 1000, lp15a: (60 * SECOND) / 300 };
/** The paper runs out here, so nothing that was printed is ever dropped. */
export const MAX_PRINTED_CHARACTERS = 2_000_000;

const schema = v.object({ text: v.string(), online: flag });

export class PrinterPaper extends OffBus<v.InferOutput<typeof schema>> {
  readonly name = 'printer';
  readonly schema = schema;
  override readonly leavesOutput = true;
  /** Characters as they were sent, with LF, CR and FF for the paper's motions. */
  readonly state = { text: '', online: true };
  /** Rises when the paper changes other than at its end. */
  private edition = 0;

  get ready(): boolean {
    return this.state.online && this.state.text.length < MAX_PRINTED_CHARACTERS;
  }

  print(text: string): void {
    this.deeds++;
    this.state.text += text;
  }

  tearOff(): void {
    this.restore({ ...this.state, text: '' });
  }

  override restore(state: { text: string; online: boolean }): void {
    super.restore(state);
    this.edition++;
  }

  override report() {
    return { printout: new Growing(this.state.text, this.edition), online: this.state.online, ready: this.ready };
  }
}
