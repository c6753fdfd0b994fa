// What a person does at the laboratory's devices.
import { InputError } from '../../isa/input-error';
import type { Config } from '../config';
import type { PenPlace } from './display';
import type { Signal } from './signal';
import type { Machine } from '../machine';

export type LaboratoryInput =
  | { kind: 'light-pen'; at: PenPlace }
  | { kind: 'erase'; unit: 'scope' | 'plotter' | 'traces' }
  | { kind: 'mount-cards'; deck: Int32Array; label: string }
  | { kind: 'mount-samples'; columns: Int32Array[]; label: string }
  | { kind: 'signal'; channel: number; change: Partial<Signal> };

const UNITS = {
  scope: ['display', (config) => config.storageTube || config.scope],
  pen: ['refreshed scope, and so no light pen', (config) => config.scope],
  plotter: ['plotter', (config) => config.plotter],
  cards: ['card reader', (config) => config.cardReader],
  samples: ['A/D converter', (config) => config.adc],
  traces: ['D/A converter', (config) => config.dac],
} satisfies Record<string, [name: string, isFitted: (config: Config) => boolean]>;

export function requireLaboratory(config: Config, unit: keyof typeof UNITS): void {
  const [name, isFitted] = UNITS[unit];
  if (!isFitted(config)) throw new InputError(`this machine has no ${name}`);
}

export function applyLaboratoryInput({ config, devices }: Machine, input: LaboratoryInput): void {
  switch (input.kind) {
    case 'light-pen':
      if (input.at) requireLaboratory(config, 'pen');
      devices.display.state.pen = input.at;
      return;
    case 'erase':
      requireLaboratory(config, input.unit);
      if (input.unit === 'scope') return devices.display.erase();
      return input.unit === 'plotter' ? devices.plotter.changePaper() : devices.dac.forget();
    case 'mount-cards':
      requireLaboratory(config, 'cards');
      return devices.cards.mount(input.deck, input.label);
    case 'mount-samples':
      requireLaboratory(config, 'samples');
      return devices.adc.mount(input.columns, input.label);
    case 'signal':
      requireLaboratory(config, 'samples');
      if (input.change.shape === 'samples' && input.channel >= devices.adc.state.columns.length) {
        throw new InputError(`no table of samples has a column for channel ${input.channel}`);
      }
      return devices.adc.adjust(input.channel, input.change);
  }
}
