// Watches the real machine for a step's goal and its likely mistakes.
import { useEffect, useState } from 'react';
import { messageOf } from '../../isa/input-error';
import type { Step } from '../../lessons/lesson';
import { StepWatch, type Tried, type Verdict } from '../../lessons/verdict';
import { request } from '../state/connection';
import { onInput } from '../state/operator';

const LOOK_MS = 200;
/** Time for a short program to end, so that an action gets its answer at once. */
const AFTER_INPUT_MS = 30;
const UNSEEN = { reached: false, ticks: [], hasActed: false };
const untried = (error: unknown): Tried => ({ failure: `Your program cannot be tried: ${messageOf(error)}.` });

/** A goal that is reached stays reached, with the answer that it gave, until there is a new `attempt`. */
export function useVerdict(step: Step, attempt: number): Verdict & { hasActed: boolean } {
  const [seen, setSeen] = useState<{ attempt: number; verdict: Verdict & { hasActed: boolean } }>();
  useEffect(() => {
    const watch = new StepWatch(step);
    let [watching, waiting, hasActed] = [true, false, false];
    let reached: Verdict | undefined;
    async function look(): Promise<void> {
      const hadActed = hasActed;
      const [findings, tried] = await Promise.all([
        request('examine', watch.conditions),
        step.tests.length > 0 && !reached ? request('tryProgram', step.tests).catch(untried) : undefined,
      ]);
      const now = watch.look(findings, tried, hadActed);
      if (now.reached) reached ??= now;
      const next = { attempt, verdict: { ...(reached ?? now), ticks: now.ticks, pc: now.pc, hasActed: hadActed } };
      if (watching) setSeen((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    }
    function lookIfFree(): void {
      if (waiting) return;
      waiting = true;
      // The next look finds a restarted worker.
      void look()
        .catch(() => undefined)
        .finally(() => (waiting = false));
    }
    let soon: ReturnType<typeof setTimeout> | undefined;
    const stopListening = onInput(() => {
      hasActed = true;
      clearTimeout(soon);
      soon = setTimeout(lookIfFree, AFTER_INPUT_MS);
    });
    const timer = setInterval(lookIfFree, LOOK_MS);
    lookIfFree();
    return () => {
      watching = false;
      stopListening();
      clearInterval(timer);
      clearTimeout(soon);
    };
  }, [step, attempt]);
  return seen?.attempt === attempt ? seen.verdict : UNSEEN;
}
