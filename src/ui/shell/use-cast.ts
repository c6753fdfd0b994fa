// Keeps the cast up to date, and lights the rail's lamps.
import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import { useMachine } from '../state/machine-store';
import { usePreferences } from '../state/preferences';
import { lastWork, setWorkbenchTask, useStage } from '../state/stage-store';
import { isEmbedded, useView } from '../state/view-store';
import type { Arrangement } from './arrangement';
import { cast, isWorking, type Scene } from './casting';
import { PANES, panesNamed } from './panes';

const LOOK_MS = 200;

interface Cast {
  available: string[];
  shown: string[];
  working: string[];
  /** They have something new to read, and are not shown. */
  unseen: string[];
}

export const useCast = create<Cast>(() => ({ available: [], shown: [], working: [], unseen: [] }));

let handled: Scene['handled'];
const seenAt = new Map<string, number>();

export const noteHandled = (pane: string): void => void (handled = { pane, at: performance.now() });

/** Choosing a pane that is there already gives it the stage to itself. */
export function choosePane(pane: string): void {
  const { task, holdsTask, alone } = useStage.getState();
  handled = undefined;
  useStage.setState({
    task: holdsTask ? task : [],
    wanted: [pane],
    wantedAt: performance.now(),
    alone: useCast.getState().shown.includes(pane) && !alone,
    enlarged: undefined,
  });
}

// What was in use before a reload still is.
for (const pane of isEmbedded ? [] : usePreferences.getState().panesInUse) {
  lastWork.set(pane, { at: -1e6, leavesOutput: true });
}

useView.subscribe(({ panel }, before) => {
  if (panel === before.panel) return;
  if (panel === 'workbench') setWorkbenchTask();
  else if (before.panel === 'workbench') useStage.setState({ task: [], wanted: [], alone: false });
});

function recast({
  layout,
  capacity,
  most,
  across,
}: Pick<Arrangement, 'layout' | 'capacity' | 'most' | 'across'>): void {
  // A pane's dialog would close with it.
  if (document.querySelector('.pane dialog[open]')) return;
  const now = performance.now();
  const { config } = useMachine.getState();
  const { panel, projecting } = useView.getState();
  const { pinned, panesInUse } = usePreferences.getState();
  const asked = useStage.getState();
  const before = useCast.getState();
  const available = PANES.filter((pane) => pane.isAvailable(config, panel === 'workbench')).map(({ name }) => name);
  const isRoomy = layout === 'desk' && panel !== 'workbench' && !projecting && !isEmbedded;
  const hasFallback = layout === 'desk' || !panel || panel === 'workbench';
  const shown = cast({
    ...asked,
    ...{ now, available, handled, capacity, most, shown: before.shown, work: lastWork },
    task: panesNamed(asked.task.filter((name) => across || !asked.spare.includes(name))),
    pinned: isEmbedded ? [] : pinned,
    cramped: !isRoomy,
    fillers: isRoomy && !asked.holdsTask ? ['Teletype', 'Paper tape'] : [],
    fallback: available.includes('Debugger') ? 'Debugger' : hasFallback ? 'Teletype' : undefined,
  });
  for (const pane of shown) seenAt.set(pane, now);
  const hasNews = (pane: string): boolean => {
    const work = lastWork.get(pane);
    return work !== undefined && work.leavesOutput && work.at > (seenAt.get(pane) ?? 0);
  };
  const working = available.filter((pane) => isWorking(lastWork.get(pane), now));
  const next: Cast = { available, shown, working, unseen: available.filter(hasNews) };
  for (const list of Object.keys(next) as (keyof Cast)[]) {
    if (next[list].join() !== before[list].join()) useCast.setState({ [list]: next[list] });
  }
  const inUse = shown.filter((pane) => lastWork.has(pane));
  const changed = shown.join() !== before.shown.join() || working.join() !== before.working.join();
  if (changed && useMachine.getState().ready && !isEmbedded && inUse.join() !== panesInUse.join()) {
    usePreferences.setState({ panesInUse: inUse });
  }
}

export function useCasting({ layout, capacity, most, across }: Arrangement): void {
  useLayoutEffect(() => {
    const look = (): void => recast({ layout, capacity, most, across });
    const subscriptions = [
      useStage.subscribe(look),
      usePreferences.subscribe(({ pinned }, before) => pinned !== before.pinned && look()),
      useMachine.subscribe(({ config }, before) => config !== before.config && look()),
    ];
    const timer = setInterval(look, LOOK_MS);
    look();
    return () => {
      clearInterval(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [layout, capacity, most, across]);
}
