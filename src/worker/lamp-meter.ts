// Adds up how long each lamp has been lit since the page last looked.
import { LAMP_COUNT, LAMP_ROWS, readLamps } from '../machine/console/lamps';
import type { Machine } from '../machine/machine';

export class LampMeter {
  private readonly rows = new Int32Array(LAMP_ROWS);
  private readonly lit = new Float64Array(LAMP_COUNT);
  private total = 0;

  /** Counts the lamps as they stand for `duration`. */
  add(machine: Machine, duration: number): void {
    readLamps(machine, this.rows);
    this.total += duration;
    for (let row = 0; row < LAMP_ROWS; row++) {
      for (let bits = this.rows[row]; bits !== 0; bits &= bits - 1) {
        this.lit[18 * row + Math.clz32(bits & -bits) - 14] += duration;
      }
    }
  }

  clear(): void {
    this.lit.fill(0);
    this.total = 0;
  }

  /** Each lamp's duty cycle, from 0 to 1. If no time has been counted, the lamps as they stand. */
  take(machine: Machine): Float32Array {
    if (this.total === 0) this.add(machine, 1);
    const duty = Float32Array.from(this.lit, (time) => time / this.total);
    this.clear();
    return duty;
  }
}
