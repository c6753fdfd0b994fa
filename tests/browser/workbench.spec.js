import { readFileSync } from 'node:fs';
import { ROOT } from '../support/needs.js';
import { expect, test } from './fixtures.js';

const editorOf = (page) => page.getByRole('textbox', { name: 'MACRO-15 source' });
const register = (page, name) => page.getByRole('region', { name: 'Processor' }).getByLabel(name, { exact: true });

test('a student writes, assembles, breaks, steps back and fixes a program', async ({ pdp, page }) => {
  await pdp.press('Workbench');
  await editorOf(page).click();
  await page.keyboard.press('Control+A');
  await page.keyboard.type('go\tlac a\n\tand b\n\tdac sum\nstop\thlt\na\t5\nb\t8\nsum\t0');
  await expect(page.getByRole('button', { name: /Line 6, column 3: .*octal/ })).toBeVisible();
  await page.getByRole('button', { name: /Line 6/ }).click();
  await page.keyboard.press('Delete');
  await page.keyboard.type('2');
  await expect(page.getByText('00101 500105')).toBeVisible();

  await page.getByText('00103 740040').click();
  await pdp.press('Load');
  await pdp.press('Run');
  await expect(page.getByText(/Breakpoint at 103/)).toBeVisible();
  await expect(page.locator('.current-line')).toContainText('hlt');
  await expect(register(page, 'AC')).toHaveValue('000000');

  await pdp.press('Step back');
  await expect(page.getByText(/^AND B at 101 kept the bits of 000005/)).toBeVisible();
  await pdp.press('Step back');
  await expect(pdp.lamps('REGISTER')).toHaveText('000005');
  await expect(page.locator('.current-line')).toContainText('and b');

  await editorOf(page).getByText('and', { exact: true }).hover();
  await expect(page.getByText(/AND \(500000, 1.6 µs\)/)).toBeVisible();
  await editorOf(page).getByText('and', { exact: true }).dblclick();
  await page.keyboard.type('nop\n\ttad');
  await pdp.press('Load');
  await pdp.press('Run');
  await expect(page.getByText(/Breakpoint at 104/)).toBeVisible();
  await expect(page.getByRole('option', { name: /SUM 0/ })).toContainText('000007*');

  await page.reload();
  await pdp.press('Workbench');
  await expect(editorOf(page)).toContainText('tad b');
});

test('a dropped source opens; memory is edited; the data path lights; paper rewinds', async ({ pdp, page }) => {
  await pdp.drop(
    'a.txt',
    Buffer.from('\ufeff  law 101\r\nloop tls\r\n  tsf\r\n  jmp .-1\r\n  iac\r\n  jmp loop\r\n', 'utf16le'),
  );
  await pdp.press('Load');
  await page.getByLabel('Go to an address or a name').fill('100');
  await page.keyboard.press('Enter');
  await page.getByLabel('New word, in octal or as an instruction').fill('LAW 112');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('option', { name: /000100/ })).toContainText('760112');
  await page.getByLabel('Go to an address or a name').fill('77777');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('option', { name: /077777/ })).toBeInViewport();

  await page.getByRole('tab', { name: 'Data path' }).click();
  await page.getByLabel('Size of a step').selectOption('Time state');
  await pdp.press('Step');
  await expect
    .poll(() => page.locator('.box.lit').evaluateAll((boxes) => boxes.map((box) => box.dataset.part)))
    .toEqual(['PC', 'MO', 'ADDER', 'MEMORY']);

  await pdp.press('Run');
  await expect(pdp.paper).toContainText('JKLMNO');
  await pdp.press('Halt');
  await page.getByRole('slider', { name: 'Timeline' }).fill('0');
  await expect(pdp.paper).toHaveText('');
  await pdp.press('To the present');
  await expect(pdp.paper).toContainText('JKLMNO');
});

test('a source stored in version 1 opens, and punches a tape that runs', async ({ pdp, page }) => {
  const stored = readFileSync(`${ROOT}/tests/fixtures/formats/source-v1.json`, 'utf8');
  await page.evaluate((record) => localStorage.setItem('pdp15-panel source sample', record), stored);
  await pdp.press('Workbench');
  await pdp.press('Punch and run');
  await expect(pdp.lamps('REGISTER')).toHaveText('761515');
});
