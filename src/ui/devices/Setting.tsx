import { NumberField } from '../common/NumberField';

interface Props {
  name: string;
  value: number;
  range: [least: number, most: number];
  logarithmic?: boolean;
  onChange: (value: number) => void;
}

/** A slider, with a field for an exact number. */
export function Setting({ name, value, range: [least, most], logarithmic, onChange }: Props) {
  const placeOf = (number: number): number => (logarithmic ? Math.log10(number) : number);
  return (
    <div className="setting">
      {name}
      <input
        type="range"
        aria-label={name}
        aria-valuetext={String(value)}
        min={placeOf(least)}
        max={placeOf(most)}
        step={logarithmic ? 0.05 : 0.1}
        value={placeOf(value)}
        onChange={({ target: { valueAsNumber: place } }) =>
          onChange(logarithmic ? Number((10 ** place).toPrecision(2)) : place)
        }
      />
      <NumberField aria-label={`${name} as a number`} value={value} range={[least, most]} onChange={onChange} />
    </div>
  );
}
