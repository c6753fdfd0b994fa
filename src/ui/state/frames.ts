// Shows each snapshot on the next animation frame.
import { FRAME_MS, isCrawling } from '../../worker/beat';
import type { Snapshot, Status } from '../../worker/snapshot';
import { takeDevices } from './device-store';
import { glow, lampStore } from './lamp-store';
import { readings, useMachine } from './machine-store';
import { wantsCalm } from './screen';
import { noteWork } from './stage-store';

/** Digits that changed with every frame could not be read. */
const READING_INTERVAL_MS = 100;

let status: Status | undefined;
let pending: { snapshot: Snapshot; taken: () => void } | undefined;
let unread: Snapshot | undefined;
let scheduled = false;
let lastFrame = 0;
let lastReading = 0;

function drawFrame(time: number): void {
  const { activity, speed } = useMachine.getState();
  const moving = activity === 'running' || activity === 'reading-in' || activity === 'repeating';
  if (pending) {
    lampStore.setState({ duty: pending.snapshot.lamps });
    pending.taken();
    pending = undefined;
  }
  if (unread && (!moving || isCrawling(speed) || time - lastReading >= READING_INTERVAL_MS)) {
    readings.setState(unread);
    unread = undefined;
    lastReading = time;
  }
  const glowing = glow(Math.min(time - lastFrame, 3 * FRAME_MS), moving && wantsCalm());
  lastFrame = time;
  scheduled = glowing || unread !== undefined;
  if (scheduled) requestAnimationFrame(drawFrame);
}

/** The switches on the page move at once, so a snapshot from before the last request must not move them back. */
export function showSnapshot(snapshot: Snapshot, upToDate: boolean, taken: () => void): void {
  status = snapshot.status ?? status;
  if (status && upToDate) {
    useMachine.setState({ ...status, ready: true });
    status = undefined;
  }
  if (snapshot.devices) takeDevices(snapshot.devices);
  for (const { title, leavesOutput } of snapshot.worked ?? []) noteWork(title, leavesOutput);
  pending = { snapshot, taken };
  unread = snapshot;
  if (scheduled) return;
  scheduled = true;
  lastFrame = performance.now() - FRAME_MS;
  requestAnimationFrame(drawFrame);
}
