// A disk's words come too fast for any turn of a wait loop to be skipped between them. But words that the loop
// cannot notice may be moved while the processor stands still, each turn growing by the cycles that they take.
import type { IoProcessor } from '../io/io-processor';
import type { Scheduler } from '../scheduler';

/** These are left to run in the ordinary way, so that the buses end as they would have. */
const WORDS_LEFT_OVER = 2;

/** Call between instructions, in a wait loop whose turn takes `period`. It stops short of `end`. */
export function streamWords(scheduler: Scheduler, io: IoProcessor, period: number, end: number): void {
  const timer = scheduler.next;
  const stream = timer?.stream;
  if (!timer || !stream) return;
  const interval = stream.interval();
  // The channel takes under half of the time, so this bounds a turn.
  const longestTurn = 2 * period + interval;
  const horizon = Math.min(end, scheduler.dueAfterNext);
  if (horizon - timer.due < longestTurn + (WORDS_LEFT_OVER + 1) * interval) return;
  const words = stream.unnoticed(Math.floor((horizon - timer.due) / interval));
  const lastStart = timer.due + (words - WORDS_LEFT_OVER) * interval - longestTurn;

  let turnEnd = scheduler.now;
  while (turnEnd < lastStart) {
    for (turnEnd += period; timer.due <= turnEnd; io.state.stolen = 0) {
      scheduler.now = timer.due;
      scheduler.expireDueTimers();
      turnEnd += io.state.stolen;
    }
  }
  scheduler.now = turnEnd;
}
