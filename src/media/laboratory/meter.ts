// The voltmeter's ranges, and how it shows a reading.

/** From range 1 up. A count is `step` volts, which has `decimals` places in the unit that is shown. */
export const RANGES = [
  { name: '10 mV', counts: 1000, step: 1e-5, decimals: 2, unit: 'mV' },
  { name: '100 mV', counts: 1000, step: 1e-4, decimals: 1, unit: 'mV' },
  { name: '1 V', counts: 1000, step: 1e-3, decimals: 0, unit: 'mV' },
  { name: '10 V', counts: 1000, step: 0.01, decimals: 2, unit: 'V' },
  { name: '100 V', counts: 1000, step: 0.1, decimals: 1, unit: 'V' },
  { name: '300 V', counts: 300, step: 1, decimals: 0, unit: 'V' },
];

export interface MeterReading {
  range: number;
  /** An overload leaves it at full scale. */
  count: number;
  overload: boolean;
}

export function readingOf(volts: number, range: number): MeterReading {
  const { counts, step } = RANGES[range - 1];
  const size = Math.round(Math.abs(volts) / step);
  return { range, count: (Math.sign(volts) * Math.min(size, counts)) | 0, overload: size > counts };
}

export function readingText({ range, count, overload }: MeterReading): string {
  const { decimals, unit } = RANGES[range - 1];
  const size = overload ? 'OVERLOAD' : `${(Math.abs(count) / 10 ** decimals).toFixed(decimals)} ${unit}`;
  return `${count < 0 ? '−' : '+'}${size}`;
}
