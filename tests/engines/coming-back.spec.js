import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from './fixtures.js';

/** A driver that asks while the page changes may get an error or, from WebKit, no answer at all. */
const pollBetweenPages = ({ window }, expression) =>
  expect.poll(() => Promise.race([window.evaluate(expression).catch(() => undefined), pause(2000)]));

/** As a link does, so that the page may go into the page cache. */
async function leaveFor(person, address) {
  await person.letItStore();
  await person.evaluate((to) => void setTimeout(() => (location.href = to)), address);
  await pollBetweenPages(person, 'location.href').toBe(address);
}

for (const [way, comeBack] of [
  ['a link', (person, url) => leaveFor(person, url)],
  ['Back', (person) => person.window.evaluate('void setTimeout(() => history.back())')],
]) {
  test(`a machine that is being stored carries on after another page and ${way}`, async ({ person, url }) => {
    await person.open(url);
    await person.deposit('100', '750004', '600100');
    await person.press('START');
    // By then it is being stored as it runs.
    await person.look('text', /^0:\d\d:(?!00)\d\d$/);
    for (const word of ['001515', '004242']) {
      await leaveFor(person, `${url}icon.svg`);
      await comeBack(person, url);
      await pollBetweenPages(person, `!!document.querySelector('[data-ready=true]')`).toBe(true);
      await person.setOctal('Data', word);
      await person.reads('group', 'REGISTER', word);
      await person.reads('button', 'My work', '✓ kept');
    }
    await person.reload();
    await person.reads('group', 'REGISTER', '004242');
  });
}
