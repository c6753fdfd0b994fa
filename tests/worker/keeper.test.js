import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Machine } from '../../src/machine/machine';
import { Keeper } from '../../src/worker/keeper';
import { Session } from '../../src/worker/session';

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => vi.restoreAllMocks());

/** A tab in a browser with no Web Locks, as on a plain http host. */
async function openTab(slot = null) {
  const tab = { notices: [] };
  const keeper = new Keeper((message) =>
    message.kind === 'slot' ? (tab.slot = message.slot) : tab.notices.push(message.text),
  );
  const session = new Session((await keeper.open(slot, 'resume'))?.machine ?? new Machine(), () => 0);
  async function deposit(word) {
    session.input({ kind: 'deposit', address: 0o100, words: [word] });
    keeper.touch();
    await keeper.flush(session);
  }
  return Object.assign(tab, { keeper, deposit, word: session.machine.core.peek(0o100) });
}

test('a machine comes back in a new tab', async () => {
  await (await openTab()).deposit(5);
  expect(await openTab()).toMatchObject({ word: 5, notices: [] });
});

test('two tabs that write to one machine each keep their own', async () => {
  const first = await openTab();
  await first.deposit(1);
  const second = await openTab();
  await second.deposit(2);
  await first.deposit(3);
  expect([(await openTab(first.slot)).word, (await openTab(second.slot)).word]).toEqual([3, 2]);
});

test.each([
  ['damaged', (record) => ({ ...record, machine: { ...record.machine, cpu: null } }), /damaged: machine\.cpu/],
  ['from a newer release', (record) => ({ ...record, version: 99 }), /newer release/],
])('a stored machine that is %s is named and left as it is', async (_, spoil, message) => {
  const first = await openTab();
  await first.deposit(1);
  const database = await openDB('pdp15-panel');
  const spoilt = spoil(await database.get('machines', first.slot));
  await database.put('machines', spoilt, first.slot);

  const second = await openTab(first.slot);
  await second.deposit(2);
  expect(second.notices).toEqual([expect.stringMatching(message)]);
  expect(await database.get('machines', first.slot)).toEqual(spoilt);
});

test('full storage is reported once, keeps the last good machine, and is noticed to recover', async () => {
  const tab = await openTab();
  await tab.deposit(1);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('no room', 'QuotaExceededError');
  });
  await tab.deposit(2);
  await tab.deposit(3);
  expect((await openTab(tab.slot)).word).toBe(1);
  put.mockRestore();
  await tab.deposit(4);
  expect(tab.notices).toEqual([expect.stringMatching(/storage is full/), expect.stringMatching(/being kept again/)]);
});

test('forbidden storage is reported, and the machine still works', async () => {
  vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('no', 'SecurityError');
  });
  const tab = await openTab();
  await tab.deposit(1);
  expect(tab.notices).toEqual([expect.stringMatching(/does not allow storage/)]);
});
