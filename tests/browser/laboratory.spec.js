import { violationsIn } from '../support/axe.js';
import { expect, test } from './fixtures.js';

const view = (page, name) => page.getByRole('region', { name, exact: true });

/** How many pixels of a canvas have been painted. */
const painted = (page, name) =>
  page.getByRole('img', { name }).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, at) => at % 4 === 3 && value > 0).length;
  });

async function run(pdp, title) {
  await pdp.press('Library');
  await pdp.press(`Run ${title}`);
}

async function fit(pdp, devices) {
  await pdp.press('Machine');
  for (const [name, label] of Object.entries(devices)) {
    await pdp.page.getByRole('dialog').getByRole('combobox', { name }).selectOption({ label });
    await expect(view(pdp.page, name)).toBeAttached();
  }
  await pdp.press('Close');
}

async function dropOn(target, name, text) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

const expectAccessible = async (page) => expect(await violationsIn(page, '.pane')).toEqual([]);

test('the game is in view with its switches, and fades when it is stopped', async ({ pdp, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(view(page, 'Display')).toHaveCount(0);
  await run(pdp, 'Bricks');
  await expect.poll(() => painted(page, 'The refreshed picture'), { timeout: 15_000 }).toBeGreaterThan(1000);
  for (const part of [view(page, 'Display'), pdp.rocker('DATA 17')]) await expect(part).toBeInViewport({ ratio: 1 });
  await pdp.press('STOP');
  await expect.poll(() => painted(page, 'The refreshed picture')).toBe(0);
});

test('the storage tube keeps its picture over a reload and while taken out, until it is erased', async ({
  pdp,
  page,
}) => {
  await pdp.setSpeed('10 times');
  await run(pdp, 'Rosette');
  await expect.poll(() => painted(page, 'The stored picture'), { timeout: 15_000 }).toBeGreaterThan(5000);
  await expect(pdp.state).toHaveText(/Halted/);
  expect(String((await pdp.download('Save the picture')).subarray(1, 4))).toBe('PNG');
  await expectAccessible(page);
  await pdp.press('Take out: Display');
  await expect(view(page, 'Display')).toHaveCount(0);
  await page.waitForTimeout(2500);
  await page.reload();
  await fit(pdp, { Display: 'Storage tube' });
  await expect.poll(() => painted(page, 'The stored picture')).toBeGreaterThan(5000);
  await pdp.press('Erase the tube');
  await expect.poll(() => painted(page, 'The stored picture')).toBe(0);
});

test('the light pen is worked by pointer, keyboard and touch', async ({ pdp, page }) => {
  await fit(pdp, { Display: 'Scope and light pen' });
  // Shows the middle of the screen until the pen sees it.
  await pdp.deposit('100', '700702', '761000', '700606', '700546', '700501', '600103', '740040');
  const pen = page.getByRole('application', { name: 'Light pen' });
  await pdp.press('START');
  await pen.click({ position: { x: 20, y: 20 }, delay: 200 });
  await expect(pdp.state).toHaveText(/Running/);
  await pen.click({ delay: 200 });
  await expect(pdp.state).toHaveText(/Halted/);

  await pdp.press('START');
  await pen.press('Shift+ArrowUp');
  await pen.press('Space');
  await expect(pdp.state).toHaveText(/Running/);
  await pen.press('Shift+ArrowDown');
  await expect(pdp.state).toHaveText(/Halted/);

  await pen.press('Space');
  await pdp.press('START');
  await expect(pdp.state).toHaveText(/Running/);
  const { x, y, width, height } = await pen.boundingBox();
  const browser = await page.context().newCDPSession(page);
  const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
  await browser.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await expect(pdp.state).toHaveText(/Halted/);
  await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
});

test('a deck shows its cards as text and is listed, and a bad one changes nothing', async ({ pdp, page }) => {
  await pdp.setSpeed('10 times');
  await run(pdp, 'Card lister');
  await dropOn(view(page, 'Card reader'), 'deck.txt', 'first\n<b>two</b>\n');
  await expect(pdp.paper).toContainText('<B>TWO</B>');
  await dropOn(view(page, 'Card reader'), 'bad.txt', 'fine\nnot {fine}\n');
  await expect(page.getByRole('alert')).toContainText('line 2 has "{"');
  await page.getByLabel('Card shown').press('Home');
  await expect(page.getByRole('img', { name: 'Card 1 of 2: FIRST' })).toBeVisible();

  await pdp.drop('notes.txt', 'Some more words\n');
  await pdp.press('A deck of cards');
  await expect(pdp.paper).toContainText('SOME MORE WORDS');
  await expectAccessible(page);
});

test('a slider and a CSV reach the D/A trace through the converters', async ({ pdp, page }) => {
  await fit(pdp, { Display: 'Scope and light pen', 'A/D converter': 'AF01B', 'D/A converter': 'AA05B' });
  await pdp.deposit('100', '701304', '701301', '600101', '701312', '705104', '600100');
  await pdp.press('START');
  await page.getByRole('slider', { name: 'Volts' }).press('End');
  await expect(view(page, 'D/A converter')).toContainText('0: 10.00 V');
  await pdp.drop('run.csv', '\ufeffZeit;U\r\n0;2,5\r\n1;2,5\r\n');
  await pdp.press('Samples for the A/D');
  await expect(view(page, 'D/A converter')).toContainText('0: 2.50 V');
  expect(await painted(page, /^The last 2 s/)).toBeGreaterThan(10);
  expect(String(await pdp.download('Save the traces'))).toMatch(/,9\.995\n.*,2\.500\n$/);
  await expectAccessible(page);
});

test('the plotter draws, and its drawing is saved', async ({ pdp, page }) => {
  await pdp.setSpeed('Unthrottled');
  await run(pdp, 'Damped spring');
  await expect(page.getByRole('img', { name: 'The drawing' })).toBeVisible();
  await expect(pdp.state).toHaveText(/Halted/);
  expect(String(await pdp.download('Save the drawing'))).toContain('d="M1050 -425h0L50 -425L50 -50L50 -800');
  await expectAccessible(page);
  const inked = await painted(page, 'The drawing');
  await pdp.press('New paper');
  await expect.poll(() => painted(page, 'Blank paper')).toBeLessThan(inked - 1000);
});

test('Enlarge leaves the switches free', async ({ pdp, page }) => {
  await fit(pdp, { Display: 'Storage tube' });
  await pdp.press('Enlarge the screen');
  await expect(pdp.button('Enlarge the screen')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await pdp.rocker('DATA 17').click();
  await expect(pdp.rocker('DATA 17')).toBeChecked();
  await pdp.press('Enlarge the screen');
  await expect(pdp.button('Enlarge the screen')).toHaveAttribute('aria-pressed', 'false');
});
