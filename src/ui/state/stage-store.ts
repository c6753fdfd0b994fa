// What has been asked of the stage, and which panes are at work. The shell decides from this what is shown.
import { create } from 'zustand';
import { useView } from './view-store';

export interface Work {
  at: number;
  /** There is something to read afterwards, as on paper. A turning reel leaves nothing. */
  leavesOutput: boolean;
}

export interface Asked {
  /** What a lesson's step or a program needs: names of panes, or of controls in them. */
  task: readonly string[];
  /** Those of the task that a phone has no room for. */
  spare: readonly string[];
  /** The task's panes stay even when they are idle. */
  holdsTask: boolean;
  /** What was done before this is no longer in use. */
  begunAt: number;
  /** The panes that have been asked for since, the latest first. */
  wanted: readonly string[];
  wantedAt: number;
  /** The user has asked for one pane by itself. */
  alone: boolean;
  /** It has as much room as can be given. */
  enlarged: string | undefined;
}

const afresh = (begunAt: number): Asked => ({
  ...{ task: [], spare: [], holdsTask: false, begunAt },
  ...{ wanted: [], wantedAt: begunAt, alone: false, enlarged: undefined },
});

export const useStage = create<Asked>(() => afresh(-Infinity));

/** When each pane's device last worked. It changes with every frame, so it is looked at and never subscribed to. */
export const lastWork = new Map<string, Work>();

export const noteWork = (pane: string, leavesOutput = true): void =>
  void lastWork.set(pane, { at: performance.now(), leavesOutput });

/** Clears the stage of all but what is pinned or at work, for these. */
export const setTask = (task: readonly string[], { holdsTask = false, spare = [] }: Partial<Asked> = {}): void =>
  useStage.setState({ ...afresh(performance.now()), task, holdsTask, spare });

/** A phone's one pane is left free for whatever the program writes on. */
export const setWorkbenchTask = (): void => setTask(useView.getState().isSlim ? [] : ['Memory']);

/** Brings panes forward, beside those that are there if there is room. */
export const showPanes = (...panes: string[]): void =>
  useStage.setState(({ wanted, enlarged }) => ({
    wanted: [...new Set([...panes, ...wanted])],
    wantedAt: performance.now(),
    enlarged: panes[0] === enlarged ? enlarged : undefined,
  }));

/** Gives a pane all the room that there is, or with undefined gives it back. */
export const enlargePane = (enlarged: string | undefined): void => useStage.setState({ enlarged });
