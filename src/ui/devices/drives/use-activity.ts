import { useEffect, useRef, type RefObject } from 'react';
import type { DriveActivity } from '../../../machine/drives/drive-control';
import { reportOn } from '../../actions/drives';
import { useDevices } from '../../state/device-store';

/** Lets `draw` keep an element in step with a drive, with no React render. */
export function useActivity<Target extends Element>(
  unit: string,
  draw: (element: Target, activity: DriveActivity) => void,
): RefObject<Target | null> {
  const element = useRef<Target>(null);
  useEffect(() => {
    let shown = '';
    const show = (): void => {
      const activity = reportOn(useDevices.getState(), unit)?.activity[unit];
      if (!activity || !element.current || Object.values(activity).join() === shown) return;
      shown = Object.values(activity).join();
      draw(element.current, activity);
    };
    show();
    return useDevices.subscribe(show);
  }, [unit, draw]);
  return element;
}
