// What is open on the page.
import { create } from 'zustand';

export type DialogName = 'machine' | 'help' | 'share' | 'work' | 'marking' | 'manual';
export type PanelName = 'lessons' | 'library' | 'workbench' | 'companion';

interface View {
  dialog: DialogName | undefined;
  /** Beside the console, never in its place. */
  panel: PanelName | undefined;
  /** The page of the manual that was last asked for, and the heading on it. */
  manual: { page: string; anchor?: string };
  /** The source in the editor answers an exercise. */
  inExercise: boolean;
  projecting: boolean;
  /** The whole console is wanted beside the workbench. */
  wantsSwitches: boolean;
  /** The window is a phone's, held upright. */
  isSlim: boolean;
  explanation: string | undefined;
  /** The controls that a lesson's step points at or needs, in capitals. Whatever holds one must bring it into view. */
  pointed: readonly string[];
  /** The step names panes too, so a narrow console keeps only the rows of rockers that are pointed at. */
  sparesRows: boolean;
}

export const useView = create<View>(() => ({
  dialog: undefined,
  panel: undefined,
  manual: { page: 'page' },
  inExercise: false,
  projecting: false,
  wantsSwitches: false,
  isSlim: false,
  explanation: undefined,
  pointed: [],
  sparesRows: false,
}));

/** A phone has no room for the registers under the debugger's buttons, so they become a pane. An exercise scrolls instead. */
export const foldsDebugger = ({ isSlim, inExercise }: View): boolean => isSlim && !inExercise;

export const openDialog = (dialog: DialogName | undefined): void => useView.setState({ dialog });
export const openManual = (page: string, anchor?: string): void =>
  useView.setState({ dialog: 'manual', manual: { page, anchor } });
export const openPanel = (panel: PanelName | undefined): void => useView.setState({ panel });

/** In another site's frame, the page has no toolbar, and stores nothing. */
export const isEmbedded = new URLSearchParams(location.search).has('embed');
