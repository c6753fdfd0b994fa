import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { EQUIPPED_CONFIG } from '../../src/machine/config';
import { Machine } from '../../src/machine/machine';
import { Keeper } from '../../src/worker/keeper';
import { LiveMachine } from '../../src/worker/live-machine';

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => vi.restoreAllMocks());

/** A tab in a browser with no Web Locks, as on a plain http host. */
async function openTab(slot = null) {
  const tab = { notices: [] };
  const keeper = new Keeper((message) =>
    message.kind === 'slot' ? (tab.slot = message.slot) : tab.notices.push(message.text),
  );
  const live = new LiveMachine((await keeper.open(slot, 'resume'))?.machine ?? new Machine(), () => 0);
  async function deposit(word) {
    live.input({ kind: 'deposit', address: 0o100, words: [word] });
    keeper.touch();
    await keeper.flush(live);
  }
  return Object.assign(tab, { keeper, live, deposit, word: live.machine.core.peek(0o100) });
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

describe('a disk pack', () => {
  const FAR = 9_000_000;
  const storedChunks = async () => (await openDB('pdp15-panel')).count('chunks');
  const wordsOn = ({ live }) => [0, FAR].map((at) => live.machine.drives.at('rp0').readWord(at));

  async function write(tab, address, word) {
    tab.live.machine.drives.at('rp0').writeWord(address, word);
    await tab.deposit(0);
  }

  async function tabWithPack() {
    const tab = await openTab();
    tab.live.input({ kind: 'configure', config: EQUIPPED_CONFIG });
    tab.live.input({ kind: 'mount', unit: 'rp0', medium: 'blank' });
    await write(tab, 0, 1);
    await write(tab, FAR, 2);
    return tab;
  }

  test('comes back, and only a chunk that was written is stored again', async () => {
    const tab = await openTab((await tabWithPack()).slot);
    expect(wordsOn(tab)).toEqual([1, 2]);
    const put = vi.spyOn(IDBObjectStore.prototype, 'put');
    await tab.deposit(0);
    await write(tab, FAR, 3);
    expect(put.mock.contexts.filter(({ name }) => name === 'chunks')).toHaveLength(1);
    expect(await storedChunks()).toBe(2);
    expect(wordsOn(await openTab(tab.slot))).toEqual([1, 3]);
  });

  test('that two tabs write to is whole in each', async () => {
    const first = await tabWithPack();
    const second = await openTab();
    await write(second, 0, 5);
    await write(first, FAR, 6);
    expect([wordsOn(await openTab(first.slot)), wordsOn(await openTab(second.slot))]).toEqual([
      [1, 6],
      [5, 2],
    ]);
  });

  test('is kept as it was by a write that fails part-way, and catches up later', async () => {
    const tab = await tabWithPack();
    const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('no room', 'QuotaExceededError');
    });
    await write(tab, 0, 7);
    put.mockRestore();
    expect(wordsOn(await openTab(tab.slot))).toEqual([1, 2]);
    await tab.deposit(0);
    expect(wordsOn(await openTab(tab.slot))).toEqual([7, 2]);
  });

  test('leaves storage when it is unmounted, or its machine is deleted', async () => {
    const tab = await tabWithPack();
    const old = tab.slot;
    await tab.keeper.setAside(tab.live);
    await tab.deposit(0);
    expect(await storedChunks()).toBe(4);
    await tab.keeper.remove(old);
    tab.live.input({ kind: 'unmount', unit: 'rp0' });
    await tab.deposit(0);
    expect(await storedChunks()).toBe(0);
  });
});
