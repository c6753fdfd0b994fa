// A device that works drives, and what the page shows of each.
import { Device } from '../io/device';

export interface DriveMotion {
  /** Of the tape, the arm or the track in use, from 0 to 1. */
  position: number;
  moving: boolean;
  /** The block, cylinder, track or byte at that position. */
  place: number;
}

export abstract class DriveControl<State extends object> extends Device<State> {
  abstract motionOf(unit: number): DriveMotion;

  /** The operator has put a medium on this unit, or taken one off. */
  abstract remounted(unit: number): void;
}
