// A script begins with every device, but the page fits only as many as it has some sign of needing.
import { EQUIPPED_CONFIG, SCRIPT_CONFIG, STANDARD_CONFIG, variantsOf, type Config } from '../machine/config';
import { ALL_MODELS, modelTaking, modelWith, type AnyModel } from '../machine/devices/lookup';
import { isFitted } from '../machine/io/model';
import type { Command, ScriptLine } from './command';

function modelNamedBy(command: Command): AnyModel | undefined {
  if (command.kind === 'input') return modelTaking(command.input);
  if (command.kind === 'resize') {
    const offered = ALL_MODELS.filter((model) => isFitted(model, SCRIPT_CONFIG));
    return offered.find((model) => variantsOf(model).some(({ name }) => name in command.change));
  }
  return 'unit' in command ? modelWith(command.unit) : undefined;
}

export function startingConfig(lines: readonly ScriptLine[]): Config {
  const named = lines.flatMap(({ command }) => modelNamedBy(command) ?? []);
  const serves = (config: Config): boolean => named.every((model) => isFitted(model, config));
  return [STANDARD_CONFIG, EQUIPPED_CONFIG].find(serves) ?? SCRIPT_CONFIG;
}
