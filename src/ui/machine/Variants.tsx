// The variants of the fitted devices, folded away unless one has been changed.
import { useState } from 'react';
import { variantsOf, type Config } from '../../machine/config';
import { ALL_MODELS } from '../../machine/devices/lookup';
import { isFitted } from '../../machine/io/model';
import { appliesTo, type Variant } from '../../machine/io/variants';
import { NumberField } from '../common/NumberField';

const VARIED = ALL_MODELS.filter((model) => variantsOf(model).length > 0);

interface FieldProps {
  variant: Variant;
  value: unknown;
  onChange: (value: string | number) => void;
}

function Field({ variant, value, onChange }: FieldProps) {
  if ('span' in variant) {
    const { least, most, unit } = variant.span;
    return (
      <label>
        {variant.label}, {least} to {most.toLocaleString('en')} {unit}
        <NumberField value={Number(value)} range={[least, most]} whole onChange={onChange} />
      </label>
    );
  }
  return (
    <label>
      {variant.label}
      <select value={String(value)} onChange={({ target }) => onChange(variant.choices[target.selectedIndex][0])}>
        {variant.choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Variants({ config, onChange }: { config: Config; onChange: (config: Config) => void }) {
  const devices = VARIED.map((model) => ({
    title: model.title,
    variants: isFitted(model, config) ? variantsOf(model).filter(({ variant }) => appliesTo(variant, config)) : [],
  }));
  const changed = devices.filter(({ variants }) => variants.some(({ name, usual }) => config[name] !== usual));
  const absent = devices.filter(({ variants }) => variants.length === 0);
  const titles = (some: typeof devices): string => some.map(({ title }) => title).join(', ');
  const [startsOpen] = useState(changed.length > 0);
  return (
    <details className="variants" open={startsOpen}>
      <summary>
        Variants <small>{changed.length > 0 ? `changed: ${titles(changed)}` : 'other models and rates'}</small>
      </summary>
      <div className="device-menus">
        {devices.map(
          ({ title, variants }) =>
            variants.length > 0 && (
              <fieldset key={title}>
                <legend>{title}</legend>
                {variants.map(({ name, variant }) => (
                  <Field
                    key={name}
                    variant={variant}
                    value={config[name]}
                    onChange={(value) => onChange({ ...config, [name]: value })}
                  />
                ))}
                <small>{variants.flatMap(({ variant }) => variant.note ?? []).join(' ')}</small>
              </fieldset>
            ),
        )}
      </div>
      {absent.length > 0 && <small>More come with what is not fitted: {titles(absent)}.</small>}
    </details>
  );
}
