import { readFileSync } from 'node:fs';
import { DIST } from '../support/browser.js';
import { expect, handsOn, test } from './fixtures.js';

const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

test.describe('from a sub-path of a static host', () => {
  test.use({ serviceWorkers: 'allow' });

  async function visit(page, school) {
    const pdp = handsOn(page);
    await pdp.open(school.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    return pdp;
  }
  const lookForUpdate = (page) =>
    page.evaluate(async () => void ((window.sameVisit = true), await (await navigator.serviceWorker.ready).update()));

  test('it works, takes no update in mid-class, and after one visit needs no network', async ({
    elsewhere,
    school,
  }) => {
    const { page } = await elsewhere();
    const foreign = [];
    page.context().on('request', (request) => request.url().startsWith(school.url) || foreign.push(request.url()));
    const pdp = await visit(page, school);
    await expect(pdp.button('Update now')).toBeHidden();
    const manifest = await (await page.request.get(`${school.url}manifest.webmanifest`)).json();
    expect([manifest.display, manifest.start_url, manifest.icons.length]).toEqual(['standalone', './', 2]);

    school.edit = (path, body) => (path === 'sw.js' ? `${body}\n// a newer release` : body);
    await lookForUpdate(page);
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
      .toBe('installed');
    expect(await page.evaluate('window.sameVisit')).toBe(true);

    school.close();
    await pdp.open(school.url);
    await expect(pdp.button('Update now')).toBeVisible();
    await pdp.press('Library');
    await pdp.press('Source of Hello');
    await pdp.press('Load');
    await pdp.press('Run');
    await expect(pdp.paper).toContainText('HELLO');
    await pdp.press('Help');
    await pdp.press("The teacher's guide");
    await expect(page.getByRole('heading', { name: 'Six classes' })).toBeVisible();
    expect([school.strays, foreign]).toEqual([[], []]);
  });

  test('an update is announced, and taken by one tab while another carries on', async ({ elsewhere, school }) => {
    const { page } = await elsewhere();
    const pdp = await visit(page, school);
    await pdp.deposit('100', '4321');
    const other = await visit(await page.context().newPage(), school);
    await other.page.evaluate('window.sameVisit = true');

    // The new release has another title, and none of the old one's files for Help.
    school.edit = (path, body) => {
      if (path.includes('HelpDialog')) throw new Error('It is gone');
      if (path === 'index.html') return String(body).replace('<title>', '<title>New ');
      if (path !== 'sw.js') return body;
      return String(body)
        .replace(/\{[^{}]*HelpDialog[^{}]*\},/g, '')
        .replace(/\w{32}(?=","url":"index.html")/, 'new');
    };
    await lookForUpdate(page);
    await expect(page.getByText(/A new version of this page is ready/)).toBeVisible();
    await expect(page).toHaveTitle('PDP-15 panel');
    await pdp.press('Update now');
    await expect(page).toHaveTitle('New PDP-15 panel');
    await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004321');
    await expect(pdp.button('Update now')).toBeHidden();

    await other.press('Help');
    await expect(other.page.getByRole('heading', { name: 'Shortcuts' })).toBeVisible();
    expect(await other.page.evaluate('window.sameVisit')).toBe(true);
    await other.press('Close');
    await other.press('Update now');
    await expect(other.page).toHaveTitle('New PDP-15 panel');
  });

  test('Help offers the page in one file, which a visit does not fetch', async ({ elsewhere, school }) => {
    const { page } = await elsewhere();
    const fetched = [];
    school.edit = (path, body) => (fetched.push(path), body);
    const pdp = await visit(page, school);
    expect(fetched).not.toContain('pdp15-panel.html');
    await pdp.press('Help');
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: /one file/ }).click(),
    ]);
    expect(readFileSync(await file.path()).equals(readFileSync(`${DIST}/pdp15-panel.html`))).toBe(true);
  });
});

test.describe("in another site's frame", () => {
  /** The frame runs Hello, which waits for a name. */
  async function embed({ page, press }, school, change = (code) => code) {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    for (const name of ['Library', 'Run Hello']) await press(name);
    await expect(page.getByText(/^Binary tape/)).toBeVisible();
    await press('Share');
    const code = change(await page.getByLabel('Embed code', { exact: true }).inputValue());
    school.edit = () => code;
    await page.goto(school.url);
    const frame = page.frameLocator('iframe');
    await expect(frame.getByRole('log', { name: 'Teletype paper' })).toContainText('HELLO');
    return (name) => frame.getByRole('button', { name, exact: true }).click();
  }

  test('the embed code lets it paste, copy and save', async ({ pdp, page, school }) => {
    const press = await embed(pdp, school);
    const frame = page.frameLocator('iframe');
    await page.evaluate(() => navigator.clipboard.writeText('Zed'));
    await press('Keyboard');
    await press('PASTE');
    await expect(frame.getByRole('log')).toContainText('ZED');
    await press('Copy paper');
    await expect.poll(() => clipboardOf(page)).toContain('ZED');
    await Promise.all([page.waitForEvent('download'), press('Save paper')]);
    await expect(frame.getByRole('alert')).toHaveCount(0);
  });

  test('a sandbox that forbids saving is named, and the paper is copied instead', async ({ pdp, page, school }) => {
    const sandbox = (code) => code.replace(/allow=".*?"/, 'sandbox="allow-scripts allow-same-origin"');
    const press = await embed(pdp, school, sandbox);
    await press('Save paper');
    await expect(page.frameLocator('iframe').getByRole('alert')).toContainText('needs allow-downloads');
    await press('Copy it instead');
    await expect.poll(() => clipboardOf(page)).toContain('HELLO');
  });

  for (const [sandbox, reason] of [
    ['allow-scripts', /must add allow-same-origin/],
    ['allow-forms', /JavaScript, which is turned off/],
  ]) {
    test(`with only ${sandbox}, it says why it cannot start`, async ({ page, url, school }) => {
      school.edit = () => `<iframe src="${url}?embed" sandbox="${sandbox}" width="900" height="500"></iframe>`;
      await page.goto(school.url);
      await expect(page.frameLocator('iframe').locator('body')).toHaveText(reason, { useInnerText: true });
    });
  }
});
