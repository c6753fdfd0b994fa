import { expect, test } from './fixtures.js';

async function run(pdp, title) {
  await pdp.press('Library');
  await pdp.press(`Run ${title}`);
}

/** In the page. */
function keysOnTheGlass() {
  const glass = document.querySelector('.screen').getBoundingClientRect();
  const covers = ({ left, right, top }) => right > glass.left && left < glass.right && top < glass.bottom;
  const keys = [...document.querySelectorAll('.players span')];
  return keys.length === 8
    ? keys.filter((key) => covers(key.getBoundingClientRect())).map((key) => key.textContent)
    : undefined;
}

test('the duel has its keys and gamepads only while it runs', async ({ pdp, page }) => {
  await pdp.setSpeed('10 times');
  await run(pdp, 'Duel');
  const legend = page.getByRole('group', { name: "Player 2's keys" });
  await expect(legend).toHaveText('J leftL rightI thrustK fire', { timeout: 20_000 });
  const data = page.getByLabel('Data switches in octal');
  await page.keyboard.down('s');
  await page.keyboard.down('k');
  await expect(data).toHaveValue('400001');
  await page.keyboard.up('s');
  await expect(data).toHaveValue('000001');

  await page.evaluate(() => {
    navigator.getGamepads = () => [null, { axes: [0.9], buttons: [{ pressed: true }] }];
  });
  await expect(data).toHaveValue('240001');

  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(() => page.evaluate(keysOnTheGlass)).toEqual([]);

  await pdp.press('STOP');
  await expect(legend).toBeHidden();
  await expect(data).toHaveValue('000000');
  await page.keyboard.up('k');
  await page.keyboard.press('f');
  await expect(pdp.paper).toHaveText('F');
});

test('the canon reaches the loudspeaker @sound', async ({ pdp, page }) => {
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.secondsPlayed = 0;
    AudioBufferSourceNode.prototype.start = function (when) {
      if (when && this.buffer.getChannelData(0).some((level) => level > 0.1))
        window.secondsPlayed += this.buffer.duration;
      start.call(this, when);
    };
  });
  await run(pdp, 'Canon in D');
  await expect.poll(() => page.evaluate(() => window.secondsPlayed), { timeout: 20_000 }).toBeGreaterThan(0.3);
});
