// Two tabs' real hosts, with the messages passed between them as their pages would.
import { expect, test } from 'vitest';
import { STANDARD_CONFIG } from '../../src/machine/config';
import { newBrowser } from '../keeping/browser';
import { I } from '../support/machine';

const CONFIG = { ...STANDARD_CONFIG, memoryK: 4, interprocessor: true };
/** START at 100 sends the DATA switches, and at 104 takes a word into 200. */
const PROGRAM = [I.LAS, I.IPLD, I.HLT, 0, I.IPSR, I.JMP | 0o104, I.IPRD, I.DAC | 0o200, I.HLT];
const until = (read) => expect.poll(read, { interval: 5, timeout: 10_000 });
const plugOf = (tab) => tab.host.live.machine.devices.cable.state;
const tell = (tab, crossing) => tab.host.receive({ kind: 'crossing', crossing: structuredClone(crossing) });
const start = (tab, address, data = 0) =>
  tab.operate([
    { kind: 'switches', switches: { address, data } },
    { kind: 'press', key: 'start' },
  ]);

function wire(one, other) {
  one.onCrossing = (crossing) => tell(other, crossing);
  other.onCrossing = (crossing) => tell(one, crossing);
}

async function pair(browser = newBrowser({ locks: true })) {
  const first = await browser.openTab(null, 'fresh');
  await first.operate({ kind: 'configure', config: CONFIG });
  await first.operate({ kind: 'deposit', address: 0o100, words: PROGRAM });
  await first.request('storeNow');
  const second = await browser.openTab(first.slot, 'fresh');
  wire(first, second);
  tell(first, { kind: 'call', wantsCopy: true });
  await until(() => plugOf(second).end).toBe('partner');
  return { browser, first, second };
}

async function passes(word, from, to) {
  await start(from, 0o100, word);
  await start(to, 0o104);
  await until(() => to.peek(0o200)).toBe(word);
}

test('the second tab has a copy, which is stored by itself and only once it has been used', async () => {
  const { browser, first, second } = await pair();
  const stored = async () => (await first.host.keeper.storage.entries()).map(({ id, worth }) => [id, worth]);
  await second.request('storeNow');
  expect([second.peek(0o101), await stored()]).toEqual([I.IPLD, [[first.slot, 'work']]]);

  await start(first, 0o100, 0o4321);
  await until(stored).toHaveLength(2);
  expect(await stored()).toContainEqual([second.slot, 'work']);
  await start(second, 0o104);
  await until(() => second.peek(0o200)).toBe(0o4321);
  for (const tab of [first, second]) await tab.request('storeNow');
  for (const tab of [first, second]) tab.close();
  const again = [await browser.openTab(first.slot), await browser.openTab(second.slot)];
  expect(again.map((tab) => tab.peek(0o200))).toEqual([0, 0o4321]);
});

test.each([
  [
    'rewinding',
    (tab) => tab.request('stepBack', 'instruction'),
    'this machine was rewound',
    'the other machine was rewound',
  ],
  ['a new machine', (tab) => tab.request('newMachine', CONFIG), 'taken the place', 'has changed its machine'],
  [
    'the loopback plug',
    (tab) => tab.operate({ kind: 'plug', end: 'loopback' }),
    'unplugged here',
    'unplugged in the other tab',
  ],
])('%s drops the line, and both say so', async (_, act, here, there) => {
  const { first, second } = await pair();
  await passes(1, first, second);
  await act(first);
  await until(() => plugOf(second).end).toBe('none');
  expect([first.notices.at(-1), second.notices.at(-1)]).toEqual(
    [here, there].map((words) => expect.stringContaining(words)),
  );
});

test('a step forward keeps the line; a rewound machine refuses it, and has it again once it goes on', async () => {
  const { first, second } = await pair();
  await first.operate({ kind: 'set', register: 'pc', value: 0o100 });
  await first.request('step', 'instruction');
  await passes(1, first, second);
  await first.request('stepBack', 'instruction');
  await until(() => plugOf(second).end).toBe('none');
  const told = second.notices.length;
  tell(second, { kind: 'call', wantsCopy: false });
  await until(() => second.notices.slice(told)).toEqual([expect.stringContaining('the other machine was rewound')]);
  await first.operate({ kind: 'press', key: 'reset' });
  expect(plugOf(first)).toEqual({ end: 'none', dropped: 'rewound' });
  tell(second, { kind: 'call', wantsCopy: false });
  await until(() => plugOf(first).end).toBe('partner');
  await passes(2, second, first);
});

test('a machine that was stored while joined opens with its line dropped, and says so', async () => {
  const { first } = await pair();
  await first.request('storeNow');
  const reloaded = await first.reload();
  expect([plugOf(reloaded).end, reloaded.notices]).toEqual(['none', [expect.stringContaining('reloaded or reopened')]]);
});

test('words from an earlier joining, and a damaged copy, change nothing', async () => {
  const { first, second } = await pair();
  tell(second, { kind: 'traffic', session: -1, inputs: [{ kind: 'arrive', unit: 'buffer', words: [7], taken: 0 }] });
  await passes(3, first, second);
  tell(second, { kind: 'join', session: -2, copy: { record: { version: 1, machine: {} }, speed: 1 } });
  await until(() => plugOf(first).end).toBe('none');
  expect([second.peek(0o200), second.notices.at(-1)]).toEqual([3, expect.stringContaining('cannot be joined')]);
});
