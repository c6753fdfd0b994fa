// Lessons and demonstrations need a machine of their own. One that could hold the user's work is set aside first.
import type { Machine } from '../../machine/machine';
import { saveMachine } from '../../machine/saved-state';
import { usePlayer } from '../demonstrations/player';
import { request } from '../state/connection';
import { inform } from '../state/notices';
import { onInput } from '../state/operator';
import { useView } from '../state/view-store';
import { lessonNamed, useProgress } from './progress';

/** The user has done something to the machine that was no part of a step. */
let usedOutsideLesson = false;

onInput(({ kind }) => {
  const { current } = useProgress.getState();
  const inStep = current && useView.getState().panel === 'lessons' && !lessonNamed(current.id)?.keepsMachine;
  const ownWork = !inStep || kind === 'mount' || kind === 'mount-tape';
  if (ownWork && !usePlayer.getState().playing) usedOutsideLesson = true;
});

export async function borrowMachine(machine: Machine): Promise<void> {
  const wasSetAside = await request('borrow', { state: saveMachine(machine), usedOutsideLesson });
  usedOutsideLesson = false;
  if (wasSetAside) inform('Your own machine has been set aside. It is under Machine, in Stored machines.');
}
