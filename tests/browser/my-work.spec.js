import { readFileSync } from 'node:fs';
import { violationsIn } from '../support/axe.js';
import { ROOT } from '../support/needs.js';
import { expect, handsOn, test } from './fixtures.js';

const LESSON = readFileSync(`${ROOT}/tests/fixtures/formats/lesson-v1.lesson`, 'utf8').replace(
  /^title .*/m,
  'title Sums',
);
const SOURCE = 'START\tLAW\t1515\n\tHLT\n\t.END\tSTART\n';
/** Writes word 200 on the DECdisk, and halts. */
const WRITE_DISK = `\t.LOC 36\n\t-1\n\t177\n\t.LOC 100\nGO\t707021\n\tLAC (4)\n\t707046\n\t707001\n\tJMP .-1\n\tLAW 77\n\tHLT
\t.LOC 200\n\t123456\n\t.END GO\n`;

const rowOf = ({ page }, name) => page.getByRole('dialog').getByRole('listitem', { name });
const onRow = (pdp, name, action) => rowOf(pdp, name).getByRole('button', { name: action, exact: true });
const listed = ({ page }, title) => page.getByRole('region', { name: title, exact: true }).getByRole('listitem');
const firstOnDisk = async (pdp) => (await pdp.show('DECdisk').then(() => pdp.download('Save RF'))).readInt32LE(0);

async function makeOneOfEach(pdp) {
  await pdp.deposit('100', '4242');
  await pdp.drop('sum.mac', SOURCE);
  await expect(pdp.button('Load')).toBeVisible();
  await pdp.drop('sums.lesson', LESSON);
  await expect(pdp.page.getByText(/has been set aside/)).toBeVisible();
}

async function writeOnDisk(pdp) {
  await pdp.press('Machine');
  await pdp.page.getByRole('dialog').getByLabel('DECdisk platters').selectOption('1');
  await pdp.press('Close');
  await pdp.drop('write.mac', WRITE_DISK);
  await pdp.press('Load');
  await pdp.press('Run');
  await expect(pdp.lamps('REGISTER')).toHaveText('760077');
}

async function setQuota({ page }, quotaSize) {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize });
}

test('everything is listed, renamed, deleted by a double-click, and brought back after a reload', async ({
  pdp,
  page,
}) => {
  await makeOneOfEach(pdp);
  await pdp.press('My work');
  await expect(rowOf(pdp, 'One word at 100')).toContainText(/20\d\d.* · \d+ KB/);
  await expect(rowOf(pdp, 'sum.mac')).toContainText(`${SOURCE.length} bytes`);
  for (const [name, to] of Object.entries({ 'One word at 100': 'Моя <b>', 'sum.mac': 'lab.mac', Sums: 'Week 1' })) {
    await onRow(pdp, name, 'Rename').click();
    await page.keyboard.type(`${to}\n`);
    await onRow(pdp, to, 'Delete').dblclick();
    await expect(onRow(pdp, to, 'Delete')).toHaveCount(0);
  }

  await page.reload();
  await pdp.press('My work');
  await page.getByText('Deleted or replaced (3)').click();
  await expect(rowOf(pdp, 'lab.mac')).toContainText('30 days left');
  expect(await violationsIn(page, 'dialog')).toEqual([]);
  await onRow(pdp, 'Week 1', 'Erase').dblclick();
  await pdp.press('Cancel');
  for (const name of ['Моя <b>', 'lab.mac', 'Week 1']) await onRow(pdp, name, 'Bring back').click();
  await expect(listed(pdp, 'Lessons')).toHaveText([/Week 1/]);
  await onRow(pdp, 'Моя <b>', 'Open').click();
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');
});

test('all of it saves to one file, and restores in another browser', async ({ pdp, page, elsewhere, url }) => {
  await makeOneOfEach(pdp);
  await pdp.deposit('100', '740030', '740040');
  await expect(pdp.button('Next step')).toBeEnabled();
  await pdp.press('My work');
  const file = await pdp.download('Save all to a file');
  await expect(page.getByRole('alert')).toHaveCount(0);

  const home = await elsewhere();
  await home.open(url);
  await home.drop('work.zip', file);
  await expect(home.page.getByRole('dialog')).toContainText('Restored 2 machines, 1 source, 1 lesson');
  await expect(listed(home, 'Machines')).toHaveText([/Sums, step 1.*in use/, /One word at 100/]);
  await expect(listed(home, 'Sources')).toHaveText([/sum\.mac/]);
  await onRow(home, 'One word at 100', 'Open').click();
  await expect(home.lamps('MEMORY BUFFER')).toHaveText('004242');
  await home.press('Lessons');
  await expect(home.page.getByRole('button', { name: /Sums Adds|Sums 1 of 2/ })).toContainText('1 of 2');
  await home.page.close();
});

