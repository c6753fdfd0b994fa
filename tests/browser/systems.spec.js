import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { violationsIn } from '../support/axe.js';
import { lacksShared, sharedBytes } from '../support/needs.js';
import { expect, test } from './fixtures.js';
import { expectInView } from './sight.js';

const PACK_BYTES = 41_574_400;

function kit(folder, ...names) {
  const files = names.map((name) => [`${folder}/${name}`, sharedBytes(`media/${folder}/${name}`)]);
  const others = { 'README.txt': strToU8('Notes.\n'), 'scan.pdf': strToU8('%PDF-1.4') };
  return zipSync({ ...Object.fromEntries(files), ...others }, { level: 1 });
}

/** Types a line, and waits for the prompt that follows it. */
async function answer({ page }, paper, line, prompt) {
  const before = (await paper.textContent()).trimEnd().length;
  await page.getByLabel('Type on the Teletype').focus();
  await page.keyboard.type(`${line}\n`);
  await expect.poll(async () => (await paper.textContent()).slice(before + line.length).trimEnd()).toMatch(prompt);
}

async function fit({ page, press }, choices) {
  await press('Machine');
  for (const [name, choice] of Object.entries(choices))
    await page.getByRole('dialog').getByLabel(name).selectOption(choice);
  await press('Close');
}

const ALWAYS_THERE = ['Teletype', 'Paper tape', 'Memory', 'Data path'];
const railOf = ({ page }) => page.getByRole('tablist', { name: 'Views of the machine' }).getByRole('tab');
const drive = ({ page }, name) => page.getByRole('group', { name, exact: true });

