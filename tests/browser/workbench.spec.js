import { readFileSync } from 'node:fs';
import { ROOT } from '../support/needs.js';
import { expect, test } from './fixtures.js';

const editorOf = (page) => page.getByRole('textbox', { name: 'MACRO-15 source' });
const register = (page, name) => page.getByRole('region', { name: 'Processor' }).getByLabel(name, { exact: true });
const controls = (page) => page.getByRole('region', { name: 'Debugger controls' });
const summary = (page) => page.getByRole('region', { name: 'This run' });

async function write(page, text) {
  await editorOf(page).click();
  await page.keyboard.press('Control+A');
  await page.keyboard.type(text);
}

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
  await pdp.press('Run');
  await expect(controls(page).getByText(/Breakpoint at 103/)).toBeVisible();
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
  await page.keyboard.type('tad');
  await page.keyboard.press('End');
  await page.keyboard.type('\n\tnop');
  await pdp.press('Run');
  await expect(controls(page).getByText(/Breakpoint at 104/)).toBeVisible();
  await expect(page.getByRole('option', { name: /SUM 0/ })).toContainText('000007*');

  await page.reload();
  await pdp.press('Workbench');
  await expect(editorOf(page)).toContainText('tad b');
  await expect(editorOf(page).locator('.current-line')).toContainText('hlt');
  await pdp.press('Load');
  await pdp.press('Run');
  await expect(controls(page)).toContainText('Breakpoint at 104');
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

test('Run loads, counts and starts again; warnings show and stop; undo outlasts a look elsewhere', async ({
  pdp,
  page,
}) => {
  await pdp.press('Workbench');
  await pdp.press('Run');
  await expect(controls(page)).toContainText('HLT at 110');
  await expect(summary(page)).toContainText('44 instructions · 96 cycles · 76.8 µs');
  await expect(page.getByTitle('Ran 10 times')).toHaveCount(3);
  await pdp.press('Step back');
  await expect(summary(page)).toContainText('43 instructions');
  await pdp.press('To the present');
  await pdp.press('Step');
  await expect(summary(page)).toContainText('1 instruction · 2 cycles · 1.6 µs');

  await write(page, '\tlac n#\n\tdac sum\nsum\t0');
  await page.getByLabel('Stop at warnings').check();
  await pdp.press('Run');
  await expect(controls(page)).toContainText('Warning at 100');
  await expect(summary(page)).toContainText('At 100, it reads N (103), which nothing set.');
  await pdp.press('Run');
  await expect(summary(page)).toContainText('After 101, it executes SUM (102), which is data.');

  await pdp.press('Lessons');
  await pdp.press('Workbench');
  await editorOf(page).focus();
  for (let turn = 0; turn < 25; turn++) await page.keyboard.press('Control+Z');
  await expect(editorOf(page)).toContainText('Adds the numbers from 1 to 10');
});

test("a breakpoint stays put in a running program, follows its line, and halts no other's", async ({ pdp, page }) => {
  await pdp.press('Workbench');
  await write(page, 'go\tlas\n\tsna\n\tjmp go\n\tcma');
  await page.keyboard.press('F9');
  await page.keyboard.type('\n\tjmp go');
  await pdp.press('Run');
  await expect(pdp.state).toHaveText('Running');
  await editorOf(page).focus();
  await page.keyboard.press('Control+Home');
  await page.keyboard.type('\tnop\n\tnop\n');
  await pdp.setOctal('Data', '1');
  await expect(controls(page)).toContainText('Breakpoint at 103');
  await expect(page.locator('.current-line')).toContainText('cma');
  await pdp.press('Run');
  await expect(controls(page)).toContainText('Breakpoint at 105');

  await pdp.press('Library');
  await pdp.press('Run Binary counter');
  await expect(pdp.state).toHaveText('Running');
  await pdp.press('Workbench');
  // It is past its loader, and has been through 103 and 105.
  await expect(register(page, 'PC')).toHaveValue('000106');
  await pdp.press('Halt');
  await expect(controls(page)).toContainText('STOP key');
  await pdp.press('Step');
  await expect(controls(page)).toContainText('End of step');
  await expect(page.getByText('Memory holds something else.')).toBeVisible();
});

test('names complete only when asked to, and the reference runs an example beside the source', async ({
  pdp,
  page,
}) => {
  await pdp.press('Workbench');
  const offered = page.getByRole('listbox', { name: 'Completions' });
  await write(page, 'there\tsw');
  await expect(offered).toContainText('Swap the two halves');
  // The list for the letter before stays up, and takes no key, until the new one is ready.
  await expect(page.locator('.cm-tooltip-autocomplete-disabled')).toHaveCount(0);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('\n\n\tjmp th');
  await expect(offered).toContainText('THERE');
  await page.keyboard.type('\n\tj');
  await expect(offered).toContainText('JMS');
  await page.keyboard.type('a');
  await expect(offered).toBeHidden();
  await page.keyboard.press('Backspace');
  await expect(offered).toContainText('JMS');
  await page.keyboard.press('Tab');
  await page.keyboard.type('x');
  await expect(editorOf(page).locator('.cm-line')).toHaveText(['there swha', 'jmp th', 'j x']);

  await page.getByRole('tab', { name: 'Reference' }).click();
  await page.getByLabel('Search the instructions').fill('multiply');
  await expect(page.getByRole('region', { name: 'About MUL' })).toContainText('7 µs');
  await pdp.press('Run the example');
  await expect(register(page, 'MQ')).toHaveValue('000052');
  await page.getByRole('tab', { name: 'Reference' }).click();
  await page.getByLabel('Search the instructions').fill('fdv');
  await pdp.press('Run the example');
  await expect(register(page, 'FMA')).toHaveValue('000000000003');
  await page.getByLabel('Source', { exact: true }).selectOption('sum.mac');
  await expect(editorOf(page)).toContainText('swha');
});

test('each source has its own breakpoints and undo; a tape stops at one; a changed word is tried', async ({
  pdp,
  page,
}) => {
  await pdp.press('Workbench');
  await write(page, '\tjms sub\n\tjms sub\n\thlt\nsub\t0\n\ttad n\n\tjmp* sub\nn\t2');
  await page.getByText('00101 100103').click();
  await pdp.drop('other.mac', '\tNOP\n\tNOP\n\tHLT\n');
  await expect(editorOf(page)).toContainText('NOP');
  await editorOf(page).press('Control+Z');
  await pdp.press('Run');
  await expect(controls(page)).toContainText('HLT at 102');

  await page.getByLabel('Source', { exact: true }).selectOption('sum.mac');
  await pdp.press('Punch and run');
  await expect(controls(page)).toContainText('Breakpoint at 101');
  await expect(summary(page)).toContainText('3 instructions');
  await pdp.button('Step over').focus();
  for (const after of ['End of step', 'HLT at 102']) {
    await page.keyboard.press('Enter');
    await expect(controls(page)).toContainText(after);
  }

  await page.getByRole('tab', { name: 'Memory' }).click();
  await page.getByLabel('Go to an address or a name').fill('n');
  await page.keyboard.press('Enter');
  await page.getByLabel('New word, in octal or as an instruction').fill('7');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('option', { name: /000106/ })).toContainText('000007');
  await pdp.press('Run');
  await expect(register(page, 'AC')).toHaveValue('000007');
  await editorOf(page).press('Control+Z');
  await expect(editorOf(page)).not.toContainText(/n\s2/);
});
