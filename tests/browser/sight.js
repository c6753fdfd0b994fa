// Whether a person could see a thing, without scrolling.
import { expect } from './fixtures.js';

/** In the page: what is wrong with the sight of each of these controls, if anything. */
function faultsOf(names) {
  const controls = [...document.querySelectorAll('[data-control]')];
  const { scrollWidth, scrollHeight } = document.documentElement;
  const faults =
    scrollWidth > innerWidth || scrollHeight > innerHeight ? [`the page is ${scrollWidth}×${scrollHeight}`] : [];
  const look = (name, element, least) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    if (width < least[0] || height < least[1]) return faults.push(`${name} is ${width}×${height}`);
    // Far enough in to miss a round corner.
    const [inX, inY] = [width, height].map((side) => (element.matches('.knob') ? side / 4 : Math.min(side / 4, 12)));
    const spots = [
      [width / 2, height / 2],
      [inX, inY],
      [inX, height - inY],
      [width - inX, height - inY],
    ];
    const cover = spots
      .map(([x, y]) => document.elementFromPoint(left + x, top + y))
      .find((over) => !element.contains(over));
    if (cover !== undefined)
      faults.push(`${name} is ${cover ? `under ${cover.outerHTML.slice(0, 60)}` : 'off the screen'}`);
  };
  for (const name of names) {
    const isSelector = /^[.[]/.test(name);
    const element = isSelector
      ? document.querySelector(name)
      : controls.find(({ dataset }) => dataset.control.toUpperCase() === name.toUpperCase());
    const rockers = element?.matches('.console *') ? [...element.querySelectorAll('[role=switch]')] : [];
    if (!element) faults.push(`${name} is missing`);
    else if (rockers.length > 0) rockers.forEach((rocker) => look(rocker.ariaLabel, rocker, [8, 8]));
    else look(name, element, element.closest('.pane') && !isSelector ? [250, 28] : [8, 8]);
  }
  return faults;
}

/** Names are a lesson's names of controls, or CSS selectors. */
export const expectInView = (page, names, message) =>
  expect.poll(() => page.evaluate(faultsOf, names), { message, intervals: [60, 200] }).toEqual([]);

export const SCREENS = {
  mouse: [
    [1366, 650],
    [1920, 1080],
  ],
  touch: [
    [390, 844],
    [820, 1180],
  ],
};

/** It begins at the size that the page has, to save a resize. */
export async function expectOnEachScreen(page, sizes, names, what) {
  for (const [width, height] of page.viewportSize().width === sizes[0][0] ? sizes : sizes.toReversed()) {
    await page.setViewportSize({ width, height });
    await expectInView(page, names, `${what}, at ${width}×${height}`);
  }
}

export const stepsOf = (lesson) => lesson.split(/^(?:step|challenge) (?!\d)/m).slice(1);

/** What a student must be able to see during a step of a lesson. */
export function neededIn(step) {
  const points = [...step.matchAll(/^point (.*)/gm)].flatMap(([, names]) => names.split(/,\s*/));
  const paper = /^check .*\bpaper /m.test(step) ? ['Teletype'] : [];
  const path = /^pane DATA PATH/m.test(step) ? ['.data-path'] : [];
  return [...points, ...paper, ...path, '.step-text h2', '.lessons footer .primary'];
}
