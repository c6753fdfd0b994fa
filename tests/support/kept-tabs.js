// A new browser profile fetches and compiles the whole page again, and Playwright's own reuse empties the cache too.
// So tests take turns at a tab whose storage is wiped between them, and whose cache and compiled code stay.

/** In the page. The last test's worker may store its machine until it lets go of its locks. */
async function wipeStorage() {
  while ((await navigator.locks.query()).held.length > 0) await new Promise((resolve) => setTimeout(resolve, 10));
  localStorage.clear();
  sessionStorage.clear();
  for (const { name } of await indexedDB.databases())
    await new Promise((onsuccess, onerror) => Object.assign(indexedDB.deleteDatabase(name), { onsuccess, onerror }));
}

async function openTab(browser, kind) {
  const page = await (await browser.newContext(kind)).newPage();
  const scripts = [];
  for (const owner of [page, page.context()]) {
    const add = owner.addInitScript.bind(owner);
    owner.addInitScript = async (...script) => void scripts.push(await add(...script));
  }
  page.clock.install = () => {
    throw new Error('A false clock would outlast this test. Open a page with the fixture "elsewhere".');
  };
  return { page, scripts };
}

async function tidy({ page, scripts }, url) {
  const context = page.context();
  for (const other of context.pages()) if (other !== page) await other.close();
  for (const script of scripts.splice(0)) await script.dispose();
  page.removeAllListeners('pageerror');
  await Promise.all([page.unrouteAll(), context.unrouteAll(), context.clearPermissions()]);
  await page.goto(`${url}no-such-page`);
  await Promise.all([page.evaluate(wipeStorage), page.mouse.move(-1, -1)]);
}

/** Gives a function that lends a tab to `use`. There is one tab for each kind of pointer. */
export function keptTabs(browser, url) {
  const tabs = new Map();
  return async ({ viewport, reducedMotion, ...kind }, use) => {
    const key = JSON.stringify(kind);
    if (!tabs.has(key)) tabs.set(key, await openTab(browser, kind));
    const { page } = tabs.get(key);
    await Promise.all([page.setViewportSize(viewport), page.emulateMedia({ reducedMotion, forcedColors: 'none' })]);
    await use(page);
    await tidy(tabs.get(key), url);
  };
}
