// Which view shows which device. Each is fetched only by a machine that has it.
import { lazy, type ComponentType } from 'react';
import type { OptionName } from '../../machine/config';
import { openPanel } from '../state/view-store';

interface View {
  name: string;
  options: OptionName[];
  Card: ComponentType;
  /** What a file that is dropped on it becomes. */
  takes?: 'cards' | 'samples';
}

export const VIEWS: View[] = [
  { name: 'Display', options: ['storageTube', 'scope'], Card: lazy(() => import('./DisplayCard')) },
  { name: 'A/D converter', options: ['adc'], Card: lazy(() => import('./AdcCard')), takes: 'samples' },
  { name: 'D/A converter', options: ['dac'], Card: lazy(() => import('./DacCard')) },
  { name: 'Plotter', options: ['plotter'], Card: lazy(() => import('./PlotterCard')) },
  { name: 'Card reader', options: ['cardReader'], Card: lazy(() => import('./CardReaderCard')), takes: 'cards' },
];

const SETTLING_MS = 300;

/** Makes room for the first of the laboratory's devices among these options, and brings it into view. */
export function presentDevices(options: OptionName[]): void {
  const view = VIEWS.find((one) => one.options.some((option) => options.includes(option)));
  if (!view) return;
  openPanel(undefined);
  setTimeout(() => {
    const card = document.querySelector<HTMLElement>(`[data-control="${view.name}"]`);
    card?.scrollIntoView({ block: 'nearest' });
  }, SETTLING_MS);
}
