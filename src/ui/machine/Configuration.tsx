import { MODELS, STANDARD_CONFIG, withOption, type Config, type OptionName } from '../../machine/config';
import { ALL_MODELS } from '../../machine/devices/lookup';
import { isFitted } from '../../machine/io/model';
import { MAX_MEMORY_K } from '../../machine/processors';
import { useMachine } from '../state/machine-store';
import { send } from '../state/operator';
import { showPanes } from '../state/stage-store';
import { DeviceMenus } from './DeviceMenus';
import { Variants } from './Variants';

const SYSTEMS: [name: string, config: Config, summary: string][] = [
  ['15/10', MODELS['15/10'], '4K and an ASR-33'],
  ['15/20', MODELS['15/20'], '8K, EAE, DECtape'],
  ['15/30', MODELS['15/30'], '16K, API, two Teletypes'],
  ['15/40', MODELS['15/40'], '24K, API, DECdisk'],
  ['Standard', STANDARD_CONFIG, '32K, for most software'],
];

const OPTIONS: [OptionName, name: string, purpose: string][] = [
  ['eae', 'Extended arithmetic (EAE)', 'multiply, divide and long shifts'],
  ['api', 'Priority interrupt (API)', 'eight levels'],
  ['protect', 'Memory protection (KM15)', 'user mode and a boundary'],
  ['relocate', 'Relocation (KT15)', 'each user sees memory from 0'],
  ['xvm', 'XVM memory management (XM15)', 'wide addresses and a shared segment'],
  ['fp15', 'Floating point (FP15)', 'reals and long integers; its times are ours'],
  ['parity', 'Memory parity', 'slows the cycle to 1 µs'],
  ['clock', 'Real-time clock', 'counts the mains in location 7'],
  ['powerFail', 'Power failure warning', 'interrupts before the lights go out'],
  ['autoRestart', 'Automatic restart', 'at 0, after a warned failure'],
  ['pc15', 'Fast reader and punch (PC15)', 'otherwise the ASR-33'],
  ['aas', 'AAS instruction', 'in the manual, but never built'],
];

const MEMORY_SIZES = Array.from({ length: MAX_MEMORY_K / 4 }, (_, n) => 4 * n + 4);

/** A device that is fitted or changed comes forward. */
function configure(config: Config): void {
  const before = useMachine.getState().config;
  const isChanged = (name: string): boolean => config[name as keyof Config] !== before[name as keyof Config];
  const changed = ALL_MODELS.filter(
    (model) => model.menus && isFitted(model, config) && Object.keys(model.options).some(isChanged),
  );
  send({ kind: 'configure', config });
  if (changed.length > 0) showPanes(...changed.map(({ title }) => title));
}

const isSame = (one: Config, other: Config): boolean =>
  (Object.keys(one) as (keyof Config)[]).every((name) => name === 'lineHz' || one[name] === other[name]);

export function Configuration() {
  const config = useMachine((state) => state.config);
  return (
    <section className="stack" aria-label="Configuration">
      <div className="systems" role="group" aria-label="System">
        {SYSTEMS.map(([name, system, summary]) => (
          <button
            key={name}
            aria-pressed={isSame(config, system)}
            onClick={() => configure({ ...system, lineHz: config.lineHz })}
          >
            <b>{name}</b> <small>{summary}</small>
          </button>
        ))}
      </div>
      <div className="row">
        <label>
          Memory{' '}
          <select
            value={config.memoryK}
            onChange={({ target }) => configure({ ...config, memoryK: Number(target.value) })}
          >
            {MEMORY_SIZES.map((size) => (
              <option key={size} value={size}>
                {size}K words
              </option>
            ))}
          </select>
        </label>
        <label>
          Mains{' '}
          <select
            value={config.lineHz}
            onChange={({ target }) => configure({ ...config, lineHz: target.value === '50' ? 50 : 60 })}
          >
            <option value="60">60 Hz</option>
            <option value="50">50 Hz</option>
          </select>
        </label>
        <small>Changes act at once. Core that is taken out keeps its contents.</small>
      </div>
      <div className="options">
        {OPTIONS.map(([option, name, purpose]) => (
          <label key={option}>
            <input
              type="checkbox"
              checked={config[option]}
              onChange={({ target }) => configure(withOption(config, option, target.checked))}
            />{' '}
            {name} <small>{purpose}</small>
          </label>
        ))}
      </div>
      <DeviceMenus config={config} onChange={configure} />
      <Variants config={config} onChange={configure} />
    </section>
  );
}