test.describe("DEC's kits", () => {
  test.skip(lacksShared, 'The kits are not in the repository.');

  test('the FORTRAN lesson is completed by Show me, once the kit has been dropped', async ({ pdp, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await pdp.setSpeed('Unthrottled');
    await pdp.press('Lessons');
    await page.getByRole('button', { name: 'FORTRAN under DOS-15' }).click();
    await pdp.drop('dos15.zip', kit('dos15', 'dosv2a_4p.rf'));
    await pdp.press('Boot DOS-15');
    // The companion is there to be had, but leaves the guide to the lesson.
    await expect(pdp.button('Companion')).toHaveAttribute('aria-pressed', 'false');
    for (let step = 2; step <= 6; step++) {
      await pdp.press('Next step');
      await expect(page.getByRole('button', { name: /^(Next step|Finish)$/ })).toBeDisabled();
      await pdp.press('Show me');
    }
    await expect(pdp.button('Finish')).toBeEnabled();
    await expect(pdp.paper).toContainText(/4 +16\s+5 +25/);
  });

  test('DOS-15 boots from its zip, and a new file is there after a reload', async ({ pdp }) => {
    const { page, paper } = pdp;
    await pdp.setSpeed('Unthrottled');
    await pdp.drop('dos15.zip', kit('dos15', 'dosv2a_4p.rf', 'per.dta', 'checkout.bt'));
    await expect(pdp.button('Boot DOS-15')).toBeVisible();
    expect(await violationsIn(pdp.page)).toEqual([]);
    await pdp.press('Boot DOS-15');
    await expectInView(page, ['Teletype', 'DECdisk']);
    await expect(paper).toContainText('(MM/DD/YY) -');
    await pdp.press('Close the companion');
    await answer(pdp, paper, '2/13/73', /\$$/);
    await answer(pdp, paper, 'LOGIN ABC', /\$$/);
    await pdp.drop('note.txt', 'KEEP THIS\n');
    await expect(page.getByRole('region', { name: 'Tape reader' })).toContainText('note.txt');
    await answer(pdp, paper, 'A LP 2/PR 3', /\$$/);
    await answer(pdp, paper, 'PIP', />$/);
    await answer(pdp, paper, 'T DK MINE SRC_PR (A)', />$/);
    await answer(pdp, paper, 'L LP_DK', />$/);
    await expect(page.getByRole('log', { name: 'Line printer paper' }).getByText(/MINE +SRC/)).toBeInViewport();
    expect(String(await pdp.download('Save printout'))).toMatch(/MINE +SRC/);
    await pdp.show('DECdisk');
    await expect(drive(pdp, 'RF')).toContainText('unsaved');
    // Any act of the operator's has the machine stored at once.
    await pdp.press('Tear off paper');
    await expect(paper).not.toContainText('MINE');

    await page.reload();
    await pdp.show('DECdisk');
    await pdp.press('Boot RF');
    await expect(paper).toContainText('(MM/DD/YY) -');
    await answer(pdp, paper, '2/14/73', /\$$/);
    await answer(pdp, paper, 'LOGIN ABC', /\$$/);
    await answer(pdp, paper, 'PIP', />$/);
    await answer(pdp, paper, 'T TT_DK MINE SRC (A)', /KEEP THIS[^]*>$/);

    await pdp.show('DECdisk');
    await pdp.press('Blank RF');
    await pdp.press('Cancel');
    await expect(drive(pdp, 'RF')).toContainText('dosv2a_4p.rf');
    await pdp.press('Blank RF');
    const saved = await pdp.download('Save it first');
    expect([saved.length, saved.equals(sharedBytes('media/dos15/dosv2a_4p.rf'))]).toEqual([4 << 20, false]);
    await expect(drive(pdp, 'RF')).not.toContainText('dosv2a_4p.rf');
  });

  test("the XVM kit boots in one click, and again by the pack's own button", async ({ pdp }) => {
    const { page, paper } = pdp;
    await pdp.setSpeed('Unthrottled');
    await pdp.drop('xvmrsx_simh_kit.zip', kit('xvm', 'xvmrsx_rp02.dsk', 'rpboot.rim'));
    await expect(page.getByRole('dialog')).toContainText(/Reads in rpboot.rim[^]*XVM\/RSX is started/);
    await pdp.press('Boot XVM/DOS');
    await expect(paper).toContainText('(MM/DD/YY) -');
    await answer(pdp, paper, '2/13/77', /128K +API ON +XVM ON[^]*\$$/);
    await pdp.press('Tear off paper');
    await pdp.show('Disk packs');
    await pdp.press('Boot RP0');
    await expect(paper).toContainText('(MM/DD/YY) -');
  });

  test("the Background/Foreground Monitor boots by the kit's bootstrap, and talks on the second tab", async ({
    pdp,
  }) => {
    const { page } = pdp;
    await pdp.drop('adss15.zip', kit('adss', 'adss15_32k.dtp', 'fb15_32k.dtp', 'dec-15u.rim'));
    await pdp.press('Boot Background/Foreground Monitor');
    const angle = () => drive(pdp, 'DT0').locator('.reel').first().getAttribute('style');
    await expect(page.getByRole('region', { name: 'Tape reader' })).toContainText('dec-15u.rim');
    const atRest = await angle();
    await expect.poll(angle).not.toBe(atRest);
    await pdp.setSpeed('Unthrottled');
    const second = page.getByRole('log', { name: 'TTY1 paper' });
    await expect(second).toContainText(/F9\/15 V4A\s*\$/);
    await answer(pdp, second, 'A DTA0 -4', /\$$/);
    await page.getByRole('tab', { name: 'Console' }).click();
    await expect(pdp.paper).not.toContainText('DTA0');
  });
});

test('devices appear when they are configured, and pass axe', async ({ pdp }) => {
  await expect(railOf(pdp)).toHaveText(ALWAYS_THERE);
  await fit(pdp, {
    'DECtape transports': '2',
    'DECdisk platters': '2',
    'Disk pack drives': '1',
    'Magnetic tape transports': '1',
    'More Teletypes': '2',
    'Line printer': 'LP15',
  });
  await pdp.show('DECtape');
  await pdp.press('Blank DT0');
  await pdp.rocker('DT0 write lock').press('Space');
  await pdp.page.getByLabel('DT0 unit number').selectOption('1');
  await expect(pdp.rocker('DT1 write lock')).toBeChecked();
  await expect(drive(pdp, 'DT0')).toContainText('empty');
  await expect(railOf(pdp)).toHaveCount(ALWAYS_THERE.length + 5);
  expect(await violationsIn(pdp.page)).toEqual([]);
  for (const name of ['DECdisk', 'Disk packs', 'Magnetic tape', 'Line printer']) {
    await pdp.show(name);
    await expect(pdp.page.getByRole('region', { name, exact: true })).toBeVisible();
    expect(await violationsIn(pdp.page, `[data-pane="${name}"]`)).toEqual([]);
  }
});

test('the working drive comes into view', async ({ pdp, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await fit(pdp, { 'DECtape transports': '8' });
  await pdp.press('Blank DT7');
  await page.getByRole('group', { name: 'Drives' }).evaluate((list) => list.scrollTo(0, 0));
  await expect(drive(pdp, 'DT7')).not.toBeInViewport();
  // Sets unit 7 going.
  await pdp.deposit('100', '200103', '707545', '600102', '720000');
  await pdp.press('START');
  await expect(drive(pdp, 'DT7')).toBeInViewport({ ratio: 0.9 });
});

test("another computer's image is refused, and changes nothing", async ({ pdp }) => {
  await pdp.drop('pdp8.dta', Buffer.alloc(380_292, 5));
  await expect(pdp.page.getByRole('alert')).toContainText('12-bit words');
  await expect(railOf(pdp)).toHaveText(ALWAYS_THERE);
});

// It times the page, so `npm test` runs it with nothing beside it.
test('a full disk pack does not hold up the page, and saves byte for byte after a reload @alone', async ({ pdp }) => {
  const { page } = pdp;
  const pack = Buffer.from(Int32Array.from({ length: PACK_BYTES / 4 }, (_, n) => n % 0o777773).buffer);
  const path = test.info().outputPath('full.rp');
  writeFileSync(path, pack);
  await page.evaluate(() => {
    window.longestTask = 0;
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) window.longestTask = Math.max(window.longestTask, duration);
    }).observe({ type: 'longtask' });
  });
  await page.locator('#file-picker').setInputFiles(path);
  await pdp.press('Mount only');
  await expect(drive(pdp, 'RP0')).toContainText('full.rp');
  expect(await page.evaluate(() => window.longestTask)).toBeLessThan(500);
  const storedChunks = () =>
    new Promise((resolve) => {
      indexedDB.open('pdp15-panel').onsuccess = ({ target: { result } }) => {
        result.transaction('chunks').objectStore('chunks').count().onsuccess = ({ target }) => resolve(target.result);
        result.close();
      };
    });
  await expect.poll(() => page.evaluate(storedChunks)).toBeGreaterThan(2500);
  await page.reload();
  await pdp.show('Disk packs');
  expect((await pdp.download('Save RP0')).equals(pack)).toBe(true);
});
