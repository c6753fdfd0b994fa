import { SECOND, build, flip, mount, press } from './machine';
import { sharedBytes } from './needs';

export function readInFocal(machine = build()) {
  mount(machine, sharedBytes('media/focal/focal15.bin'));
  flip(machine, { address: 0o17720 });
  press(machine, 'read-in');
  return machine;
}

export function startedFocal() {
  const machine = readInFocal();
  machine.run(100 * SECOND);
  return machine;
}