test('a rewound machine is reloaded at its present', async ({ pdp, page }) => {
  await writeOnDisk(pdp);
  await page.getByRole('slider', { name: 'Timeline' }).fill('0');
  await expect(pdp.lamps('REGISTER')).toHaveText('000000');
  await page.reload();
  await expect(pdp.lamps('REGISTER')).toHaveText('760077');
  expect(await firstOnDisk(pdp)).toBe(0o123456);
});

test("a lesson on the user's own machine asks before it blanks a written disk", async ({ pdp }) => {
  await writeOnDisk(pdp);
  await pdp.drop('a.lesson', 'pdp15-lesson 1\ntitle A\nkeep-machine\nmount rf blank\nstep B\ncheck ac 1\nset ac 1\n');
  await expect(pdp.page.getByRole('dialog')).toContainText('on RF has been written to');
  await pdp.press('Cancel');
  expect(await firstOnDisk(pdp)).toBe(0o123456);
  await expect(pdp.page.getByRole('alert')).toHaveCount(0);
});

test('with storage full, the warning stays, and a lesson asks first and offers a file', async ({ elsewhere, url }) => {
  // A browser that has stored something lately does not look at its quota again.
  const pdp = await elsewhere();
  const { page } = pdp;
  await page.goto(`${url}licences.md`);
  await setQuota(pdp, 1);
  await pdp.open(url);
  await pdp.deposit('100', '4242');
  await expect(pdp.button('My work')).toContainText('not kept');
  await pdp.drop('sums.lesson', LESSON);
  await expect(page.getByRole('dialog')).toContainText('will be replaced');
  await pdp.press('Cancel');
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');

  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  await page.getByRole('button', { name: /Sums Adds/ }).click();
  const file = await pdp.download('Save it first');
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('000000');
  await expect(page.getByText(/has been set aside/)).toHaveCount(0);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await pdp.drop('machine.pdp15', file);
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');

  await setQuota(pdp, undefined);
  await expect(pdp.button('My work')).toContainText('✓ kept');
  await page.reload();
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');
});

test('while slow storage holds up a change, the page does not call it kept', async ({ pdp, page }) => {
  await pdp.deposit('100', '1');
  await page.evaluate(async () => {
    const { target } = await new Promise((onsuccess) => Object.assign(indexedDB.open('pdp15-panel'), { onsuccess }));
    const store = target.result.transaction('entries', 'readwrite').objectStore('entries');
    const keepBusy = () => (window.isFreed ? target.result.close() : (store.count().onsuccess = keepBusy));
    keepBusy();
  });
  await pdp.deposit('100', '4242');
  await expect(pdp.button('My work')).toHaveText('My work storing');
  await page.evaluate('window.isFreed = true');
  await expect(pdp.button('My work')).toHaveText('My work ✓ kept');
  await page.reload();
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');
});

test('when the browser clears its storage, the machine is stored again', async ({ pdp, page, context, url }) => {
  await pdp.deposit('100', '4242');
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: new URL(url).origin, storageTypes: 'indexeddb' });
  await pdp.press('My work');
  await expect(listed(pdp, 'Machines')).toHaveText([/One word at 100/]);
  await page.reload();
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('persistent storage is asked for once there is work, and the answer is shown', async ({ page, url }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.asked = true)));
  const pdp = handsOn(page);
  await pdp.open(url);
  expect(await page.evaluate('window.asked')).toBeUndefined();
  await pdp.deposit('100', '1');
  await page.waitForFunction('window.asked');
  await pdp.press('My work');
  await expect(page.getByRole('dialog')).toContainText('promised not to clear');
});

test("a worker's script that is slow to arrive is waited for", async ({ elsewhere, url }) => {
  const { page } = await elsewhere();
  await page.clock.install();
  const arrivals = [];
  await page.context().route('**/assets/main-*.js', (route) => arrivals.push(route));
  await page.goto(url);
  await expect.poll(() => arrivals.length).toBe(1);
  await page.clock.runFor(30_000);
  await expect(page.getByText('The machine is still loading.')).toBeVisible();
  await arrivals[0].continue();
  await expect(page.locator('.app[data-ready=true]')).toBeVisible();
  await expect(page.getByText(/still loading|try another browser|restarted/)).toHaveCount(0);
});
