// Watches the real machine for a step's goal and its likely mistakes.
import { useEffect, useState } from 'react';
import type { Condition, Finding } from '../../lessons/conditions';
import type { Step } from '../../lessons/lesson';
import { request } from '../state/connection';

const LOOK_MS = 200;

export interface Verdict {
  passed: boolean;
  mistake?: string;
  /** The first goal that is not met. */
  lacking?: string;
}

const plain = (value: string): string => value.replace(/^0+(?=\d)/, '');

function describe({ label, wanted, negated, subject }: Condition, { actual }: Finding): string {
  if (subject.of === 'paper')
    return `${label} ${negated ? 'should not show' : 'does not yet show'} "${wanted.trim().replace(/\s*\n\s*/g, ' … ')}".`;
  if (subject.of === 'toggle' || /lamp|mode|ENABLE/.test(label))
    return `${label} is ${plain(actual) === '1' ? 'on' : 'off'}.`;
  return negated
    ? `${label} is still ${plain(actual)}.`
    : `${label} is ${plain(actual)}, and should be ${plain(wanted)}.`;
}

async function judge({ checks, mistakes }: Step): Promise<Verdict> {
  const conditions = [...checks, ...mistakes.flatMap(({ when }) => when)];
  const findings = await request('examine', conditions);
  const findingOf = (condition: Condition): Finding => findings[conditions.indexOf(condition)];
  const unmet = checks.find((check) => !findingOf(check).holds);
  if (!unmet) return { passed: true };
  const mistake = mistakes.find(({ when }) => when.every((condition) => findingOf(condition).holds))?.message;
  return { passed: false, mistake, lacking: describe(unmet, findingOf(unmet)) };
}

/** Once passed, a step stays passed. */
export function useVerdict(step: Step): Verdict {
  const [verdict, setVerdict] = useState<Verdict>({ passed: false });
  useEffect(() => {
    let watching = true;
    const look = (): void =>
      void judge(step).then(
        (next) => {
          if (!watching) return;
          if (next.passed) clearInterval(timer);
          setVerdict((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
        },
        // The next look finds a restarted worker.
        () => undefined,
      );
    const timer = setInterval(look, LOOK_MS);
    return () => {
      watching = false;
      clearInterval(timer);
    };
  }, [step]);
  return verdict;
}
