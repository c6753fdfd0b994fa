// A person at a browser's window, who finds things by what the screen says, and uses a real mouse and keys.
// A driver gives the window: goto, reload, evaluate, clickAt, keys, resize, screenshot and close.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const QUERIES = readFileSync(
  createRequire(import.meta.url).resolve('@testing-library/dom/dist/@testing-library/dom.umd.min.js'),
  'utf8',
);
const HELP = `(() => {
  ${QUERIES}
  window.pageErrors = [];
  addEventListener('error', ({ message }) => pageErrors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => pageErrors.push(String(reason)));
})()`;

const asSource = (value) => (value instanceof RegExp ? String(value) : JSON.stringify(value));

/** In the page: the first thing shown with this role and name. The role "text" stands for any words. */
function find(role, name) {
  const { queryAllByRole, queryAllByText } = window.TestingLibraryDom;
  const found = role === 'text' ? queryAllByText(document.body, name) : queryAllByRole(document.body, role, { name });
  const shown = found.find((element) => element.getClientRects().length > 0);
  if (!shown) throw new Error(`The page shows no ${role} ${name ?? ''}`);
  return shown;
}

/** In the page: where to click it. If the page shifts before the click arrives, the click is swallowed. */
function aimAt(element) {
  if (element.disabled) throw new Error('It is disabled');
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const centre = [x + width / 2, y + height / 2];
  const top = document.elementFromPoint(...centre);
  if (!element.contains(top)) throw new Error(`It is covered by ${top?.outerHTML.slice(0, 100)}`);
  const { signal } = (window.aim = new AbortController());
  window.missed = undefined;
  const check = (event) => {
    window.missed ??= !element.contains(event.target);
    if (!window.missed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['pointerdown', 'pointerup', 'click']) addEventListener(type, check, { capture: true, signal });
  return centre;
}

const strokesOf = (keys) => [...keys.map((key) => ['down', key]), ...keys.toReversed().map((key) => ['up', key])];

export async function personAt(engine) {
  const errors = [];
  const newWindow = () => engine.newWindow().then(async (opened) => (await opened.resize(1366, 768), opened));
  let window = await newWindow();

  async function run(expression) {
    const guarded = `(async () => {
      if (!window.pageErrors) return { isNewPage: true };
      try { return { value: await ${expression}, thrown: pageErrors.splice(0) }; }
      catch (error) { return { failure: error.message }; }
    })()`;
    const { isNewPage, value, thrown, failure } = await window.evaluate(guarded);
    if (isNewPage) return window.evaluate(HELP).then(() => run(expression));
    if (failure) throw new Error(failure);
    errors.push(...thrown);
    return value;
  }

  /** Waits for the thing to be shown, and gives what `read` makes of it in the page. */
  async function look(role, name, read = () => true) {
    let seen;
    const expression = `(${read})((${find})(${asSource(role)}, ${asSource(name)}))`;
    await expect(async () => (seen = await run(expression))).toPass({ timeout: 30_000, intervals: [100] });
    return seen;
  }

  const isReady = () =>
    expect.poll(() => run(`!!document.querySelector('[data-ready=true]')`), { timeout: 40_000 }).toBe(true);
  /** A driver can leave sooner after a key than any hand, and than its write. The browser would then ask. */
  const letItStore = () => expect.poll(() => run(`!document.querySelector('[data-storing=true]')`)).toBe(true);
  const textOf = (role, name) =>
    look(role, name, (element) => (element.matches('input, textarea, select') ? element.value : element.textContent));

  async function click(role, name) {
    await window.clickAt(...(await look(role, name, aimAt)));
    // A click that leaves the page has not missed.
    if (await window.evaluate('(window.aim?.abort(), window.missed)').catch(() => false)) await click(role, name);
  }

  return {
    get window() {
      return window;
    },
    look,
    textOf,
    click,
    letItStore,
    evaluate: (action, ...values) => run(`(${action})(${values.map(asSource)})`),
    open: (url) => window.goto(url).then(isReady),
    reload: () => letItStore().then(window.reload).then(isReady),
    press: (name) => click('button', name),
    /** Waits until the thing's text, or its value, has these words. */
    reads: (role, name, words) => expect.poll(() => textOf(role, name)).toMatch(words),
    type: (text) => window.keys([...text].flatMap((key) => strokesOf([{ '\n': 'Enter', '\t': 'Tab' }[key] ?? key]))),
    /** Such as `chord('Control', 'c')`. */
    chord: (...keys) => window.keys(strokesOf(keys)),
    errors: () => run('0').then(() => errors),

    /** Goes to another computer, with nothing stored. */
    async changeProfile() {
      await window.close();
      window = await newWindow();
    },

    async setOctal(word, value) {
      const name = `${word} switches in octal`;
      // A second click in a box only moves the caret.
      if (await look('textbox', name, (box) => box === document.activeElement)) await this.chord('Control', 'a');
      else await click('textbox', name);
      await this.type(value);
    },

    async deposit(address, ...words) {
      await this.setOctal('Address', address);
      for (const [n, word] of words.entries()) {
        await this.setOctal('Data', word);
        await this.press(n === 0 ? 'DEPOSIT THIS' : 'DEPOSIT NEXT');
      }
    },
  };
}
