// Questions that are put to the list of devices.
import { DEVICE_MODELS, type Devices } from '.';
import type { Input } from '../inputs';
import type { Connector } from '../io/connector';
import type { DeviceHost } from '../io/device';
import type { DeviceModel, InputRule, Unit } from '../io/model';

export type AnyModel = Omit<DeviceModel, 'inputs' | 'connector'> & {
  inputs?: Partial<Record<string, InputRule<never>>>;
  connector?: Connector<Input>;
};

export const ALL_MODELS = DEVICE_MODELS as readonly AnyModel[];

export function buildDevices(host: DeviceHost): Devices {
  let devices = {} as Devices;
  for (const model of ALL_MODELS) {
    const parts = model.build(host, devices);
    for (const part of Object.values(parts).flat()) part.title = model.title;
    devices = { ...devices, ...parts };
  }
  return devices;
}

type Table = 'options' | 'units' | 'commands' | 'switches' | 'checks';

/** One of the tables of every model, joined. */
export const gathered = <Name extends Table>(table: Name) =>
  Object.assign({}, ...ALL_MODELS.map((model) => model[table])) as NonNullable<AnyModel[Name]>;

export const CONNECTORS = ALL_MODELS.flatMap(({ connector }) => connector ?? []);

export const UNIT_RULES = gathered('units');

export const unitsThat = (can: keyof Unit): string[] =>
  Object.keys(UNIT_RULES).filter((unit) => can in UNIT_RULES[unit]);

export const modelWith = (unit: string): AnyModel | undefined => ALL_MODELS.find(({ units }) => units?.[unit]);

/** Undefined for an input of the console or the processor. */
export const modelTaking = (input: Input): AnyModel | undefined =>
  'unit' in input ? modelWith(input.unit) : ALL_MODELS.find(({ inputs }) => inputs?.[input.kind]);

export const ruleFor = (input: Input): InputRule<Input> | undefined => modelTaking(input)?.inputs?.[input.kind];
