import { useEffect, useRef, type RefObject } from 'react';
import type { DriveKind } from '../../../media/drives/units';
import { reportOn } from '../../actions/drives';
import { useDevices } from '../../state/device-store';

/** Two drives that work by turns must not shake the list, and nor must it move under a hand. */
const STEADY_MS = 1500;
const HANDS_OFF_MS = 3000;

/** Scrolls a list of drives to one that is working, when none that is in view is. */
export function useWorkInView(kind: DriveKind): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = ref.current;
    if (!list) return;
    let notBefore = 0;
    const offsetOf = (drive: Element): number => drive.getBoundingClientRect().top - list.getBoundingClientRect().top;
    const isInView = (drive: Element): boolean =>
      offsetOf(drive) >= -1 &&
      offsetOf(drive) + Math.min(drive.clientHeight, list.clientHeight) <= list.clientHeight + 1;

    const follow = (): void => {
      if (performance.now() < notBefore) return;
      const drives = Object.values(reportOn(useDevices.getState(), kind)?.activity ?? {});
      const working = [...list.children].filter(
        (_, n) => drives[n]?.moving || drives[n]?.reading || drives[n]?.writing,
      );
      if (working.length === 0) return;
      notBefore = performance.now() + STEADY_MS;
      if (!working.some(isInView)) list.scrollTop += offsetOf(working[0]);
    };

    const listening = new AbortController();
    const hold = (): void => void (notBefore = performance.now() + HANDS_OFF_MS);
    for (const type of ['pointerdown', 'wheel', 'keydown']) {
      list.addEventListener(type, hold, { signal: listening.signal, passive: true });
    }
    follow();
    const unsubscribe = useDevices.subscribe(follow);
    return () => {
      listening.abort();
      unsubscribe();
    };
  }, [kind]);
  return ref;
}
