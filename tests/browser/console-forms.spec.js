import { paint } from '../support/frugal-page.js';
import { expect, inBrowserWith, test } from './fixtures.js';

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 390, height: 844 };
const TABLET = { width: 820, height: 1180 };

const region = (page) => page.locator('.console-region');
const control = (page, name) => region(page).locator(`[data-control="${name}" i]`);
const heightOf = async (locator) => (await locator.boundingBox()).height;

/** Whatever width the page gave the console, it now has this one. */
async function fitTo(page, form, width) {
  await expect(region(page)).toHaveAttribute('data-form', form);
  await region(page).evaluate(async (element, width) => {
    element.style.width = `${width}px`;
    await document.fonts.ready;
  }, width);
}

const smallTargets = (page) =>
  region(page)
    .locator('button, input, select, [role=slider]')
    .filter({ visible: true })
    .evaluateAll((targets) =>
      targets.flatMap((target) => {
        const { width, height } = target.getBoundingClientRect();
        return Math.min(width, height) < 35.99 ? `${target.ariaLabel ?? target.textContent} ${width}×${height}` : [];
      }),
    );

/** Every piece of lettering on the console: its size on the screen, and whether it stays on its plate. */
const legends = (page) =>
  page.locator('.console').evaluate((face) =>
    [...face.querySelectorAll('*')]
      .filter((element) => element.firstChild?.nodeType === Node.TEXT_NODE && element.checkVisibility())
      .filter((element) => !element.closest('.visually-hidden'))
      .map((element) => {
        const { a, b } = element.getScreenCTM?.() ?? { a: 1, b: 0 };
        return {
          text: element.textContent,
          size: parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b),
          spills: element.matches('.plate') && element.scrollWidth > element.clientWidth,
        };
      }),
  );

async function expectLegible(page, least) {
  const all = await legends(page);
  expect(all.length).toBeGreaterThan(least);
  expect(all.filter(({ size, spills }) => size < 8 || spills)).toEqual([]);
}

/** Opens a teacher's lesson whose steps point at these controls in turn. Step N is passed with N in DATA. */
/** Its steps act nothing out, or the rockers that they worked would be kept in view too. */
async function openLessonPointingAt(pdp, ...steps) {
  const text = steps.map(
    (names, n) => `step Look\nsay Look.\npoint ${names.join(', ')}\ncheck data ${n + 1}\nwait 1\n`,
  );
  await pdp.drop('pointing.lesson', ['pdp15-lesson 1\ntitle Pointing\n', ...text].join('\n'));
  await expect(control(pdp.page, steps[0][0])).toHaveAttribute('data-pointed');
}

test.describe('on a laptop', () => {
  test.use({ viewport: LAPTOP });

  test('beside a lesson every legend can be read, and the read-outs keep to one row', async ({ pdp, page }) => {
    await fitTo(page, 'full', 990);
    await expectLegible(page, 120);
    await pdp.setOctal('Data', '777777');
    for (const width of [990, 890, 700]) {
      await fitTo(page, 'full', width);
      const row = page.getByRole('region', { name: 'Octal read-outs' });
      expect(await heightOf(row)).toBeLessThanOrEqual(38);
      expect(await row.evaluate((element) => element.scrollWidth)).toBe(width);
    }
  });

  test('a legend works its switch or key, as the mouse is pressed', async ({ pdp, page }) => {
    for (const [name, legend] of [
      ['DATA 16', '16'],
      ['SING STEP', 'SING STEP'],
    ]) {
      const plate = pdp.rocker(name).getByText(legend);
      expect((await plate.boundingBox()).y).toBeLessThan((await pdp.rocker(name).boundingBox()).y - 50);
      await plate.hover();
      await page.mouse.down();
      await expect(pdp.rocker(name)).toBeChecked();
      await page.mouse.up();
      await expect(pdp.rocker(name)).toBeChecked();
    }
    await pdp.button('DEPOSIT THIS').getByText('THIS').click();
    await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('000002');
  });

  test('the strip is low, and a narrow one keeps the lamps that matter', async ({ pdp, page }) => {
    await pdp.press('Workbench');
    for (const [width, height, lamps] of [
      [1342, 125, 70],
      [378, 190, 36 + 11],
    ]) {
      await fitTo(page, 'strip', width);
      expect(await heightOf(region(page))).toBeLessThanOrEqual(height);
      await expect(region(page).getByRole('meter')).toHaveCount(lamps);
      await expect(region(page).getByRole('button')).toHaveCount(10);
      await expectLegible(page, 20);
    }
    await control(page, 'RUN lamp').press('ArrowRight');
    await expect(control(page, 'FETCH lamp')).toBeFocused();
  });

  test('in forced colours, lamps, rockers, the focus and the ring still show', async ({ pdp, page }) => {
    await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
    await paint(page);
    await openLessonPointingAt(pdp, ['DATA 05']);
    await pdp.deposit('100', '400000');
    const bulb = (bit) => pdp.lamps('MEMORY BUFFER').getByRole('meter').nth(bit);
    await expect(bulb(0)).toHaveAttribute('aria-valuetext', 'lit');
    await pdp.rocker('DATA 03').press('ArrowLeft');

    /** The share of a control's picture that is not the white of the page. */
    const ink = async (locator) =>
      page.evaluate(
        async (png) => {
          const picture = await createImageBitmap(new Blob([Uint8Array.from(png)]));
          const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
          context.drawImage(picture, 0, 0);
          const greens = context.getImageData(0, 0, picture.width, picture.height).data.filter((_, n) => n % 4 === 1);
          return greens.filter((green) => green < 128).length / greens.length;
        },
        [...(await locator.screenshot())],
      );

    expect(await ink(bulb(0).locator('.bulb'))).toBeGreaterThan(2 * (await ink(bulb(1).locator('.bulb'))));
    const plain = await ink(pdp.rocker('DATA 08'));
    for (const marked of ['DATA 00', 'DATA 02', 'DATA 05']) {
      expect(await ink(pdp.rocker(marked)), marked).toBeGreaterThan(plain + 0.08);
    }
  });
});

