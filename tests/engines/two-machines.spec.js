import { pathToFileURL } from 'node:url';
import { DIST } from '../support/browser.js';
import { expect, test } from './fixtures.js';

for (const [where, addressOf] of [
  ['a server', (url) => url],
  ['a file', () => pathToFileURL(`${DIST}/pdp15-panel.html`).href],
]) {
  test(`from ${where}, a second tab takes what the first sends, and is missed when it closes`, async ({
    person,
    url,
  }) => {
    await person.open(addressOf(url));
    // A driver has one window, so the second is reached through the first.
    await person.evaluate(() => {
      const { open } = window;
      window.open = (address) => (window.second = open(address));
    });
    await person.press('Library');
    await person.press('Run Chat');
    await person.reads('log', 'Teletype paper', 'AND RETURN.');
    await person.press('Join a second tab');
    await person.reads('group', 'Cable', 'Joined');
    await person.click('log', 'Teletype paper');
    await person.type('hi\n');
    // Each word goes only when the far program has taken the last.
    await expect.poll(() => person.textOf('group', 'Interprocessor buffer')).toMatch(/3, last 000015Words in/);
    await person.evaluate(() => window.second.close());
    await person.reads('group', 'Cable', 'the other tab was closed');
  });
}
