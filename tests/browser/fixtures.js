// The built page, served by the real command, and a person's hands on it.
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startServer } from '../support/browser.js';
import { beFrugal } from '../support/frugal-page.js';
import { keptTabs } from '../support/kept-tabs.js';
import { schoolServer } from '../support/school-server.js';

export { expect };

/** As `toBeVisible`, which describes the whole page each time that it looks too soon. For the commonest waits. */
export const expectToAppear = (locator) => locator.waitFor({ state: 'visible', timeout: 20_000 });

export function handsOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const rocker = (name) => page.getByRole('switch', { name, exact: true });
  return {
    page,
    button,
    rocker,
    paper: page.getByRole('log', { name: 'Teletype paper', exact: true }),
    lamps: (name) => page.getByRole('group', { name, exact: true }),
    state: page.getByRole('region', { name: 'Octal read-outs' }).getByRole('status'),
    press: (name) => button(name).click(),
    setSpeed: (label) => page.getByLabel('Speed', { exact: true }).selectOption({ label }),
    setOctal: (word, value) => page.getByLabel(`${word} switches in octal`).fill(value),

    /** Brings a pane forward from the rail, unless it is there. */
    async show(name) {
      const tab = page.getByRole('tab', { name, exact: true });
      if ((await tab.getAttribute('aria-selected')) === 'false') await tab.click();
    },

    async open(url) {
      await page.goto(url);
      await expectToAppear(page.locator('.app[data-ready=true]'));
    },

    /** Clicks each rocker of a row that is not as wanted. */
    async toggle(row, value) {
      const rockers = page.getByRole('switch', { name: new RegExp(`^${row} \\d\\d$`) });
      const set = await rockers.evaluateAll((all) =>
        all.filter((one) => one.ariaChecked === 'true').map((one) => one.ariaLabel),
      );
      for (let bit = row === 'DATA' ? 0 : 3; bit < 18; bit++) {
        const name = `${row} ${String(bit).padStart(2, '0')}`;
        if (set.includes(name) !== Boolean(value & (0o400000 >> bit))) await rocker(name).click();
      }
    },

    async deposit(address, ...words) {
      await this.setOctal('Address', address);
      for (const [n, word] of words.entries()) {
        await this.setOctal('Data', word);
        await this.press(n === 0 ? 'DEPOSIT THIS' : 'DEPOSIT NEXT');
      }
    },

    async drop(name, contents) {
      const dataTransfer = await page.evaluateHandle(
        ([name, base64]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
          return transfer;
        },
        [name, Buffer.from(contents).toString('base64')],
      );
      for (const type of ['dragover', 'drop']) await page.locator('body').dispatchEvent(type, { dataTransfer });
    },

    async download(buttonName) {
      const [file] = await Promise.all([page.waitForEvent('download'), button(buttonName).click()]);
      return readFileSync(await file.path());
    },
  };
}

export const test = base.extend({
  lendTab: [({ browser, url }, use) => use(keptTabs(browser, url)), { scope: 'worker' }],
  page: ({ lendTab, viewport, reducedMotion, hasTouch, isMobile }, use, { title }) =>
    lendTab({ viewport, reducedMotion, hasTouch, isMobile }, async (page) => {
      if (!title.includes('@alone')) await beFrugal(page.context(), { sound: title.includes('@sound') });
      await use(page);
    }),
  context: ({ page }, use) => use(page.context()),
  /** Opens a page in another browser, with a profile of its own. */
  elsewhere: async ({ browser }, use) => {
    const contexts = [];
    await use(async (options) => {
      contexts.push(await browser.newContext(options));
      await beFrugal(contexts.at(-1));
      return handsOn(await contexts.at(-1).newPage());
    });
    for (const context of contexts) await context.close();
  },
  url: [
    // Playwright reads a fixture's needs from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await startServer();
      await use(server.url);
      server.stop();
    },
    { scope: 'worker' },
  ],
  // eslint-disable-next-line no-empty-pattern
  school: async ({}, use) => {
    const school = await schoolServer();
    await use(school);
    school.close();
  },
  /** The open page. A test fails if the page throws. */
  pdp: async ({ page, url }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const hands = handsOn(page);
    await hands.open(url);
    await use(hands);
    expect(errors).toEqual([]);
  },
});

/** For the tests around it. Another kind of browser starts cold, so they take turns in one. */
export function inBrowserWith(options) {
  test.describe.configure({ mode: 'default' });
  test.use(options);
}