test.describe('on a phone', () => {
  inBrowserWith({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('all of it fits, with room for fingers, and the modes and knobs are one touch away', async ({ pdp, page }) => {
    await fitTo(page, 'touch', 378);
    await expect(region(page).getByRole('switch')).toHaveCount(33);
    await expect(region(page).getByRole('meter')).toHaveCount(70);
    const sizes = await region(page)
      .locator('input, select')
      .evaluateAll((fields) => fields.map((field) => parseFloat(getComputedStyle(field).fontSize)));
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);

    for (const [choice, shown, height] of [
      [undefined, 'DATA 17', 450],
      ['Knobs', 'POWER', 450],
      ['Modes', 'SING STEP', 510],
      ['Knobs', 'ADDRESS 03', 510],
    ]) {
      if (choice) await pdp.button(choice).tap();
      await expect(pdp.rocker(shown)).toBeVisible();
      expect(await heightOf(region(page))).toBeLessThanOrEqual(height);
      expect(await smallTargets(page)).toEqual([]);
      await expectLegible(page, 80);
    }
    await pdp.rocker('SING STEP').tap();
    await pdp.button('Modes').press('Enter');
    await expect(pdp.rocker('SING STEP')).toBeHidden();
    await expect(pdp.button('Modes')).toContainText('1 set');
  });

  test('whatever a lesson points at comes out, with all else that it points at', async ({ pdp, page }) => {
    const steps = [
      ['DATA', 'EXEC', 'PROT'],
      ['REGISTER SELECT', 'START'],
      ['SING TIME', 'CONT', 'TIME STATE 1 LAMP'],
      ['POWER', 'DATA 17'],
      ['ADDRESS', 'REPEAT RATE'],
    ];
    await openLessonPointingAt(pdp, ...steps);
    await fitTo(page, 'touch', 378);
    for (const [n, names] of steps.entries()) {
      for (const name of names) await expect(control(page, name).and(page.locator('[data-pointed]'))).toBeVisible();
      expect(await heightOf(region(page))).toBeLessThanOrEqual(510);
      await pdp.setOctal('Data', String(n + 1));
      if (names !== steps.at(-1)) await pdp.press('Next step');
    }
  });
});

/** A finger lands on a control, moves so far, rests, and lifts. */
async function stroke(locator, [across, down], restMs = 0) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  const screen = await locator.page().context().newCDPSession(locator.page());
  const touch = (type, share) =>
    screen.send('Input.dispatchTouchEvent', {
      type,
      touchPoints:
        type === 'touchEnd' ? [] : [{ x: x + 0.7 * width + share * across, y: y + 0.7 * height + share * down }],
    });
  await touch('touchStart', 0);
  for (const share of [0.1, 0.4, 1]) await touch('touchMove', share);
  await locator.page().waitForTimeout(restMs);
  await touch('touchEnd');
}

test.describe('a finger', () => {
  inBrowserWith({ hasTouch: true });

  for (const [form, viewport] of [
    ['touch', TABLET],
    ['full', LAPTOP],
  ]) {
    test(`on the ${form} console flips nothing when it scrolls, but does when it rests or goes sideways`, async ({
      pdp,
      page,
    }) => {
      await page.setViewportSize(viewport);
      await expect(region(page)).toHaveAttribute('data-form', form);
      expect(form === 'touch' ? await smallTargets(page) : []).toEqual([]);
      await pdp.setOctal('Data', '1');
      const knobs = region(page).getByRole('slider');
      const settings = () => knobs.evaluateAll((all) => all.map((knob) => knob.ariaValueText));
      const before = await settings();
      for (const name of ['DATA 04', 'DEPOSIT THIS', 'Register select', 'Repeat rate']) {
        await stroke(control(page, name), [25, -90], 120);
      }
      await stroke(pdp.rocker('DATA 16'), [0, 0], 700);
      await stroke(pdp.rocker('DATA 09'), [2 * (await pdp.rocker('DATA 09').boundingBox()).width, 6]);
      await expect(page.getByLabel('Data switches in octal')).toHaveValue('000703');
      await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('000000');
      expect(await settings()).toEqual(before);
    });
  }
});
