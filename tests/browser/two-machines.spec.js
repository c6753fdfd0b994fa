import { pathToFileURL } from 'node:url';
import { DIST } from '../support/browser.js';
import { expect, handsOn, test } from './fixtures.js';

const statusOf = ({ page }) => page.getByRole('group', { name: 'Cable' }).getByRole('status');

async function runChat(pdp) {
  await pdp.setSpeed('10 times');
  await pdp.press('Library');
  await pdp.press('Run Chat');
  await expect(pdp.paper).toContainText('TYPE A LINE');
}

async function secondTabOf(pdp) {
  const [page] = await Promise.all([pdp.page.waitForEvent('popup'), pdp.press('Join a second tab')]);
  const second = handsOn(page);
  for (const tab of [second, pdp]) await expect(statusOf(tab)).toContainText('Joined');
  return second;
}

async function says(from, to, words) {
  await from.paper.click();
  await from.page.keyboard.type(`${words}\n`);
  await expect(to.paper).toContainText(`> ${words}`);
}

test('two tabs chat, beside another pair, and say when the line drops', async ({ pdp, context, url }) => {
  await runChat(pdp);
  const second = await secondTabOf(pdp);
  await says(pdp, second, 'HELLO');
  await says(second, pdp, 'HI');

  const third = handsOn(await context.newPage());
  await third.open(url);
  await third.show('Data link');
  await expect(statusOf(third)).not.toContainText('Joined');
  const fourth = await secondTabOf(third);
  // This pair are copies, which may have been stored before the last line had ended.
  await third.paper.click();
  await third.page.keyboard.press('Enter');
  await says(third, fourth, 'OTHERS');
  await fourth.page.close();
  await expect(statusOf(third)).toContainText('the other tab was closed');
  await third.page.close();

  for (const [reloaded, other, words] of [
    [second, pdp, 'BACK'],
    [pdp, second, 'AGAIN'],
  ]) {
    await reloaded.page.reload();
    await expect(statusOf(other)).toContainText('the other tab was closed or reloaded');
    await expect(reloaded.page.getByText('this machine was reloaded').first()).toBeVisible();
    await reloaded.show('Data link');
    await reloaded.press('Join again');
    await expect(statusOf(other)).toContainText('Joined');
    await says(other, reloaded, words);
  }
  await expect(second.paper).toContainText('> HELLO');
  await expect(pdp.paper).not.toContainText('> HELLO');
  for (const { paper } of [pdp, second]) await expect(paper).not.toContainText('OTHERS');
});

test('the page in one file joins a second tab, and says so if the browser blocks it', async ({ elsewhere }) => {
  const pdp = await elsewhere();
  const { page } = pdp;
  await pdp.open(pathToFileURL(`${DIST}/pdp15-panel.html`).href);
  await runChat(pdp);
  await page.evaluate(() => {
    const { open } = window;
    window.open = () => ((window.open = open), null);
  });
  await pdp.press('Join a second tab');
  await expect(page.getByText('The browser has blocked the second tab.')).toBeVisible();
  await says(await secondTabOf(pdp), pdp, 'FILE');
});
