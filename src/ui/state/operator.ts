// What a person can do at the machine. Pointer, keyboard and demonstrations all come through here.
import { Declined } from '../../isa/input-error';
import type { Key, Switches } from '../../machine/console/switches';
import type { Input } from '../../machine/inputs';
import type { Hand } from '../../worker/keeping/custody';
import { request } from './connection';
import { useMachine } from './machine-store';
import { complain } from './notices';

const KEY_TRAVEL_MS = 180;
const listeners = new Set<(input: Input) => void>();

export function onInput(listener: (input: Input) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function showAtOnce(input: Input): void {
  if (input.kind === 'switches') {
    useMachine.setState(({ switches }) => ({ switches: { ...switches, ...input.switches } }));
  } else if (input.kind === 'configure') {
    // The next change is built on this one, and may come before the next snapshot.
    useMachine.setState({ config: input.config });
  } else if (input.kind === 'press') {
    useMachine.setState(({ keysDown }) => ({ keysDown: [...keysDown, input.key] }));
    setTimeout(() => useMachine.setState(({ keysDown }) => ({ keysDown: keysDown.slice(1) })), KEY_TRAVEL_MS);
  }
}

let handOf: (inputs: readonly Input[]) => Hand = () => 'own';

/** Lessons know which of the user's inputs belong to a step. */
export const tellHandsBy = (judge: typeof handOf): void => void (handOf = judge);

let isHeldBack: ((input: Input) => boolean) | undefined;

/** A lesson keeps the user's own inputs from the machine while it waits for a prediction. Gives the way to end that. */
export function holdBack(judge: (input: Input) => boolean): () => void {
  isHeldBack = judge;
  return () => (isHeldBack = undefined);
}

export function operateBy(hand: Hand, inputs: readonly Input[]): Promise<void> {
  inputs.forEach(showAtOnce);
  const done = request('inputs', { inputs, hand });
  for (const input of inputs) for (const listener of listeners) listener(input);
  return done;
}

/** One action. Rejects with an InputError if the machine refuses, or with Declined if the user or a lesson does. */
export const operate = (...inputs: Input[]): Promise<void> =>
  isHeldBack && inputs.some(isHeldBack) ? Promise.reject(new Declined()) : operateBy(handOf(inputs), inputs);

export const send = (...inputs: Input[]): void => void operate(...inputs).catch(complain('That cannot be done'));
export const flip = (switches: Partial<Switches>): void => send({ kind: 'switches', switches });
export const press = (key: Key): void => send({ kind: 'press', key });

export function setSpeed(speed: number): void {
  useMachine.setState({ speed });
  request('speed', speed).catch(complain('The speed cannot be set'));
}

/** Long enough for an eye to follow a switch that the page moves. */
export const beat = (milliseconds = 280): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));
