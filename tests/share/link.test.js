import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STANDARD_CONFIG } from '../../src/machine/config';
import { fromLink, toFragment } from '../../src/share/link';
import { ROOT } from '../support/needs';

const SAMPLE = readFileSync(`${ROOT}/tests/fixtures/formats/link-v1.pdp15link`, 'utf8');

test('a link of version 1 opens whole', () => {
  expect(fromLink(SAMPLE)).toEqual({
    config: { memoryK: 8 },
    switches: { data: 0o1515 },
    program: {
      from: 'memory',
      image: { blocks: [{ origin: 64, words: [0o750004, 0o740040] }], start: 64, bank: false },
    },
    lesson: { id: 'octal' },
  });
});

test('any text comes back, also when mail has folded the link', () => {
  const same = (text) => {
    const shared = { config: {}, switches: {}, program: { from: 'source', name: text, text }, lesson: { text } };
    expect(fromLink(`https://school.example/pdp/${toFragment(shared).replace(/.{60}/g, '$&\r\n')}`)).toEqual(shared);
  };
  fc.assert(fc.property(fc.string({ unit: 'grapheme' }), same), { seed: 1, numRuns: 40 });
});

test('what a new machine has anyway is left out', () => {
  expect(fromLink(toFragment({ config: STANDARD_CONFIG, switches: { data: 0 } }))).toEqual({
    config: {},
    switches: {},
  });
});

test.each([
  ['cut short', SAMPLE.slice(0, -20), /cut short/],
  ['changed', SAMPLE.replace(/\.\w+\.(?=[\w-]+\s*$)/, '.abc.'), /damaged/],
  ['newer', SAMPLE.replace('pdp15.1', 'pdp15.2'), /newer release/],
  ['out of range', toFragment({ config: { memoryK: 5 }, switches: {} }), /damaged/],
  ['a bomb', toFragment({ config: {}, switches: {}, lesson: { text: ' '.repeat(5 << 20) } }), /damaged/],
])('a link that is %s is refused', (_, link, cause) => expect(() => fromLink(link)).toThrow(cause));
