// Files as people really bring them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { violationsIn } from '../support/axe.js';
import { gzipSync, zipSync } from 'fflate';
import { readInFrames } from '../../src/media/paper-tape/frames.ts';
import { docx } from '../support/office.js';
import { expect, test } from './fixtures.js';

const TAPE = Buffer.from(readInFrames([0o760123, 0o740040, 0o600100]));
const words = (bytes) => Buffer.from(Int32Array.from({ length: bytes / 4 }, (_, n) => n % 0o777).buffer);
const reader = (page) => page.getByRole('region', { name: 'Tape reader' });
const editor = (page) => page.getByLabel('MACRO-15 source');

test('a folder is listed with the fate of each file, and a Word document in it opens as a source', async ({
  pdp,
  page,
}) => {
  const folder = test.info().outputPath('class');
  for (const [name, contents] of Object.entries({
    'ann/sum.docx': docx('/ Сложение двух чисел\nGO\tLAC 5 ;fetch\n\tHLT\n'),
    'bob/work.zip': zipSync({ 'loop.mac': Buffer.from('\tJMP .\n') }),
    'bob/report.pdf': '%PDF-1.4',
    '.DS_Store': 'x',
  })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  const session = await page.context().newCDPSession(page);
  const drag = { x: 300, y: 200, data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, ...drag });

  const list = page.getByRole('dialog', { name: 'class' });
  await expect(list.getByRole('listitem')).toHaveText([
    'ann/sum.docxIt is a MACRO-15 source.',
    'bob/report.pdfIt is a PDF document.',
    'bob/work.zip/loop.macIt is a MACRO-15 source.',
  ]);
  expect(await violationsIn(page, 'dialog')).toEqual([]);
  await pdp.press('ann/sum.docx');
  await expect(editor(page)).toContainText('Сложение двух чисел');
  await expect(
    page.getByRole('button', { name: /^1 warning\. Line 2, column 10: "FETCH" is assembled/ }),
  ).toBeVisible();
  await expect(page.locator('.cm-lintRange-warning')).toHaveText(';fetch');
  await pdp.press('Show all 3 files');
  await pdp.press('bob/work.zip/loop.mac');
  await expect(editor(page)).toContainText('JMP .');
});

test('what comes with a tape or an image is told of', async ({ pdp, page }) => {
  await pdp.drop('kit.zip', zipSync({ 'good.rim': TAPE, 'pdp7.dtp': words(300_000) }));
  await expect(reader(page)).toContainText('good.rim');
  await expect(page.getByText(/^good\.rim was opened\. Not opened: pdp7\.dtp \(.*size of no DECtape/)).toBeVisible();

  await page.locator('#file-picker').setInputFiles([
    { name: 'reel.dtp.gz', mimeType: 'application/gzip', buffer: Buffer.from(gzipSync(words(591_872))) },
    { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('Read me\n') },
  ]);
  await expect(page.getByRole('dialog')).toContainText('notes.txtIt is plain text.');
  await expect(page.getByText('good.rim was opened')).toHaveCount(0);
  await pdp.press('Mount only');
  await expect(page.getByRole('group', { name: 'DT0' })).toContainText('reel.dtp');
});

test('a zipped script finds the files beside it', async ({ pdp }) => {
  const script = Buffer.from('load tape.zip 100\npress cont\nrun\n');
  await pdp.drop('demo.zip', zipSync({ 'demo/go.ops': script, 'demo/tape.zip': zipSync({ 'a.rim': TAPE }) }));
  await pdp.press('Play back');
  await expect(pdp.lamps('REGISTER')).toHaveText('760123');
});

test('a text is asked about, a table says where its columns went, and small letters can be made capitals', async ({
  pdp,
  page,
}) => {
  await pdp.drop('run.csv', ',volts\n0,1\n1,2\n');
  await expect(pdp.button('A paper tape')).toBeVisible();
  await pdp.press('Samples for the A/D');
  await expect(page.getByText(/Column 1 is a time or an index.*Column 2, "volts", feeds channel 0/)).toBeVisible();
  await expect(page.getByRole('region', { name: 'A/D converter' })).toContainText('run.csv: 2 samples');

  await pdp.drop('lower.f', '      stop\n      end\n');
  await expect(reader(page)).toContainText('It has small letters');
  await pdp.press('Make them capitals');
  await expect(reader(page)).not.toContainText('small letters');
  const frames = await pdp.download("Save the reader's tape");
  expect(String(frames.map((frame) => frame & 0o177))).toBe('      STOP\r\n      END\r\n');
});

test('opening a file leaves other notices where they are', async ({ pdp, page }) => {
  await pdp.drop('a.mac', '\tHLT\n');
  await expect(page.getByLabel('Source', { exact: true })).toContainText('a.mac');
  await pdp.press('File');
  await pdp.press('Delete');
  await pdp.drop('good.rim', TAPE);
  await expect(reader(page)).toContainText('good.rim');
  await pdp.press('Undo');
  await expect(page.getByLabel('Source', { exact: true })).toContainText('a.mac');
});

test('if the readers of files cannot be fetched, the page says so, and the work can still be saved', async ({
  pdp,
  page,
  context,
}) => {
  await pdp.deposit('100', '123456');
  await pdp.press('Machine');
  await expect(pdp.button('Save to a file')).toBeVisible();
  await context.route('**/assets/*.js', (route) => route.abort());
  expect(String(await pdp.download('Save to a file'))).toContain('machine.json');
  await page.keyboard.press('Escape');
  await context.unrouteAll();

  await context.route('**/assets/readers-*.js', (route) => route.abort());
  await pdp.drop('good.rim', TAPE);
  await expect(page.getByText(/good.rim was not opened: a part of the page cannot be loaded/)).toBeVisible();
  await context.unrouteAll();
  await pdp.open(page.url());
  await pdp.drop('good.rim', TAPE);
  await expect(reader(page)).toContainText('good.rim');
  await pdp.setOctal('Address', '100');
  await pdp.press('EXAMINE THIS');
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('123456');
});
