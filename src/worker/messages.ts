// Everything that passes between the page and the worker that owns the machine.
import type { Config } from '../machine/config';
import type { Input } from '../machine/inputs';
import type { MachineState } from '../machine/saved-state';
import type { ClassroomRequests } from './classroom-requests';
import type { DebugRequests, Inspection } from './debug-requests';
import type { DeviceRequests } from './device-requests';
import type { Snapshot } from './snapshot';

export interface StoredMachine {
  id: string;
  savedAt: number;
  description: string;
}

/** Things that the page asks for and waits on: the argument and the result of each. */
export interface Requests extends DeviceRequests, DebugRequests, ClassroomRequests {
  input: (input: Input) => void;
  speed: (speed: number) => void;
  skipTape: (_: null) => void;
  saveFile: (_: null) => Uint8Array;
  openFile: (file: Uint8Array) => void;
  /** For a script's `restore`, on a borrowed machine. */
  restoreFile: (file: Uint8Array) => void;
  newMachine: (config: Config) => void;
  useState: (state: MachineState) => void;
  /** Like `useState`, but an earlier borrowed machine is simply replaced. True if one was set aside. */
  borrow: (loan: { state: MachineState; usedOutsideLesson: boolean }) => boolean;
  listStored: (_: null) => StoredMachine[];
  openStored: (id: string) => void;
  deleteStored: (id: string) => void;
  storeNow: (_: null) => void;
}

export type RequestName = keyof Requests;
export type ArgumentOf<Name extends RequestName> = Parameters<Requests[Name]>[0];
export type ResultOf<Name extends RequestName> = ReturnType<Requests[Name]>;
export type Handlers<Names extends RequestName = RequestName> = {
  [Name in Names]: (argument: ArgumentOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

/** Carry on with a stored machine, store a new one beside it, or leave storage alone. */
export type StorageUse = 'resume' | 'fresh' | 'none';

export type ToWorker =
  /** `slot` is this tab's stored machine, if it has one. */
  | { kind: 'open'; slot: string | null; storage: StorageUse }
  /** The page has drawn the last snapshot. */
  | { kind: 'taken' }
  | { kind: 'ping' }
  | { kind: 'request'; id: number; name: RequestName; argument: unknown };

export type ToPage =
  | { kind: 'snapshot'; snapshot: Snapshot }
  | { kind: 'inspection'; inspection: Inspection }
  | { kind: 'pong' }
  | { kind: 'slot'; slot: string }
  | { kind: 'notice'; text: string; isError: boolean }
  | { kind: 'result'; id: number; result: unknown }
  | { kind: 'refusal'; id: number; cause: string };
