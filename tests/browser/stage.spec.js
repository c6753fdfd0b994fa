import { violationsIn } from '../support/axe.js';
import { expect, handsOn, test } from './fixtures.js';
import { expectInView } from './sight.js';

const onStage = (page) => page.getByRole('tab', { selected: true });
const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const fontOf = (page, selector) =>
  page
    .locator(selector)
    .first()
    .evaluate((one) => parseFloat(getComputedStyle(one).fontSize));

async function run(pdp, title) {
  await pdp.press('Library');
  await pdp.press(`Run ${title}`);
}

async function beginLesson({ page, press }, name) {
  await press('Lessons');
  await page.getByRole('complementary').getByRole('button', { name }).click();
  await expect(page.locator('.step-text')).toBeVisible();
}

test('an enlarged scope leaves the switches in view, and gives way to the next program', async ({ pdp, page }) => {
  await pdp.setSpeed('10 times');
  await run(pdp, 'Bricks');
  await expect(pdp.state).toHaveText('Running');
  const before = await boxOf(page, '.screen');
  await pdp.press('Enlarge the screen');
  await expect.poll(async () => (await boxOf(page, '.screen'))?.width).toBeGreaterThan(1.3 * before.width);
  await expectInView(page, ['DATA', 'Display']);

  await run(pdp, 'Lunar lander');
  await expect(pdp.paper).toContainText('FUEL');
  await expectInView(page, ['Teletype']);
  await expect(onStage(page)).toHaveText(['Teletype', 'Paper tape']);
});

test('a pinned pane and a moved splitter outlast a task and a reload, by keyboard alone', async ({ pdp, page }) => {
  await page.getByRole('tab', { name: 'Teletype' }).focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await pdp.button('Pin: Memory').press('Space');
  const { height } = await boxOf(page, '.console');
  const splitter = page.getByRole('separator', { name: 'Height of the console' });
  for (let presses = 0; presses < 4; presses++) await splitter.press('ArrowUp');
  const lower = (await boxOf(page, '.console')).height;
  expect(height - lower).toBeGreaterThan(40);

  await page.reload();
  await run(pdp, 'Hello');
  await expect(onStage(page)).toHaveText(['Teletype', 'Memory']);
  await pdp.press('Library');
  expect((await boxOf(page, '.console')).height).toBe(lower);
  await splitter.dblclick();
  expect((await boxOf(page, '.console')).height).toBe(height);
});

test('a key brings the Teletype forward', async ({ pdp, page }) => {
  await pdp.press('Workbench');
  await expect(onStage(page)).toHaveText(['Memory']);
  await page.keyboard.type('q');
  await expect(pdp.paper).toContainText('Q');
});

test('the workbench shows 22 lines of 72 columns, with lamps, registers and a pane', async ({ pdp, page }) => {
  const lines = Array.from({ length: 22 }, (_, n) => `/ ${n + 1} `.padEnd(71, '-') + '|');
  await pdp.drop('wide.mac', `${lines.join('\n')}\nGO\tHLT\n\t.END GO\n`);
  await expect(page.locator('.cm-line').nth(21)).toContainText('/ 22 ');
  const ends = await page
    .locator('.cm-line')
    .nth(21)
    .evaluate((line) => {
      const range = document.createRange();
      range.selectNodeContents(line);
      const [text, frame] = [range, line.closest('.cm-scroller')].map((part) => part.getBoundingClientRect());
      return [text.right <= frame.right, text.bottom <= frame.bottom, line.closest('.cm-scroller').scrollTop];
    });
  expect(ends).toEqual([true, true, 0]);
  await expectInView(page, [
    'REGISTER',
    'MEMORY BUFFER',
    'START',
    '[aria-label="Processor"]',
    '[aria-label="Words of memory"]',
  ]);
  const rows = await page.getByRole('tab').evaluateAll((tabs) => new Set(tabs.map((tab) => tab.offsetTop)).size);
  expect(rows).toBe(1);
  await pdp.press('Switches');
  await expectInView(page, ['DATA', '.cm-editor']);
});

