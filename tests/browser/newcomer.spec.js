import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { lacksShared, sharedBytes } from '../support/needs.js';
import { expect, test } from './fixtures.js';

test('a newcomer toggles in a program, runs it, drops FOCAL and adds 2 and 2 @sound', async ({ pdp, page }) => {
  test.skip(lacksShared, "DEC's FOCAL tape is absent");
  const program = [0o200103, 0o340103, 0o740040, 0o000025];
  await pdp.toggle('ADDRESS', 0o100);
  for (const [n, word] of program.entries()) {
    await pdp.toggle('DATA', word);
    await pdp.press(n === 0 ? 'DEPOSIT THIS' : 'DEPOSIT NEXT');
  }
  await pdp.press('EXAMINE THIS');
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('200103');
  await pdp.press('EXAMINE NEXT');
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('340103');
  await pdp.press('START');
  await expect(pdp.lamps('REGISTER')).toHaveText('000052');

  await pdp.drop('focal15.bin', sharedBytes('media/focal/focal15.bin'));
  await expect(page.getByText(/^Binary tape/)).toBeVisible();
  await pdp.press('Load and run');
  await expect(page.getByLabel('Address switches in octal')).toHaveValue('17720');
  await expect
    .poll(() => page.getByLabel('Tape read', { exact: true }).evaluate((bar) => bar.value))
    .toBeGreaterThan(1);
  await pdp.press('Skip');
  await expect(pdp.paper).toContainText('*');
  await page.keyboard.type('type 2+2,!\n');
  await expect(pdp.paper).toContainText('4.0000');
});

test('FOCAL loads from a zip while the page takes no frames, as in a hidden tab', async ({ pdp, page }) => {
  test.skip(lacksShared, "DEC's FOCAL tape is absent");
  await pdp.drop(
    'kit.zip',
    zipSync({ 'notes.txt': Buffer.from('Read me\n'), 'F.RIM': sharedBytes('media/focal/focal15.bin') }),
  );
  await pdp.setSpeed('10 times');
  await pdp.press('Load and run');
  await expect(page.getByRole('button', { name: 'Skip', exact: true })).toBeEnabled();
  await page.evaluate(() => {
    const [original, held] = [requestAnimationFrame, []];
    window.requestAnimationFrame = (callback) => held.push(callback);
    window.reveal = () => ((window.requestAnimationFrame = original), held.forEach((callback) => original(callback)));
  });
  await page.waitForTimeout(14_000);
  await expect(pdp.paper).not.toContainText('FOCAL15');
  await page.evaluate('reveal()');
  await expect(pdp.paper).toContainText('FOCAL15 V6B', { timeout: 3000 });
});

test('the first visit fetches under 200 KB of scripts, needs no file, and fits 1366 by 768', async ({
  elsewhere,
  url,
}) => {
  const pdp = await elsewhere();
  const { page } = pdp;
  const [scripts, errors] = [new Set(), []];
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  await pdp.open(url);
  const bodies = await Promise.all([...scripts].map(async (script) => (await page.request.get(script)).body()));
  expect([...scripts].join(), "the worker's are among them").toContain('assets/machine-');
  expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(200_000);

  await pdp.setSpeed('10 times');
  await pdp.press('Run a first program from tape');
  await expect(pdp.paper).toContainText('WHAT IS YOUR NAME?');
  await page.keyboard.type('Ada\n');
  await expect(pdp.paper).toContainText('HELLO, ADA');
  for (const part of [
    page.getByRole('region', { name: 'Console' }),
    pdp.paper,
    page.getByRole('region', { name: 'Tape reader' }),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  expect(errors).toEqual([]);
});
