import { SECOND } from '../../isa/timing';

/** How far round a disk is, from 0 to 1. With whole turns in each second, it needs no state and no timer. */
export const angleAt = (now: number, turnsPerSecond: number): number =>
  (((now % SECOND) * turnsPerSecond) % SECOND) / SECOND;

/** Nanoseconds until the disk comes to `angle`, once `earliest` of them have passed. */
export function timeToAngle(now: number, turnsPerSecond: number, angle: number, earliest: number): number {
  const turns = (angle - angleAt(now + earliest, turnsPerSecond) + 1) % 1;
  return earliest + Math.ceil((turns * SECOND) / turnsPerSecond);
}
