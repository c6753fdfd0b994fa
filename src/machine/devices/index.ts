// Every device that a machine can have. Its configuration says which are connected.
import type { DeviceHost } from '../io/device';
import { Clock } from './clock';
import { Parity } from './parity';
import { PowerFail } from './power-fail';
import { Punch } from './punch';
import { Reader } from './reader';
import { Teletype } from './teletype';

export function buildDevices(host: DeviceHost) {
  const reader = new Reader(host);
  const punch = new Punch(host);
  return {
    clock: new Clock(host),
    reader,
    punch,
    teletype: new Teletype(host, reader, punch),
    parity: new Parity(host),
    powerFail: new PowerFail(host),
  };
}

export type Devices = ReturnType<typeof buildDevices>;
