import { useEffect, useState } from 'react';
import { NumberField } from '../common/NumberField';

interface Props {
  name: string;
  value: number;
  range: [least: number, most: number];
  logarithmic?: boolean;
  onChange: (value: number) => void;
}

/** The machine's reports lag a moving slider, and would drag it back. */
const HOLD_MS = 400;

const same = (number: number): number => number;
const EVEN = { placeOf: same, valueAt: same };
const DECADES = { placeOf: Math.log10, valueAt: (place: number) => 10 ** place };
/** Even within about a thousandth of zero, so that it can pass through. */
const DECADES_EITHER_WAY = {
  placeOf: (number: number) => Math.asinh(number * 1000) / Math.LN10,
  valueAt: (place: number) => Math.sinh(place * Math.LN10) / 1000,
};

/** A slider, with a field for an exact number. */
export function Setting({ name, value, range: [least, most], logarithmic, onChange }: Props) {
  const [held, setHeld] = useState<number>();
  useEffect(() => {
    const timer = setTimeout(() => setHeld(undefined), HOLD_MS);
    return () => clearTimeout(timer);
  }, [held]);
  const { placeOf, valueAt } = !logarithmic ? EVEN : least > 0 ? DECADES : DECADES_EITHER_WAY;
  const rounded = (number: number): number => Math.max(least, Math.min(most, Number(number.toPrecision(2))));
  return (
    <div className="setting">
      {name}
      <input
        type="range"
        aria-label={name}
        aria-valuetext={String(value)}
        min={Math.floor(placeOf(least) * 20) / 20}
        max={Math.ceil(placeOf(most) * 20) / 20}
        step={logarithmic ? 0.05 : 0.1}
        value={held ?? placeOf(value)}
        onChange={({ target: { valueAsNumber: place } }) => {
          setHeld(place);
          onChange(logarithmic ? rounded(valueAt(place)) : place);
        }}
      />
      <NumberField aria-label={`${name} as a number`} value={value} range={[least, most]} onChange={onChange} />
    </div>
  );
}
