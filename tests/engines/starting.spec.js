import { copyFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { DIST } from '../support/browser.js';
import { expect, test } from './fixtures.js';

test('the one file works alone in a folder, and keeps work over a reload', async ({ person }, info) => {
  const path = info.outputPath('my copy.html');
  copyFileSync(`${DIST}/pdp15-panel.html`, path);
  await person.open(pathToFileURL(path).href);
  await person.press('Library');
  await person.press('Source of Hello');
  await person.press('Load');
  await person.press('Run');
  await person.reads('log', 'Teletype paper', 'WHAT IS YOUR NAME?');
  const loadedFonts = () => [...document.fonts].filter(({ status }) => status === 'loaded').length;
  expect(await person.evaluate(loadedFonts)).toBeGreaterThan(2);

  await person.press('Share');
  await person.look('text', /opened from a file, so it has no address/);
  await person.press('Close');
  await person.press('Help');
  const licences = await person.look('link', 'Licences', async ({ href }) => (await fetch(href)).text());
  for (const name of ['react', 'idb', '@fontsource/ibm-plex-mono', 'pdp15-panel'])
    expect(licences).toContain(`## ${name}`);

  await person.reload();
  await person.reads('log', 'Teletype paper', 'WHAT IS YOUR NAME?');
});

test("the site's folder, opened from a disk, leads to the one file", async ({ person }) => {
  await person.window.goto(pathToFileURL(`${DIST}/site/index.html`).href);
  await person.reads('alert', undefined, 'will not run this file from a folder');
  await person.click('link', 'pdp15-panel.html');
  await person.look('button', 'Run a first program from tape');
});

const gone = () => {
  throw new Error('It is gone');
};

for (const [trouble, part, change, reason] of [
  [
    'an old browser',
    /html$/,
    (page) => page.replace('<title>', '<script>delete Array.prototype.toReversed</script><title>'),
    /lacks Array.toReversed.*Firefox 115/,
  ],
  ['a script that is missing', /index-.*js$/, gone, /did not arrive.*index-.*js/],
  ['a style sheet that is missing', /index-.*css$/, gone, /did not arrive.*index-.*css/],
  ['a script that is cut short', /index-.*js$/, (code) => `${code.slice(0, 9000)}(`, /It met an error/],
]) {
  test(`with ${trouble}, the page says why it cannot start`, async ({ person, school }) => {
    school.edit = (path, body) => (part.test(path) ? change(String(body)) : body);
    await person.window.goto(school.url);
    await person.reads('alert', undefined, reason);
  });
}

for (const form of ['site', 'one file']) {
  test(`in the ${form}, the worker finds its readers for a dropped file`, async ({ person, url }) => {
    await person.open(form === 'site' ? url : pathToFileURL(`${DIST}/pdp15-panel.html`).href);
    await person.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['\tLAC (5\n\tHLT\n'], 'five.mac'));
      for (const type of ['dragover', 'drop'])
        document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    });
    await person.reads('textbox', 'MACRO-15 source', 'LAC (5');
  });
}
