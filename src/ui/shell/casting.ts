// Which panes are on the stage. It follows the task, and nothing empty takes room from something in use.
import type { Asked, Work } from '../state/stage-store';

/** A device that pauses for less than this is still at work. */
const WORKING_MS = 2500;
/** After this, a pane that was asked for, and has since been idle, gives way to one at work. */
const FRESH_MS = 20_000;
/** For this long, what has just been printed or drawn keeps its place from a reel or a disk. */
const READING_MS = 10_000;
/** What a device does this soon after a new task began is the end of the last one. */
const WINDING_DOWN_MS = 500;

export interface Scene extends Asked {
  now: number;
  /** In the rail's order. */
  available: readonly string[];
  shown: readonly string[];
  pinned: readonly string[];
  /** The pane that the user last typed in or touched. */
  handled: { pane: string; at: number } | undefined;
  work: ReadonlyMap<string, Work>;
  capacity: number;
  most: number;
  /** Room is too scarce for a pane that has stopped and left nothing to read. */
  cramped: boolean;
  /** They take room that nothing else wants. */
  fillers: readonly string[];
  /** It is shown if nothing else is. */
  fallback: string | undefined;
}

export const isWorking = (work: Work | undefined, now: number): boolean =>
  work !== undefined && now - work.at < WORKING_MS;

export function cast(scene: Scene): string[] {
  const { now, available, work, task, wanted, cramped } = scene;
  if (scene.enlarged !== undefined && available.includes(scene.enlarged)) return [scene.enlarged];

  const workedAt = (pane: string): number => work.get(pane)?.at ?? -Infinity;
  const isFresh = (pane: string, askedAt: number): boolean => now - Math.max(askedAt, workedAt(pane)) < FRESH_MS;
  const lasts = (pane: string): boolean => !cramped || (work.get(pane)?.leavesOutput ?? false);
  // A system's disk is always the last to have worked, and must not keep a printout from being seen.
  const toRead = (pane: string): number => Number(work.get(pane)?.leavesOutput ?? false);
  const isShown = (pane: string): boolean => scene.shown.includes(pane);
  const since = scene.alone ? scene.wantedAt : scene.begunAt;
  const isInUse = (pane: string): boolean => workedAt(pane) > since + WINDING_DOWN_MS && lasts(pane);
  const handled =
    scene.handled && scene.handled.at > since && now - scene.handled.at < FRESH_MS ? [scene.handled.pane] : [];
  // A pane that came and went would shake the paper under a typist's hands, or squeeze a program that has begun.
  const isBusy = handled.length > 0 || task.some((pane) => isInUse(pane) && isWorking(work.get(pane), now));
  const working = available.filter((pane) => isWorking(work.get(pane), now) && (lasts(pane) || !isBusy));
  const hasOutput = working.filter(toRead);
  const beingRead = scene.shown.filter((pane) => isInUse(pane) && toRead(pane) && now - workedAt(pane) < READING_MS);
  const latest = wanted.slice(0, 1);

  const rank = (...tiers: (readonly string[])[]): string[] =>
    [...new Set(tiers.flat())].filter((pane) => available.includes(pane));
  const ranked = rank(
    latest.filter((pane) => isFresh(pane, scene.wantedAt)),
    scene.pinned,
    handled,
    task.filter((pane) => scene.holdsTask || isFresh(pane, scene.begunAt)),
    hasOutput.filter(isShown),
    hasOutput,
    scene.capacity > 1 ? beingRead : [],
    working.filter(isShown),
    working,
    latest,
    task,
    available.filter(isInUse).sort((a, b) => toRead(b) - toRead(a) || workedAt(b) - workedAt(a)),
    wanted,
    scene.alone ? [] : scene.fillers,
  );
  const needed = rank(latest, scene.pinned, task).length;
  const chosen = ranked.slice(0, Math.max(scene.capacity, Math.min(scene.most, needed)));
  if (chosen.length === 0 && scene.fallback && scene.capacity > 0) chosen.push(scene.fallback);
  // In a fixed order, so that no pane changes sides.
  return available.filter((pane) => chosen.includes(pane));
}
