// The view of every device that only some machines have. Each is fetched when it is first shown.
import { lazy, type ComponentType } from 'react';
import type { Config } from '../../machine/config';
import type { Pane } from '../state/pane';

/** Its name is the title in the device's model, and any of `options` fits the device. */
const pane = (name: string, options: (keyof Config)[], load: () => Promise<{ default: ComponentType }>): Pane => ({
  name,
  View: lazy(load),
  isAvailable: (config) => options.some((option) => config[option]),
});

export const DEVICE_PANES: Pane[] = [
  pane('DECtape', ['dectapes'], () => import('./DectapeCard')),
  pane('DECdisk', ['platters'], () => import('./DecdiskCard')),
  pane('Disk packs', ['packs'], () => import('./DiskPackCard')),
  pane('Magnetic tape', ['magtapes'], () => import('./MagtapeCard')),
  pane('Line printer', ['printer'], () => import('./PrinterCard')),
  { ...pane('Display', ['storageTube', 'scope'], () => import('./DisplayCard')), isSquare: true },
  pane('A/D converter', ['adc'], () => import('./AdcCard')),
  pane('Voltmeter', ['voltmeter'], () => import('./VoltmeterCard')),
  pane('D/A converter', ['dac'], () => import('./DacCard')),
  { ...pane('Plotter', ['plotter'], () => import('./PlotterCard')), isSquare: true },
  pane('Card reader', ['cardReader'], () => import('./CardReaderCard')),
  pane('Data link', ['interprocessor', 'syncLine'], () => import('./DataLinkCard')),
];
