import { expect, handsOn, test } from './fixtures.js';

/** Storage is written in the background, straight after each action. */
const settle = (page) => page.waitForTimeout(700);

async function examine(pdp, address) {
  await pdp.setOctal('Address', address);
  await pdp.press('EXAMINE THIS');
  return pdp.lamps('MEMORY BUFFER');
}

test('a running program, its paper, tape and switches survive a reload', async ({ pdp, page }) => {
  await pdp.press('Run a first program from tape');
  await pdp.rocker('DATA 07').click();
  await pdp.setSpeed('10 times');
  await expect(pdp.paper).toContainText('NAME?');
  await pdp.paper.click();
  await page.keyboard.type('Gra');
  await settle(page);
  await page.reload();
  await expect(pdp.rocker('DATA 07')).toBeChecked();
  await expect(page.getByLabel('Speed', { exact: true })).toHaveValue('10');
  await expect(page.getByText(/^Binary tape/)).toBeVisible();
  await page.keyboard.type('ce\n');
  await expect(pdp.paper).toContainText('HELLO, GRACE');
});

test('a machine saved to a file in mid-instruction carries on; a damaged file changes nothing', async ({
  pdp,
  page,
}) => {
  await pdp.deposit('100', '200102', '740040', '4321');
  await pdp.rocker('SING STEP').click();
  await pdp.press('START');
  await pdp.press('Machine');
  const file = await pdp.download('Save to a file');
  await pdp.press('New machine');
  await expect(pdp.rocker('SING STEP')).not.toBeChecked();

  await pdp.drop('cut.pdp15', file.subarray(0, -30));
  await expect(page.getByRole('alert')).toContainText('damaged');
  await pdp.drop('whole.pdp15', file);
  await expect(pdp.rocker('SING STEP')).toBeChecked();
  await pdp.press('CONT');
  await expect(pdp.lamps('REGISTER')).toHaveText('004321');
});

test('a machine that was set aside can be opened again', async ({ pdp }) => {
  await pdp.deposit('100', '111');
  await pdp.press('Machine');
  await pdp.press('New machine');
  await expect(await examine(pdp, '100')).toHaveText('000000');
  await pdp.deposit('100', '222');
  await pdp.press('Machine');
  await pdp.press('New machine');
  // Machine offers only the last, and My work has them all.
  await pdp.press('Machine');
  await pdp.press('Open');
  await expect(await examine(pdp, '100')).toHaveText('000222');
});

test('two tabs each keep their own machine', async ({ pdp, page, context, url }) => {
  await pdp.deposit('100', '1');
  await settle(page);
  const other = handsOn(await context.newPage());
  await other.open(url);
  await expect(other.page.getByText(/open in another tab/)).toBeVisible();
  await expect(await examine(other, '100')).toHaveText('000001');
  await other.deposit('100', '2');
  await pdp.deposit('100', '3');
  await settle(page);
  for (const [tab, word] of [
    [other, '000002'],
    [pdp, '000003'],
  ]) {
    await tab.open(url);
    await expect(await examine(tab, '100')).toHaveText(word);
  }
});

for (const [death, code] of [
  ['throws', 'setTimeout(() => { throw new Error("dead") })'],
  ['vanishes', 'setTimeout(() => self.close())'],
]) {
  test(`a worker that ${death} restarts from the last saved state`, async ({ page, url }) => {
    const pdp = handsOn(page);
    await pdp.open(url);
    await pdp.deposit('100', '777');
    await settle(page);
    await page.workers()[0].evaluate(code);
    await expect(page.getByRole('alert')).toContainText('restarted from its last saved state');
    await expect(await examine(pdp, '100')).toHaveText('000777');
  });
}
