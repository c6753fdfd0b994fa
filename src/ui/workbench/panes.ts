import { lazy } from 'react';
import type { Pane } from '../state/pane';
import { foldsDebugger, useView } from '../state/view-store';

const always = (): boolean => true;
const withWorkbench: Pane['isAvailable'] = (_, inWorkbench) => inWorkbench;

export const WORKBENCH_PANES: Pane[] = [
  {
    name: 'Debugger',
    View: lazy(() => import('./views/DebuggerPane')),
    isAvailable: (_, inWorkbench) => inWorkbench && foldsDebugger(useView.getState()),
  },
  { name: 'Memory', View: lazy(() => import('./views/MemoryPane')), isAvailable: always },
  { name: 'Data path', View: lazy(() => import('./views/DataPath')), isAvailable: always },
  { name: 'Trace', View: lazy(() => import('./views/TracePane')), isAvailable: withWorkbench },
  { name: 'Breakpoints', View: lazy(() => import('./views/BreakpointsPane')), isAvailable: withWorkbench },
  { name: 'Listing', View: lazy(() => import('./views/ListingPane')), isAvailable: withWorkbench },
  { name: 'Reference', View: lazy(() => import('./views/ReferencePane')), isAvailable: withWorkbench },
];
