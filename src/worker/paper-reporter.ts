// Tells the page what it has not yet seen of one Teletype's paper.
import type { Paper } from '../media/paper';
import type { PaperChange } from './snapshot';

export class PaperReporter {
  private mark = '';
  private edition = -1;
  /** The line that the carriage was on, counted from the start of the roll. */
  private line = 0;

  constructor(private readonly paper: Paper) {}

  report(): PaperChange | undefined {
    const { lines, gone, column, bells, edition } = this.paper;
    const mark = [edition, gone + lines.length, column, bells, lines.at(-1)].join();
    if (mark === this.mark) return undefined;
    const from = edition === this.edition ? Math.max(gone, this.line) : gone;
    this.mark = mark;
    this.edition = edition;
    this.line = gone + lines.length - 1;
    return { gone, from, lines: lines.slice(from - gone), column, bells };
  }
}
