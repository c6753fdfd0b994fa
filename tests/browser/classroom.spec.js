import { expect, handsOn, test } from './fixtures.js';

async function linkFrom(pdp) {
  await pdp.press('Share');
  return pdp.page.getByLabel('Link', { exact: true }).inputValue();
}

test('a link carries memory and switches to a fresh profile, and asks before it replaces work', async ({
  pdp,
  page,
  elsewhere,
}) => {
  await pdp.deposit('100', '750004', '740040');
  await pdp.setOctal('Data', '1515');
  const link = await linkFrom(pdp);
  await expect(page.getByRole('img', { name: 'The link as a QR code' })).toBeVisible();

  const friend = await elsewhere();
  await friend.open(link);
  await expect(friend.page.getByLabel('Data switches in octal')).toHaveValue('001515');
  await friend.press('START');
  await expect(friend.lamps('REGISTER')).toHaveText('001515');
  expect(friend.page.url()).not.toContain('#');

  await friend.setOctal('Data', '7');
  await friend.page.goto(link);
  await friend.press('Keep mine');
  await expect(friend.page.getByLabel('Data switches in octal')).toHaveValue('000007');
  await friend.page.goto(link);
  await friend.press('Open the link');
  await expect(friend.page.getByLabel('Data switches in octal')).toHaveValue('001515');
  await friend.page.close();
});

test('a link opens a lesson; a cut link says so', async ({ pdp, page, elsewhere }) => {
  await pdp.press('Lessons');
  await page.getByRole('button', { name: /Subroutines/ }).click();
  await expect(pdp.button('Show me')).toBeVisible();
  const link = await linkFrom(pdp);
  const student = await elsewhere();
  await student.open(link);
  await expect(student.page.getByRole('heading', { name: 'Make a call' })).toBeVisible();
  await student.page.goto(link.slice(0, -9));
  await expect(student.page.getByRole('alert')).toContainText('cut short');
  await student.page.close();
});

test('too much for a link is offered as a file, which opens when dropped', async ({ pdp, page }) => {
  const lines = Array.from({ length: 3000 }, (_, n) => `\t${(Math.imul(n * n + 7, 0x9e3779b1) >>> 14).toString(8)}`);
  await pdp.drop('big.mac', `\t.LOC 100\n\tLAW 77\n\tHLT\n${lines.join('\n')}\n`);
  await expect(pdp.button('Load')).toBeVisible();
  await pdp.press('Share');
  const file = await pdp.download('Save it as a file');
  await pdp.press('Close');
  await pdp.drop('shared.pdp15link', file);
  await expect(pdp.lamps('REGISTER')).toHaveText('760077');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test("embedded in another site's frame, it shows only the console and the Teletype", async ({ pdp, page, school }) => {
  await pdp.press('Library');
  await pdp.press('Run Hello');
  await expect(page.getByText(/^Binary tape/)).toBeVisible();
  await pdp.press('Share');
  const code = await page.getByLabel('Embed code', { exact: true }).inputValue();
  school.edit = () => code;
  await page.goto(school.url);
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('log', { name: 'Teletype paper' })).toContainText('HELLO');
  await expect(frame.getByRole('region')).toHaveCount(2);
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  test('rockers, keys, a drag, the knob and the Teletype all work by touch, and sound waits for it @sound', async ({
    page,
    url,
    context,
  }) => {
    await page.addInitScript(() => {
      const { start } = AudioScheduledSourceNode.prototype;
      window.sounds = 0;
      for (const kind of [AudioBufferSourceNode, OscillatorNode]) {
        kind.prototype.start = function () {
          window.sounds++;
          start.call(this);
        };
      }
    });
    const pdp = handsOn(page);
    await pdp.open(url);
    expect(await page.evaluate('window.sounds')).toBe(0);
    await pdp.rocker('DATA 17').tap();
    const touch = await context.newCDPSession(page);
    for (const [type, name] of [
      ['touchStart', 'DATA 00'],
      ['touchMove', 'DATA 01'],
      ['touchMove', 'DATA 02'],
      ['touchEnd'],
    ]) {
      const box = name && (await pdp.rocker(name).boundingBox());
      await touch.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: box ? [{ x: box.x + 10, y: box.y + 20 }] : [],
      });
    }
    await pdp.button('DEPOSIT NEXT').tap();
    await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('700001');
    await page.getByRole('slider', { name: 'Register select' }).tap();
    await expect(page.getByLabel('Knob position')).toHaveValue('PC');
    for (const name of ['Keyboard', 'Q']) await pdp.button(name).tap();
    await expect(pdp.paper).toContainText('Q');

    await pdp.button('Mute').tap();
    const heard = await page.evaluate('window.sounds');
    await pdp.button('DEPOSIT NEXT').tap();
    expect([heard > 0, await page.evaluate('window.sounds')]).toEqual([true, heard]);
  });
});

test('reduced motion stops the flicker', async ({ pdp, page }) => {
  await pdp.press('Binary counter');
  await expect(pdp.lamps('REGISTER')).not.toHaveText(/^00/);
  const largestJump = () =>
    pdp.lamps('REGISTER').evaluate(async (row) => {
      const levels = () => [...row.querySelectorAll('.filament')].map((lamp) => Number(lamp.style.opacity));
      let largest = 0;
      for (let frame = 0, before = levels(); frame < 40; frame++, before = levels()) {
        await new Promise(requestAnimationFrame);
        largest = Math.max(largest, ...levels().map((level, n) => Math.abs(level - before[n])));
      }
      return largest;
    });
  expect(await largestJump()).toBeGreaterThan(0.3);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await largestJump()).toBeLessThan(0.12);
});

test('the keyboard alone reaches the console and the shortcuts', async ({ pdp, page }) => {
  const focused = () => page.evaluate(() => document.activeElement.getAttribute('aria-label'));
  for (let presses = 0; presses < 80 && (await focused()) !== 'EXAMINE NEXT'; presses++)
    await page.keyboard.press('Tab');
  for (const key of ['Tab', 'Space', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter']) await page.keyboard.press(key);
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('400000');
  await page.keyboard.press('?');
  await expect(page.getByRole('heading', { name: 'Shortcuts' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(pdp.button('DEPOSIT NEXT')).toBeFocused();
});
