// The inside of the machine, which the worker sends only while some view is asking.
import { create } from 'zustand';
import type { Trap } from '../../machine/breakpoints';
import type { Inspection, InspectionDepth } from '../../worker/debug-requests';

interface InspectionView {
  inspection: Inspection | undefined;
  depth: InspectionDepth;
  traps: readonly Trap[];
}

export const useInspection = create<InspectionView>(() => ({ inspection: undefined, depth: 'none', traps: [] }));
