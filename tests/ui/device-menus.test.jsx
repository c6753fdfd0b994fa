import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { STANDARD_CONFIG } from '../../src/machine/config';
import { DeviceMenus } from '../../src/ui/machine/DeviceMenus';

const notesWith = (options) =>
  renderToStaticMarkup(<DeviceMenus config={{ ...STANDARD_CONFIG, ...options }} />).match(/(?<=<small>)[^<]*/g) ?? [];

test('the Machine dialog has notes only on the devices that are fitted', () => {
  expect(notesWith({})).toEqual([]);
  expect(notesWith({ plotter: true })).toEqual([expect.stringMatching(/^The plotter[^.]* unconfirmed\.$/)]);
  expect(notesWith({ dectapes: 2, packs: 1 })).toEqual([expect.stringMatching(/^A drive that[^.]*\.[^.]*\.$/)]);
});
