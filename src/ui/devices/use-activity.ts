import { useEffect, useRef, type RefObject } from 'react';
import type { DriveActivity } from '../../worker/snapshot';
import { driveActivity } from '../state/peripheral-store';

/** Lets `draw` keep an element in step with a drive, with no React render. */
export function useActivity<Target extends Element>(
  unit: string,
  draw: (element: Target, activity: DriveActivity) => void,
): RefObject<Target | null> {
  const element = useRef<Target>(null);
  useEffect(() => {
    let shown = '';
    const show = (): void => {
      const activity = driveActivity.getState()[unit];
      if (!activity || !element.current || Object.values(activity).join() === shown) return;
      shown = Object.values(activity).join();
      draw(element.current, activity);
    };
    show();
    return driveActivity.subscribe(show);
  }, [unit, draw]);
  return element;
}
