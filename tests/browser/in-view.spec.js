// Whatever a lesson's step points at, or a library program writes on, is in view and uncovered on every screen.
import { readFileSync, readdirSync } from 'node:fs';
import { ROOT } from '../support/needs.js';
import { expect, inBrowserWith, test } from './fixtures.js';
import { SCREENS, expectOnEachScreen, neededIn, stepsOf } from './sight.js';

const filesIn = (folder) =>
  readdirSync(`${ROOT}/${folder}`).map((name) => readFileSync(`${ROOT}/${folder}/${name}`, 'utf8'));
const LESSONS = filesIn('src/library/lessons');
const PROGRAMS = filesIn('src/library/programs');

/** By the instructions that a program has, and not by what the catalogue claims. */
const WRITERS = {
  Teletype: /\bTLS\b|[ ;]T ["%!]/,
  Punch: /\bPS[AB]\b/,
  Display: /\b(L[XY]BD|D[XY]S|LYDNS|FDOT)\b/,
  Plotter: /\bPLPD\b/,
  'D/A converter': /\bDALD\b/,
};
const writtenOn = (source) =>
  Object.keys(WRITERS).filter((name) => WRITERS[name].test(source.replace(/(^|\s)\/.*/gm, '')));

for (const [how, hasTouch, sizes] of [
  ['with a mouse', false, SCREENS.mouse],
  ['by touch', true, SCREENS.touch],
]) {
  test.describe(how, () => {
    inBrowserWith({ hasTouch, isMobile: hasTouch, reducedMotion: 'reduce' });
    test.slow();

    test('every step of every lesson shows what it points at, and its text', async ({ pdp, page }) => {
      await pdp.press('Lessons');
      // lessons.spec.js looks with a mouse at those that it can play through.
      for (const lesson of LESSONS.filter((one) => hasTouch || one.includes('keep-machine'))) {
        const title = /^title (.*)/m.exec(lesson)[1];
        await page.getByRole('complementary').getByRole('button', { name: title }).click();
        for (const [n, step] of stepsOf(lesson).entries()) {
          if (n > 0) await page.locator(`[aria-label^="Go to step ${n + 1}"]`).click();
          await expect(page.locator('.step-text h2')).toContainText(step.split('\n')[0]);
          await expectOnEachScreen(page, sizes, neededIn(step), `${title}, step ${n + 1}`);
        }
        await pdp.press('‹ All lessons');
      }
    });

    test('every library program shows the lamps, the switches and what it writes on', async ({ pdp, page }) => {
      await pdp.setSpeed('10 times');
      const written = new Set();
      for (const source of PROGRAMS) {
        const title = /^[/C] (.*)/.exec(source)[1];
        // The knob comes back to AC once this program has the stage.
        await page.getByLabel('Knob position').selectOption('MQ');
        if ((await pdp.button('Library').getAttribute('aria-pressed')) === 'false') await pdp.press('Library');
        await pdp.press(`Run ${title}`);
        await expect(page.getByLabel('Knob position')).toHaveValue('AC');
        const names = writtenOn(source);
        for (const name of names) written.add(name);
        await expectOnEachScreen(page, sizes, ['REGISTER', 'DATA', ...names], title);
      }
      expect([...written].sort()).toEqual(Object.keys(WRITERS).sort());
    });
  });
}
