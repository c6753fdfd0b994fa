// What the page asks of the peripherals, beyond the inputs that change them.
import type { Machine } from '../machine/machine';

export interface DeviceRequests {
  punchedTape: (_: null) => Uint8Array;
}

export const deviceHandlers = (machine: () => Machine): DeviceRequests => ({
  punchedTape: () => machine().devices.punch.state.tape.slice(),
});
