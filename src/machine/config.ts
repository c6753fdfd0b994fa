// What a machine is built from: its processor's options, and those that the devices' models add.
import * as v from 'valibot';
import type { DeviceConfig } from './devices';
import { gathered, type AnyModel } from './devices/lookup';
import type { Option, System } from './io/options';
import { processorSchema } from './processor-schema';
import { PROCESSORS, STANDARD_PROCESSOR, type ModelName, type ProcessorConfig } from './processors';

export interface Config extends ProcessorConfig, DeviceConfig {}
export type OptionName = { [Name in keyof Config]: Config[Name] extends boolean ? Name : never }[keyof Config];

export const DEVICE_OPTIONS = Object.entries(gathered('options')) as [keyof DeviceConfig, Option][];

export const variantsOf = ({ options }: Pick<AnyModel, 'options'>) =>
  Object.entries(options).flatMap(([name, { variant, word, usual }]) =>
    variant ? [{ name: name as keyof DeviceConfig, variant, word, usual }] : [],
  );

const eachOption = (valueOf: (option: Option) => unknown) =>
  Object.fromEntries(DEVICE_OPTIONS.map(([name, option]) => [name, valueOf(option)]));

export const configSchema = v.object({
  ...processorSchema.entries,
  ...(eachOption(({ schema }) => schema) as { [Name in keyof DeviceConfig]: v.GenericSchema<DeviceConfig[Name]> }),
});

/** Each option is as the first of the systems that mentions it has it. */
const configOf = (processor: ProcessorConfig, ...names: System[]): Config => ({
  ...processor,
  ...(eachOption(
    ({ systems, usual }) => names.map((name) => systems?.[name]).find((value) => value !== undefined) ?? usual,
  ) as DeviceConfig),
});

export const MODELS = Object.fromEntries(
  Object.entries(PROCESSORS).map(([name, processor]) => [name, configOf(processor, name as ModelName)]),
) as Record<ModelName, Config>;

export const STANDARD_CONFIG = configOf(STANDARD_PROCESSOR);
export const EQUIPPED_CONFIG = configOf(STANDARD_PROCESSOR, 'equipped');
/** What a script starts with. */
export const SCRIPT_CONFIG = configOf(STANDARD_PROCESSOR, 'script', 'equipped');

const TIES: [name: string, Pick<Option<boolean>, 'needs' | 'replaces'>][] = [
  ['relocate', { needs: 'protect' }],
  ['xvm', { needs: 'relocate' }],
  ...DEVICE_OPTIONS,
];

/** Fits or removes one option, with whatever that option needs, supports or replaces. */
export function withOption(config: Config, name: OptionName, fitted: boolean): Config {
  let changed = { ...config, [name]: fitted };
  for (const [other, { needs, replaces }] of TIES) {
    if (fitted && other === name && needs) changed = withOption(changed, needs as OptionName, true);
    if (fitted && other === name && replaces) changed = { ...changed, [replaces]: false };
    if (!fitted && needs === name) changed = withOption(changed, other as OptionName, false);
  }
  return changed;
}

const isOption = (config: Config, name: string): name is OptionName => typeof config[name as OptionName] === 'boolean';

/** Fits what a program or an example needs, which it can only name. The same object, if it lacks nothing. */
export const withNeeds = (config: Config, needs: readonly string[]): Config =>
  needs.reduce((so, name) => {
    if (!isOption(so, name)) throw new Error(`no machine has an option named ${name}`);
    return so[name] ? so : withOption(so, name, true);
  }, config);
