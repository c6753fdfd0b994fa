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
  pane('DECtape', ['dectapes'], () => import('./drives/DectapeCard')),
  pane('DECdisk', ['platters'], () => import('./drives/DecdiskCard')),
  pane('Disk packs', ['packs'], () => import('./drives/DiskPackCard')),
  pane('Magnetic tape', ['magtapes'], () => import('./drives/MagtapeCard')),
  pane('Line printer', ['printer'], () => import('./PrinterCard')),
  { ...pane('Display', ['storageTube', 'scope'], () => import('./laboratory/DisplayCard')), isSquare: true },
  pane('A/D converter', ['adc'], () => import('./laboratory/AdcCard')),
  pane('Voltmeter', ['voltmeter'], () => import('./laboratory/VoltmeterCard')),
  pane('D/A converter', ['dac'], () => import('./laboratory/DacCard')),
  { ...pane('Plotter', ['plotter'], () => import('./laboratory/PlotterCard')), isSquare: true },
  pane('Card reader', ['cardReader'], () => import('./laboratory/CardReaderCard')),
  pane('Data link', ['interprocessor', 'syncLine'], () => import('./data-link/DataLinkCard')),
];
