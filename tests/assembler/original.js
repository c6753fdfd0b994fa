// Asks DEC's own MACRO-15, and keeps its answers as lines of "address word".
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, sharedPath } from '../support/needs.js';

export const fixturePath = (name) => join(ROOT, 'tests/fixtures/macro', name);
export const SOURCES = readdirSync(fixturePath(''))
  .filter((name) => name.endsWith('.src'))
  .map((name) => name.slice(0, -'.src'.length));

/** The source must end in `.END START`, and DEC's assembler must find no fault with it. */
export function originalWords(path) {
  const listing = execFileSync(sharedPath('tools/dec-macro'), [path], { encoding: 'latin1', timeout: 120_000 });
  if (!listing.includes('NO ERROR LINES')) throw new Error(`DEC's assembler refuses ${path}:\n${listing}`);
  const words = [...listing.matchAll(/^ {4}([0-7]{5}) {3}([0-7]{6})/gm)].map(
    ([, address, word]) => `${address} ${word}`,
  );
  const [, start] = /^ {12}([0-7]{6})\s+\.END\b/m.exec(listing);
  return [...words, `start ${start}`, ''].join('\n');
}
