import AxeBuilder from '@axe-core/playwright';
import { paint } from './frugal-page.js';

/** What axe finds wrong with the page, or with one part of it. */
export async function violationsIn(page, part) {
  await paint(page);
  // Describing all that passes, and in a second page, would double the time. Legacy mode misses only other sites' frames.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (part ? axe.include(part) : axe).analyze();
  return violations.flatMap(({ id, impact, nodes }) =>
    nodes.map(({ html }) => ({ id, impact, html: html.slice(0, 150) })),
  );
}
