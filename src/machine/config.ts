// What a machine is built from: its memory and options.
import * as v from 'valibot';
import { between, flag } from './schema';

export const MAX_MEMORY_K = 128;

export const configSchema = v.object({
  memoryK: v.pipe(between(4, MAX_MEMORY_K), v.multipleOf(4)),
  eae: flag,
  api: flag,
  /** KM15 */
  protect: flag,
  /** KT15, which builds on the KM15. */
  relocate: flag,
  parity: flag,
  powerFail: flag,
  autoRestart: flag,
  clock: flag,
  lineHz: v.picklist([50, 60]),
  aas: flag,
  /** The high-speed reader and punch. Without them, tape goes through an ASR-33 Teletype. */
  pc15: flag,
});

export type Config = v.InferOutput<typeof configSchema>;
export type OptionName = { [Name in keyof Config]: Config[Name] extends boolean ? Name : never }[keyof Config];

const MODEL_10: Config = {
  memoryK: 4,
  eae: false,
  api: false,
  protect: false,
  relocate: false,
  parity: false,
  powerFail: false,
  autoRestart: true,
  clock: false,
  lineHz: 60,
  aas: false,
  pc15: false,
};
const MODEL_20: Config = { ...MODEL_10, memoryK: 8, eae: true, pc15: true };
const MODEL_30: Config = { ...MODEL_20, memoryK: 16, api: true, protect: true, clock: true };
const MODEL_40: Config = { ...MODEL_30, memoryK: 24 };

export const MODELS = { '15/10': MODEL_10, '15/20': MODEL_20, '15/30': MODEL_30, '15/40': MODEL_40 };
export type ModelName = keyof typeof MODELS;

export const STANDARD_CONFIG: Config = { ...MODEL_40, memoryK: 32 };

/** Fits or removes one option, with whatever that option needs or supports. */
export function withOption(config: Config, name: OptionName, fitted: boolean): Config {
  const next = { ...config, [name]: fitted };
  if (name === 'relocate' && fitted) next.protect = true;
  if (name === 'protect' && !fitted) next.relocate = false;
  return next;
}
