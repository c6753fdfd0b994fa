import { useState } from 'react';

interface Props {
  value: number;
  range: [least: number, most: number];
  whole?: boolean;
  'aria-label'?: string;
  onChange: (value: number) => void;
}

const numberIn = (text: string): number => (text.trim() === '' ? NaN : Number(text.replace(',', '.')));

/** A decimal number. What is typed is passed on as soon as it fits, and otherwise marked. */
export function NumberField({ value, range: [least, most], whole, onChange, ...named }: Props) {
  const [typed, setTyped] = useState<string>();
  const fits = (text: string): boolean =>
    numberIn(text) >= least && numberIn(text) <= most && (!whole || /^\s*-?\d+\s*$/.test(text));
  return (
    <input
      {...named}
      className="octal"
      aria-invalid={typed !== undefined && !fits(typed)}
      title={`${whole ? 'A whole number from' : 'From'} ${least} to ${most}`}
      value={typed ?? value}
      onChange={({ target }) => {
        setTyped(target.value);
        if (fits(target.value)) onChange(numberIn(target.value));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
