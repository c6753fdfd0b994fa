import { expect, test } from './fixtures.js';

const frames = (words) => words.flatMap((word) => [word >> 12, word >> 6, word].map((part) => 0o200 | (part & 0o77)));
const readIn = (words) => frames(words).map((frame, at, all) => (at === all.length - 1 ? frame | 0o100 : frame));
/** Reads keys for ever, and leaves the last in AC. */
const LISTEN = ['700301', '600100', '700312', '600100'];

test('a read-in tape asks where it loads, and suggests the right place', async ({ pdp, page }) => {
  await pdp.drop('mystery.bin', readIn([0o700401, 0o741000, 0o600500, 0o760123, 0o740040, 0o600500]));
  await pdp.press('Load and run');
  await expect(page.getByLabel('Load address')).toHaveValue('00500');
  await pdp.press('Load it there');
  await expect(pdp.lamps('REGISTER')).toHaveText('760123');
});

test('a RIM tape runs behind our loader, and bad files change nothing', async ({ pdp, page }) => {
  const rim = frames([0o040200, 0o760077, 0o040201, 0o740040, 0o600200, 0]);
  await pdp.drop('old.rim', rim);
  for (const [file, cause] of [
    ['<html><h1>404</h1>', /web page/],
    ['', /empty/],
    [readIn([1, 2, 0o740040]).slice(0, -1), /cut short/],
  ]) {
    await pdp.drop('bad.bin', file);
    await expect(page.getByRole('alert')).toHaveText(cause);
    await expect(page.getByText(/^PDP-4\/7 RIM tape/)).toBeVisible();
  }
  expect([...(await pdp.download("Save the reader's tape"))]).toEqual(rim);
  await pdp.press('Load and run');
  await expect(pdp.lamps('REGISTER')).toHaveText('760077');
});

test('all 256 frames are punched, saved, and moved to the reader @sound', async ({ pdp, page }) => {
  await pdp.deposit('100', '700204', '700201', '600101', '740030', '540107', '740040', '600100', '400');
  await pdp.setSpeed('Unthrottled');
  await pdp.press('START');
  await expect(pdp.lamps('REGISTER')).toHaveText('000400');
  const all = [...Array(256).keys()];
  expect([...(await pdp.download('Save punched tape'))]).toEqual(all);
  await pdp.press('View punched tape');
  await expect(page.getByRole('dialog', { name: 'Punched tape: 256 frames' })).toBeVisible();
  await page.keyboard.press('Escape');
  await pdp.press('Move to reader');
  expect([...(await pdp.download("Save the reader's tape"))]).toEqual(all);
});

test('paste, copy and control keys', async ({ pdp, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = async (text) => {
    await page.evaluate((value) => navigator.clipboard.writeText(value), text);
    await page.keyboard.press('Control+V');
  };
  await pdp.deposit('100', ...LISTEN);
  await pdp.press('START');
  await pdp.paper.click();
  await paste('“a”\u00a0é!');
  await expect(pdp.paper).toContainText('"A" !');
  await expect(page.getByRole('alert')).toContainText('"é"');

  for (const [key, code] of [
    ['Control+C', '000203'],
    ['Escape', '000233'],
    ['Backspace', '000377'],
  ]) {
    await page.keyboard.press(key);
    await expect(pdp.lamps('REGISTER')).toHaveText(code);
  }
  await pdp.paper.selectText();
  await page.keyboard.press('Control+C');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('"A" !');
  await expect(pdp.lamps('REGISTER')).toHaveText('000377');
  expect(String(await pdp.download('Save paper'))).toBe('"A" !');

  await pdp.press('Keyboard');
  await page.evaluate(() => navigator.clipboard.writeText('Q'));
  await pdp.press('PASTE');
  await expect(pdp.lamps('REGISTER')).toHaveText('000321');
  await pdp.press('CTRL');
  await pdp.press('T');
  await expect(pdp.lamps('REGISTER')).toHaveText('000224');

  await pdp.paper.click();
  await paste('X'.repeat(50_000));
  await pdp.press('STOP');
  await expect(page.getByText(/49,9\d\d keys queued/)).toBeVisible();
  await pdp.press('Cancel queued keys');
  await expect(page.getByText(/keys queued/)).toBeHidden();
});

test('a right click on the paper lands on a field, so that the menu offers Paste', async ({ pdp, page }) => {
  await page.evaluate(() => addEventListener('contextmenu', ({ target }) => (window.menuOver = target.tagName)));
  await pdp.paper.click({ button: 'right', position: { x: 20, y: 20 } });
  expect(await page.evaluate('menuOver')).toBe('TEXTAREA');
});

test("keys arrive from Android's keyboard, a dead key, a Russian layout, and after CONT", async ({
  pdp,
  page,
  context,
}) => {
  const browser = await context.newCDPSession(page);
  const strike = async (key) => {
    for (const type of ['rawKeyDown', 'keyUp']) await browser.send('Input.dispatchKeyEvent', { type, ...key });
  };
  const compose = async (text, key = 'Unidentified') => {
    await strike({ key, windowsVirtualKeyCode: 229 });
    await browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  };
  const lastKeyIs = (code) => expect(pdp.lamps('REGISTER')).toHaveText(code);
  await pdp.deposit('100', ...LISTEN);
  for (const name of ['START', 'STOP', 'CONT']) await pdp.press(name);
  await page.keyboard.press('Control+C');
  await lastKeyIs('000203');
  await strike({ key: 'в', code: 'KeyD', modifiers: 2 });
  await lastKeyIs('000204');

  for (const [word, code] of [
    ['a', '000301'],
    ['ab', '000302'],
    ['a', '000377'],
    ['ac', '000303'],
  ]) {
    await compose(word);
    await lastKeyIs(code);
  }
  await page.keyboard.insertText('ac');
  await strike({ key: 'Unidentified', windowsVirtualKeyCode: 229, commands: ['deleteBackward'] });
  await lastKeyIs('000377');

  await page.keyboard.type('3');
  await compose('^', 'Dead');
  await page.keyboard.insertText('²');
  await expect(pdp.paper).toHaveText('ABC3^2');
});
