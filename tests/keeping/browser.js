// A browser in one thread: storage that can be made to fail, and tabs that hold the real host and the real shelves.
import 'fake-indexeddb/auto';
import { IDBFactory, forceCloseDatabase } from 'fake-indexeddb';
import { afterEach, expect, vi } from 'vitest';
import { InputError } from '../../src/isa/input-error';
import { AtRisk, asking } from '../../src/keeping/rule';
import { Shelf } from '../../src/keeping/shelf';
import { Host } from '../../src/worker/host';

const failure = (name) => new DOMException(`simulated ${name}`, name);
export const turn = () => new Promise((resolve) => setImmediate(resolve));

let open = [];
afterEach(quit);

export function quit() {
  open.forEach((tab) => tab.close());
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
}

function lockManager() {
  const held = new Set();
  return {
    async request(name, _, use) {
      await turn();
      if (held.has(name)) return use(null);
      held.add(name);
      await use({ name });
      held.delete(name);
    },
  };
}

function webStorage(browser) {
  const items = new Map();
  return {
    items,
    get length() {
      return items.size;
    },
    key: (n) => [...items.keys()][n] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      const grows = value.length > (items.get(key)?.length ?? 0);
      if (grows && browser.fault === 'full') throw failure('QuotaExceededError');
      items.set(key, value);
    },
  };
}

/** `fault` is 'full', 'forbidden' or 'flaky'; `flakes` says whether a flaky operation fails this time. */
export function newBrowser({ locks = false, flakes = () => true } = {}) {
  const browser = { fault: undefined, connections: new Set() };
  const local = (browser.local = webStorage(browser));
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('navigator', locks ? { locks: lockManager() } : {});

  const { put } = IDBObjectStore.prototype;
  browser.put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...values) {
    // Part-way through a write, as a real quota is met.
    if (browser.fault === 'full' && this.name !== 'chunks') throw failure('QuotaExceededError');
    const request = put.apply(this, values);
    if (browser.fault === 'flaky' && flakes()) this.transaction.abort();
    return request;
  });
  const { transaction } = IDBDatabase.prototype;
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (...values) {
    browser.connections.add(this);
    if (browser.fault === 'forbidden') throw failure('SecurityError');
    if (browser.fault === 'flaky' && flakes()) throw failure('UnknownError');
    return transaction.apply(this, values);
  });

  browser.closeConnections = () => {
    browser.connections.forEach(forceCloseDatabase);
    browser.connections.clear();
  };
  browser.localStorage = () => {
    if (browser.fault === 'forbidden') throw failure('SecurityError');
    return local;
  };
  browser.openTab = (slot, storage) => openTab(browser, slot, storage);
  return browser;
}

async function openTab(browser, slot = null, storage = 'resume') {
  const waiting = new Map();
  const tab = { slot, notices: [], asked: [], keeping: {}, answer: () => false };
  const host = new Host(
    (message) => {
      if (message.kind === 'slot') tab.slot = message.slot;
      if (message.kind === 'notice') tab.notices.push(message.text);
      if (message.kind === 'crossing') tab.onCrossing?.(message.crossing);
      if (message.kind === 'keeping') tab.keeping = message.keeping;
      if (message.kind === 'result') waiting.get(message.id).resolve(message.result);
      if (message.kind === 'risk') waiting.get(message.id).reject(new AtRisk(message.risk));
      if (message.kind === 'refusal') waiting.get(message.id).reject(new InputError(message.cause));
    },
    (error) => expect.unreachable(error.stack),
  );
  const once = (name, argument, agreed) =>
    new Promise((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, { resolve, reject });
      host.receive({ kind: 'request', id, name, argument, agreed });
    });
  const withConsent = (change) => asking(change, async (risk) => (tab.asked.push(risk), tab.answer(risk)));

  Object.assign(tab, {
    host,
    withConsent,
    sources: new Shelf('source', browser.localStorage),
    lessons: new Shelf('lesson', browser.localStorage),
    request: (name, argument = null) => withConsent((agreed) => once(name, argument, agreed)),
    operate: (inputs, hand = 'own') => tab.request('inputs', { inputs: [inputs].flat(), hand }),
    peek: (address) => host.live.machine.core.peek(address),
    async deposit(word, hand) {
      await tab.operate({ kind: 'deposit', address: 0o100, words: [word] }, hand);
      await tab.request('storeNow');
    },
    close() {
      host.close();
      open = open.filter((other) => other !== tab);
    },
    async reload() {
      tab.close();
      await turn();
      return openTab(browser, tab.slot);
    },
  });
  open.push(tab);
  tab.sources.refresh();
  tab.lessons.refresh();
  host.receive({ kind: 'open', slot, storage });
  await tab.request('isBlank');
  return tab;
}
