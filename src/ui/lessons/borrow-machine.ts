// Lessons and demonstrations need a machine of their own. The user's is set aside first, once.
import type { Machine } from '../../machine/machine';
import { saveMachine } from '../../machine/saved-state';
import { request } from '../state/connection';
import { inform } from '../state/notices';
import { useView } from '../state/view-store';

let borrowed = false;
// Away from the lessons, whatever is done to the machine is the user's own again.
useView.subscribe(({ panel }) => (borrowed &&= panel === 'lessons'));

export async function borrowMachine(machine: Machine): Promise<void> {
  const setAside = !borrowed && !(await request('isBlank', null));
  await request('useState', { state: saveMachine(machine), setAside });
  borrowed = true;
  if (setAside) inform('Your own machine has been set aside. It is under Machine, in Stored machines.');
}