test('the projector enlarges the lesson and its listing, and shows the line being printed', async ({ pdp, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.evaluate(() => (document.documentElement.requestFullscreen = undefined));
  await beginLesson(pdp, /A first program/);
  const parts = ['.step-text p', '.step-text .program'];
  const before = await Promise.all(parts.map((part) => fontOf(page, part)));
  await pdp.press('Projector');
  for (const [n, part] of parts.entries()) await expect.poll(() => fontOf(page, part)).toBeGreaterThan(1.3 * before[n]);
  await pdp.setSpeed('10 times');
  await run(pdp, 'Hello');
  await pdp.press('Library');
  await expect(pdp.paper).toContainText('NAME?');
  await expect(page.locator('.carriage')).toBeInViewport({ ratio: 1 });
  await expectInView(page, ['Teletype', 'DATA']);
  await pdp.press('Workbench');
  await expectInView(page, ['.cm-editor', 'Step', '[aria-label="Processor"]', '.narration']);
});

test('at 200% zoom, whatever is opened is in sight, and nothing needs scrolling sideways', async ({ pdp, page }) => {
  await page.setViewportSize({ width: 683, height: 330 });
  for (const [button, part] of [
    ['Workbench', '.cm-editor'],
    ['Library', '.library li'],
    ['Lessons', '.lesson-list li'],
  ]) {
    await pdp.press(button);
    await expect(page.locator(part).first()).toBeInViewport({ ratio: 0.9 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(683);
  }
  await pdp.press('More');
  await pdp.press('Machine');
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
});

test('under forced colours, chosen tabs and pressed buttons differ from the rest', async ({ pdp, page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await pdp.press('Mute');
  const paint = (control) => control.evaluate((one) => getComputedStyle(one).backgroundColor);
  const tab = (name) => page.getByRole('tab', { name });
  await page.mouse.move(0, 0);
  expect(await paint(pdp.button('Mute'))).not.toBe(await paint(pdp.button('Share')));
  expect(await paint(tab('Teletype'))).not.toBe(await paint(tab('Memory')));
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('lesson 3 shows the whole console, its text and its listing together', async ({ pdp, page }) => {
    await beginLesson(pdp, /A first program/);
    await expectInView(page, ['REGISTER', 'MEMORY BUFFER', 'ADDRESS', 'DATA', 'DEPOSIT NEXT', 'DATA IN OCTAL']);
    await expectInView(page, ['.step-prose', '.step-text .program']);
    expect(await violationsIn(page)).toEqual([]);

    // The library and the workbench fit too.
    await pdp.press('Library');
    await page.getByLabel('Go to a kind of program').selectOption('To toggle in');
    await expectInView(page, ['[aria-label="Run Switches to lamps"]', '[aria-label="Run Alphabet"]']);
    await pdp.press('Source of Alphabet');
    await expectInView(page, ['.cm-editor', 'Step', '[aria-label="Processor"]', '.narration']);
    await pdp.press('Run');
    await expectInView(page, ['.cm-editor', 'Teletype']);
  });
});

test.describe('an embed', () => {
  async function embed({ page, press }, choices) {
    await press('Share');
    for (const [name, label] of Object.entries(choices))
      await page.getByRole('dialog').getByRole('combobox', { name }).selectOption({ label });
    await expect(page.getByLabel('Embed code', { exact: true })).toHaveValue(/embed#/);
    const code = await page.getByLabel('Embed code', { exact: true }).inputValue();
    await page.goto(new URL('licences.md', page.url()).href);
    await page.evaluate((html) => (document.body.innerHTML = `${html}<p style="height: 4000px">`), code);
    await expect(page.frameLocator('iframe').locator('[data-ready=true]')).toBeVisible();
    return page.mainFrame().childFrames()[0];
  }
  const resize = (page, width, height) =>
    page.locator('iframe').evaluate((one, size) => Object.assign(one, size), { width, height });

  test('fits any frame, with the line being printed in it, and rests out of sight', async ({ pdp, page }) => {
    const frame = await embed(pdp, { Program: 'Digits of pi' });
    const { paper } = handsOn(frame);
    await expect(paper).toContainText('3.');
    for (const [width, height] of [
      [1000, 620],
      [640, 360],
      [340, 560],
      [1200, 300],
    ]) {
      await resize(page, width, height);
      await expectInView(frame, ['START', '.paper'], `${width}×${height}`);
    }
    await page.evaluate('scrollTo(0, 3000)');
    await page.waitForTimeout(700);
    const printed = await paper.textContent();
    await page.waitForTimeout(1200);
    expect(await paper.textContent()).toBe(printed);
    await page.evaluate('scrollTo(0, 0)');
    await expect(paper).not.toHaveText(printed);
  });

  test('shows its lesson, which can be done, and stores nothing', async ({ pdp, page }) => {
    const frame = await embed(pdp, { Program: 'None', Lesson: 'Lamps, switches and octal' });
    await page.evaluate('localStorage.clear()');
    const inside = handsOn(frame);
    await expectInView(frame, ['DATA', '.step-prose']);
    await inside.rocker('DATA 17').click();
    await inside.press('Next step');
    await expect(frame.getByRole('heading', { name: 'Three bits make a digit' })).toBeVisible();
    await resize(page, 400, 700);
    await expectInView(frame, ['DATA', '.step-prose']);
    expect(await page.evaluate('Object.keys(localStorage)')).toEqual([]);
  });
});
