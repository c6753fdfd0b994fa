// What a script prints: the Teletype's paper, up to each match, and the lines of `show`.

export class Transcript {
  /** Printed, and not yet written out. */
  private unwritten = '';
  /** Printed since the last match. */
  private unmatched = '';
  private wanted: string | undefined;
  private tail = '';
  private found = false;
  private atLineStart = true;

  constructor(private readonly output: (text: string) => void) {}

  hear(code: number): void {
    if (code !== 0o11 && code !== 0o12 && (code < 0o40 || code === 0o177)) return;
    const character = String.fromCharCode(code);
    this.unwritten += character;
    this.unmatched += character;
    if (this.wanted === undefined || this.found) return;
    this.tail = (this.tail + character).slice(-this.wanted.length);
    this.found = this.tail === this.wanted;
  }

  /** The paper keeps no carriage returns, so none is looked for. */
  lookFor(text: string): void {
    this.wanted = text.replace(/[^\t\n -~]/g, '');
    this.tail = this.unmatched.slice(-this.wanted.length);
    this.found = this.unmatched.includes(this.wanted);
  }

  get matched(): boolean {
    return this.found;
  }

  writeThroughMatch(): void {
    const wanted = this.wanted ?? '';
    this.unmatched = this.unmatched.slice(this.unmatched.indexOf(wanted) + wanted.length);
    this.wanted = undefined;
    this.writePaper(Math.max(0, this.unwritten.length - this.unmatched.length));
  }

  writePaper(length = this.unwritten.length): void {
    this.write(this.unwritten.slice(0, length));
    this.unwritten = this.unwritten.slice(length);
  }

  writeLines(lines: readonly string[]): void {
    this.write((this.atLineStart ? '' : '\n') + lines.map((line) => `${line}\n`).join(''));
  }

  private write(text: string): void {
    if (text === '') return;
    this.output(text);
    this.atLineStart = text.endsWith('\n');
  }
}
