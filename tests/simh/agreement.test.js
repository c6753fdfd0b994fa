// Our processor against SIMH's, live and from recordings. `npm run record` makes the recordings again.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ROOT, lacksSimh } from '../support/needs';
import { BATCHES } from './cases';
import { REGISTERS, runOurs } from './ours';
import { runTheirs } from './theirs';

const inOctal = (_, value) => (typeof value === 'number' ? value.toString(8) : value);

function expectSame(batch, { lines, plans }, theirs) {
  const first = lines.findIndex((line, n) => line !== theirs[n]);
  const context = JSON.stringify([first, batch.cases[first], plans[first]?.executed.map(({ word }) => word)], inOctal);
  expect(lines[first], `${Object.keys(REGISTERS).join(' ')} requests iors\n${context}\n`).toBe(theirs[first]);
  expect(theirs).toHaveLength(batch.cases.length + 1);
}

describe.each(BATCHES)('$name', ({ name, make }) => {
  const recording = join(ROOT, `tests/fixtures/simh/${name}.txt.br`);

  test.skipIf(lacksSimh)('agrees with SIMH in every register and touched word', () => {
    const batch = make();
    const ours = runOurs(batch);
    const theirs = runTheirs(batch, ours.plans);
    if (process.env.RECORD) writeFileSync(recording, brotliCompressSync(theirs.join('\n')));
    expectSame(batch, ours, theirs);
  });

  test('agrees with what SIMH was recorded to do', () => {
    const batch = make();
    expectSame(batch, runOurs(batch), brotliDecompressSync(readFileSync(recording)).toString().split('\n'));
  });
});

test.each(['programs-km15', 'programs-kt15'])('%s meets every kind of interrupt and trap many times', (name) => {
  const { seen } = runOurs(BATCHES.find((batch) => batch.name === name).make());
  expect(Object.entries(seen).filter(([, count]) => count < 20)).toEqual([]);
  expect(Object.keys(seen)).toHaveLength(6);
});
