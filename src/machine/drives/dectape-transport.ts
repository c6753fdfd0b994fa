// A TU55 transport: where its tape is, and how it gathers and loses speed.
// A position is the nanoseconds that it takes to get there at full speed from the start of the tape.
import * as v from 'valibot';
import { MICROSECOND, MILLISECOND } from '../../isa/timing';
import { BLOCK_WORDS, DECTAPE_BLOCKS } from '../../media/drives/units';
import type { Scheduler, Timer } from '../scheduler';
import { between } from '../schema';

export const WORD_TIME = 200 * MICROSECOND;
export const HEADER_WORDS = 5;
export const BLOCK_SPAN = BLOCK_WORDS + 2 * HEADER_WORDS;
export const END_ZONE_WORDS = 8192;
export const TAPE_LENGTH = (DECTAPE_BLOCKS * BLOCK_SPAN + 2 * END_ZONE_WORDS) * WORD_TIME;
const START_TIME = 83 * MILLISECOND;
const STOP_TIME = 111 * MILLISECOND;

export type Direction = 1 | -1;

export const transportSchema = v.object({
  phase: v.picklist(['still', 'starting', 'running', 'stopping']),
  direction: v.picklist([1, -1]),
  /** Where the tape will be when this phase ends. */
  goal: between(-TAPE_LENGTH, 2 * TAPE_LENGTH),
  /** The way that it has been told to go; 0 to stop. */
  order: v.picklist([1, 0, -1]),
});
export type TransportState = v.InferOutput<typeof transportSchema>;

export const THREADED: TransportState = { phase: 'still', direction: 1, goal: END_ZONE_WORDS * WORD_TIME, order: 0 };

function distanceLeft(phase: TransportState['phase'], time: number): number {
  if (phase === 'starting') return Math.round(time - (time * time) / (2 * START_TIME));
  if (phase === 'stopping') return Math.round((time * time) / (2 * STOP_TIME));
  return phase === 'running' ? time : 0;
}

export class Transport {
  state = THREADED;
  private readonly timer: Timer;

  constructor(
    scheduler: Scheduler,
    name: string,
    private readonly onUpToSpeed: () => void,
  ) {
    this.timer = scheduler.timer(name, () => this.endPhase());
  }

  get position(): number {
    const { phase, direction, goal } = this.state;
    return goal - direction * distanceLeft(phase, this.timeLeft);
  }

  /** Words passed since the end of the near end zone, whichever way the tape is going. */
  get travel(): number {
    return (this.state.direction > 0 ? this.position : TAPE_LENGTH - this.position) / WORD_TIME - END_ZONE_WORDS;
  }

  get upToSpeed(): boolean {
    return this.state.phase === 'running';
  }

  thread(): void {
    this.state = THREADED;
    this.timer.cancel();
  }

  command(order: Direction | 0): void {
    if (order === this.state.order) return;
    this.state = { ...this.state, order };
    const { phase, direction } = this.state;
    if (order !== 0 && (order === direction || phase === 'still')) {
      this.enter('starting', order, (1 - this.speed) * START_TIME);
    } else if (phase !== 'still') {
      this.enter('stopping', direction, this.speed * STOP_TIME);
    }
  }

  private get timeLeft(): number {
    return this.timer.running ? Math.max(0, this.timer.remaining) : 0;
  }

  /** As a fraction of full speed. */
  private get speed(): number {
    const { phase } = this.state;
    if (phase === 'starting') return Math.max(0, 1 - this.timeLeft / START_TIME);
    return phase === 'stopping' ? Math.min(1, this.timeLeft / STOP_TIME) : Number(phase === 'running');
  }

  private enter(phase: TransportState['phase'], direction: Direction, duration: number): void {
    const time = Math.max(1, Math.round(duration));
    const goal = Math.max(0, Math.min(TAPE_LENGTH, this.position + direction * distanceLeft(phase, time)));
    this.state = { ...this.state, phase, direction, goal };
    this.timer.start(time);
  }

  private endPhase(): void {
    const { phase, direction, goal, order } = this.state;
    if (phase === 'starting') {
      this.enter('running', direction, direction > 0 ? TAPE_LENGTH - goal : goal);
      this.onUpToSpeed();
    } else if (phase === 'stopping' && order !== 0) {
      this.enter('starting', order, START_TIME);
    } else {
      // A real tape that nobody stopped would come off its reel. Ours stays threaded.
      this.state = { ...this.state, phase: 'still', order: 0 };
    }
  }
}
