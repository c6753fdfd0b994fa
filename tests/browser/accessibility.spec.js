import { violationsIn } from '../support/axe.js';
import { expect, test } from './fixtures.js';

const presses =
  (...names) =>
  async (pdp) => {
    for (const name of names) await pdp.page.getByRole('button', { name }).first().click();
  };
const seriousIn = async (page, part) =>
  (await violationsIn(page, part)).filter(({ impact }) => impact === 'serious' || impact === 'critical');

const PAGES = {
  'the first page': presses(),
  'the projector view': presses('Projector'),
  'a tape, a status word and the keyboard': async (pdp) => {
    await presses('Projector', 'Run a first program', 'Keyboard', 'Feed blank tape')(pdp);
    await pdp.page.getByLabel('Knob position').selectOption('STA');
    await expect(pdp.page.getByText(/^Binary tape/)).toBeVisible();
  },
  'a lesson': async (pdp) => {
    await presses('Lessons', /A first program/)(pdp);
    await expect(pdp.page.getByRole('listbox', { name: 'Words of memory' })).toBeVisible();
  },
  'the embedded view': (pdp) => pdp.open(`${pdp.page.url()}?embed`),
};

test('axe finds nothing serious in any view of the whole page', async ({ pdp, page }) => {
  for (const [name, open] of Object.entries(PAGES)) {
    await open(pdp);
    await page.waitForLoadState('networkidle');
    expect(await seriousIn(page), name).toEqual([]);
  }
});

// The page around these is the same as above, and is most of axe's work.
test('axe finds nothing serious in the dialogs and the lists', async ({ pdp, page }) => {
  const tab = (name) => () => page.getByRole('tab', { name }).click();
  for (const [open, part, awaited] of [
    [presses('Machine', /^15\/10/), 'dialog[open]', 'select'],
    [presses('Close', 'Share'), 'dialog[open]', '.qr'],
    [presses('Close', 'Help'), 'dialog[open]', '.shortcuts'],
    [presses("The teacher's guide"), 'dialog[open]', 'article table'],
    [presses('Close', 'Lessons'), 'aside', '.lesson-list'],
    [tab('Exercises'), 'aside', '[aria-label="All exercises"]'],
    [tab('For teachers'), 'aside', '.teaching'],
    [presses('Library'), 'aside', '[aria-label^="Toggle-in card"]'],
    [presses(/^Toggle-in card/), 'dialog[open]', 'table'],
  ]) {
    await open(pdp);
    await expect(page.locator(`${part} ${awaited}`).first()).toBeVisible();
    expect(await seriousIn(page, part), awaited).toEqual([]);
  }
});

test('axe finds nothing serious in the workbench, with any of its panes', async ({ pdp, page }) => {
  await presses('Workbench', /^Load$/, /^Step$/)(pdp);
  for (const name of ['Memory', 'Data path', 'Trace', 'Breakpoints', 'Listing', 'Reference']) {
    await page.getByRole('tab', { name }).click();
    await expect(page.getByRole('tabpanel', { name }).locator('> :not(.pin)').first()).toBeVisible();
    expect(await seriousIn(page, name === 'Memory' ? undefined : '.stage'), name).toEqual([]);
  }
});
