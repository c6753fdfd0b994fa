/** The constants that `(` asks for, up to the next .LTORG or the end. Equal values share a word. */
export class LiteralPool {
  private readonly offsets = new Map<number, number>();
  private unknowns = 0;

  /** The origin is undefined in the first pass. */
  constructor(public origin: number | undefined) {}

  /** As in DEC's assembler, a value that the first pass cannot know is given room of its own. */
  get size(): number {
    return this.offsets.size + this.unknowns;
  }

  get values(): number[] {
    return [...this.offsets.keys()];
  }

  addressOf(value: number | undefined): number | undefined {
    if (value === undefined) {
      this.unknowns++;
      return undefined;
    }
    const offset = this.offsets.get(value) ?? this.offsets.size;
    this.offsets.set(value, offset);
    return this.origin === undefined ? undefined : this.origin + offset;
  }
}
