import { violationsIn } from '../support/axe.js';
import { expect, test } from './fixtures.js';

test('the logger follows a source through the ranges, and a variant reaches its pane', async ({ pdp, page }) => {
  await pdp.setSpeed('10 times');
  await pdp.press('Library');
  await pdp.press('Run Voltage logger');
  const meter = page.getByRole('group', { name: 'Reading of channel 0' });
  await expect(meter).toContainText('+1.50 V', { timeout: 15_000 });
  await page.getByLabel('Volts as a number').fill('-0.0333');
  await expect(meter).toContainText('−33.3 mV');
  await expect(pdp.paper).toContainText('0: -33.3 MV');
  await pdp.press('STOP');

  await pdp.press('Machine');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox', { name: 'Plotter' }).selectOption('XY15');
  await dialog.getByText('other models and rates').click();
  await dialog.getByRole('combobox', { name: 'CalComp' }).selectOption('563');
  await expect(dialog).toContainText('changed: Plotter');
  expect(await violationsIn(page, '.variants')).toEqual([]);
  await pdp.press('Close');
  await expect(page.getByRole('region', { name: 'Plotter', exact: true })).toContainText('XY15 · 563');
});
