// Everything that passes between the page and the worker that owns the machine.
import type { Risk, Topic } from '../keeping/rule';
import type { Input } from '../machine/inputs';
import type { ClassroomRequests } from './classroom-requests';
import type { DebugRequests, Inspection } from './debug-requests';
import type { DeviceRequests } from './device-requests';
import type { ExerciseRequests } from './exercise-requests';
import type { Hand } from './keeping/custody';
import type { ReplacementRequests } from './keeping/replacement-requests';
import type { WorkRequests } from './keeping/work-requests';
import type { Crossing } from './partnership';
import type { Snapshot } from './snapshot';

export interface Keeping {
  /** Why the machine is not being stored. */
  trouble: string | undefined;
  /** Something that the user made is not stored yet. */
  behind: boolean;
  /** The user has made something in this visit. */
  used: boolean;
}

/** Things that the page asks for and waits on: the argument and the result of each. */
export interface Requests
  extends DeviceRequests, DebugRequests, ExerciseRequests, ClassroomRequests, ReplacementRequests, WorkRequests {
  /** Whatever they would lose is secured before the first is applied. */
  inputs: (action: { inputs: readonly Input[]; hand: Hand }) => void;
  speed: (speed: number) => void;
  /** Time stands still while nobody can see the machine. */
  rest: (resting: boolean) => void;
  skipTape: (_: null) => void;
  /** After a rewind, the moment on show is not the present. */
  saveFile: (moment: 'shown' | 'present') => Uint8Array;
  /** Names what has just been loaded, for My work. */
  entitle: (title: string) => void;
  /** Nothing in it could be anybody's work. */
  isBlank: (_: null) => boolean;
  storeNow: (_: null) => void;
}

export type RequestName = keyof Requests;
export type ArgumentOf<Name extends RequestName> = Parameters<Requests[Name]>[0];
export type ResultOf<Name extends RequestName> = ReturnType<Requests[Name]>;
export type Handlers<Names extends RequestName = RequestName> = {
  [Name in Names]: (argument: ArgumentOf<Name>, agreed: readonly Topic[]) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

/** Carry on with a stored machine, store a new one beside it, or leave storage alone. */
export type StorageUse = 'resume' | 'fresh' | 'none';

export type ToWorker =
  /** `slot` is this tab's stored machine, if it has one. */
  | { kind: 'open'; slot: string | null; storage: StorageUse }
  /** The page has drawn the last snapshot. */
  | { kind: 'taken' }
  | { kind: 'ping' }
  /** From the other tab's machine. */
  | { kind: 'crossing'; crossing: Crossing }
  | { kind: 'request'; id: number; name: RequestName; argument: unknown; agreed: readonly Topic[] };

export type ToPage =
  /** One that is `unhurried` cannot be followed within a frame, so the page does not say when it has taken it. */
  | { kind: 'snapshot'; snapshot: Snapshot; unhurried: boolean }
  | { kind: 'inspection'; inspection: Inspection }
  | { kind: 'pong' }
  | { kind: 'crossing'; crossing: Crossing }
  | { kind: 'slot'; slot: string }
  | { kind: 'notice'; text: string; isError: boolean }
  | { kind: 'keeping'; keeping: Keeping }
  /** Nothing was done, and the user must be asked. */
  | { kind: 'risk'; id: number; risk: Risk }
  | { kind: 'result'; id: number; result: unknown }
  | { kind: 'refusal'; id: number; cause: string };
