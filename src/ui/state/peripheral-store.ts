// The drives, the line printer and the other Teletypes, as the page knows them.
import { create } from 'zustand';
import { createStore } from 'zustand/vanilla';
import type { DriveActivity, PeripheralChanges, PeripheralStatus } from '../../worker/snapshot';
import { takePaper } from './paper-store';

export const usePeripherals = create<PeripheralStatus>(() => ({
  media: {},
  printer: { online: true, ready: true },
  queuedKeys: [],
}));

export const usePrintout = create(() => ({ text: '' }));

/** By unit. It changes with every frame while a drive works, so views subscribe to it and never render for it. */
export const driveActivity = createStore<Partial<Record<string, DriveActivity>>>(() => ({}));

export function takePeripherals({ status, activity, printout, papers }: PeripheralChanges): void {
  if (status) usePeripherals.setState(status);
  if (activity) driveActivity.setState(activity, true);
  if (printout) usePrintout.setState(({ text }) => ({ text: text.slice(0, printout.from) + printout.text }));
  papers?.forEach((paper, n) => paper && takePaper(paper, n + 1));
}
