import { readFileSync } from 'node:fs';
import { paint } from './frugal-page.js';
import { ROOT } from './needs.js';

const AXE = readFileSync(`${ROOT}/node_modules/axe-core/axe.min.js`, 'utf8');

/** What axe finds wrong with the page, or with one part of it. */
export async function violationsIn(page, part) {
  await paint(page);
  if (await page.evaluate('!window.axe')) await page.evaluate(`${AXE}; undefined`);
  return page.evaluate(async (part) => {
    // Describing all that passes would double the time.
    const { violations } = await window.axe.run(part ?? document, { resultTypes: ['violations'] });
    return violations.flatMap(({ id, impact, nodes }) =>
      nodes.map(({ html }) => ({ id, impact, html: html.slice(0, 150) })),
    );
  }, part);
}
