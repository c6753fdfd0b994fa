// The line printer: one mechanism and its paper, under either of two controls.
import type { DeviceModel } from '../io/model';
import { flagOption } from '../io/options';
import { choiceVariant } from '../io/variants';
import { Lp09 } from './lp09';
import { Lp15 } from './lp15';
import { PrinterPaper } from './printer-paper';

const options = {
  /** Its control is the LP15, unless it is the LP09. */
  printer: flagOption({ word: 'printer', systems: { equipped: true } }),
  lp09: flagOption({ word: 'lp09', needs: 'printer' }),
  lp15Model: choiceVariant('printer', {
    label: 'Model',
    choices: [
      ['lp15c', 'LP15C: 1000 lines a minute'],
      ['lp15a', 'LP15A: 300 lines a minute'],
    ],
    onlyWith: { lp09: false },
  }),
};

type PrinterInput = { kind: 'printer'; online: boolean } | { kind: 'tear-printout' };

export const LINE_PRINTER: DeviceModel<
  { printer: PrinterPaper; lp15: Lp15; lp09: Lp09 },
  typeof options,
  PrinterInput
> = {
  title: 'Line printer',
  build(host) {
    const printer = new PrinterPaper(host);
    return { printer, lp15: new Lp15(host, printer), lp09: new Lp09(host, printer) };
  },
  options,
  fittedBy: ['printer'],
  menus: [
    {
      label: 'Line printer',
      section: 'Peripherals',
      choices: [
        { value: 'None', sets: { printer: false, lp09: false } },
        { value: 'LP15', sets: { printer: true, lp09: false } },
        { value: 'LP09', sets: { printer: true, lp09: true } },
      ],
    },
  ],
  units: { printer: { save: ({ devices }) => new TextEncoder().encode(devices.printer.state.text) } },
  inputs: {
    printer: {
      apply: ({ devices }, { online }) => void (devices.printer.state.online = online),
      lines: ({ online }) => [`switch printer ${online ? 'on' : 'off'}`],
    },
    'tear-printout': { apply: ({ devices }) => devices.printer.tearOff() },
  },
  switches: { printer: (online) => ({ kind: 'printer', online }) },
};
