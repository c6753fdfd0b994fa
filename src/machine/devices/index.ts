// Every device that a machine can have. Its configuration says which are connected.
import { MAX_TELETYPES } from '../config';
import type { DeviceHost } from '../io/device';
import { Adc } from '../laboratory/adc';
import { CardReader } from '../laboratory/card-reader';
import { Clock } from './clock';
import { Dac } from '../laboratory/dac';
import { Decdisk } from '../drives/decdisk';
import { Dectape } from '../drives/dectape';
import { DiskPack } from '../drives/disk-pack';
import { Display } from '../laboratory/display';
import { Lp09 } from './lp09';
import { Lp15 } from './lp15';
import { Magtape } from '../drives/magtape';
import { Parity } from './parity';
import { Plotter } from '../laboratory/plotter';
import { PowerFail } from './power-fail';
import { PrinterPaper } from './printer-paper';
import { Punch } from './punch';
import { Reader } from './reader';
import { Teletype } from './teletype';

export function buildDevices(host: DeviceHost) {
  const reader = new Reader(host);
  const punch = new Punch(host);
  const printer = new PrinterPaper(host);
  return {
    clock: new Clock(host),
    reader,
    punch,
    teletype: new Teletype(host, 0, reader, punch),
    parity: new Parity(host),
    powerFail: new PowerFail(host),
    dt: new Dectape(host),
    rf: new Decdisk(host),
    rp: new DiskPack(host),
    mt: new Magtape(host),
    printer,
    lp15: new Lp15(host, printer),
    lp09: new Lp09(host, printer),
    display: new Display(host),
    plotter: new Plotter(host),
    cards: new CardReader(host),
    adc: new Adc(host),
    dac: new Dac(host),
    otherTeletypes: Array.from({ length: MAX_TELETYPES }, (_, n) => new Teletype(host, n + 1, reader, punch)),
  };
}

export type Devices = ReturnType<typeof buildDevices>;
