// Brings what a step speaks of into view, and rings it.
import { useEffect, useLayoutEffect } from 'react';
import { rowsNeeded } from '../../lessons/handwork';
import type { Lesson } from '../../lessons/lesson';
import { useLessonMemory, type LessonMemory } from '../state/lesson-memory';
import { setTask, useStage } from '../state/stage-store';
import { useView } from '../state/view-store';

/** A pane's view may arrive late, and a console of another form has controls of its own. */
const LOOK_MS = 200;

function ring(names: readonly string[]): void {
  for (const control of document.querySelectorAll<HTMLElement>('[data-control], [data-pointed]')) {
    control.toggleAttribute('data-pointed', names.includes(control.dataset.control?.toUpperCase() ?? ''));
  }
}

function memoryFor({ steps }: Lesson, index: number): LessonMemory | undefined {
  const { panes, listing } = steps[index];
  const named = panes.find((name) => name.startsWith('MEMORY'))?.split(' ');
  const words = listing?.role === 'answer' ? undefined : listing?.words;
  return (
    named && {
      from: named[1] ? parseInt(named[1], 8) : (words?.[0].address ?? 0o100),
      wanted: new Map(listing?.role === 'to-enter' ? listing.words.map(({ address, value }) => [address, value]) : []),
      hasInstructions: steps.slice(0, index + 1).some(({ program }) => program),
    }
  );
}

export function usePointing(lesson: Lesson, index: number, ringing: boolean): void {
  const { points, panes, checks, listing } = lesson.steps[index];
  useLayoutEffect(() => {
    const checksPaper = checks.some(({ subject }) => subject.of === 'paper' || subject.of === 'printed');
    const named = panes.map((name) => name.replace(/ \d+$/, ''));
    // A phone has room for memory or for a listing, which has ticks of its own.
    const spare = listing && listing.role !== 'answer' ? ['MEMORY'] : [];
    setTask([...new Set([...points, ...(checksPaper ? ['TELETYPE'] : []), ...named])], { holdsTask: true, spare });
    useView.setState({ pointed: [...points, ...rowsNeeded(lesson.steps[index])], sparesRows: panes.length > 0 });
    useLessonMemory.setState({ shown: memoryFor(lesson, index) });
    return () => {
      useStage.setState((stage) => (stage.holdsTask ? { task: [], holdsTask: false } : {}));
      useView.setState({ pointed: [], sparesRows: false });
      useLessonMemory.setState({ shown: undefined });
    };
  }, [lesson, index, points, panes, checks, listing]);

  useEffect(() => {
    if (!ringing) return undefined;
    const timer = setInterval(() => ring(points), LOOK_MS);
    ring(points);
    return () => {
      clearInterval(timer);
      ring([]);
    };
  }, [points, ringing]);
}
