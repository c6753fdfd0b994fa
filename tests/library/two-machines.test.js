import { describe, expect, test } from 'vitest';
import { punchText } from '../../src/media/paper-tape/text-tape';
import { join } from '../support/cable';
import { SECOND, mount, paperOf, type } from '../support/machine';
import { answer, booting, entryOf, started } from './operator';

/** Gives the function that lets both run, the second at `speed` times the first's pace, until something holds. */
function joined(one, other, speed = 1) {
  const carry = join(one, other);
  return (until, seconds = 120) => {
    for (let turn = 0; turn < 50 * seconds && !until(); turn++) {
      one.run(SECOND / 50);
      other.run((speed * SECOND) / 50);
      carry();
    }
  };
}
const linesOf = (machine) => paperOf(machine).trimEnd().split('\n').slice(1);

describe('the chat', () => {
  test('carries lines both ways at once, and holds them for a halted machine', () => {
    const [one, other] = [started('chat'), started('chat')];
    const run = joined(one, other, 3);
    run(() => false, 4);
    other.apply({ kind: 'run', run: false });
    type(one, 'ARE YOU THERE?\rHELLO\x7f!\r');
    run(() => false, 5);
    other.apply({ kind: 'run', run: true });
    type(other, `${'X'.repeat(64)}YES\r`);
    run(() => false, 15);
    const heard = (machine) => linesOf(machine).filter((line) => line.startsWith('>'));
    expect([heard(one), heard(other)]).toEqual([
      [`> ${'X'.repeat(64)}`, '> YES'],
      ['> ARE YOU THERE?', '> HELLO!'],
    ]);
  });

  test('says when nothing is there, and talks to itself through the plug', () => {
    const machine = started('chat');
    answer(machine);
    expect(answer(machine, 'HI\r')).toContain('NOT SENT');
    machine.apply({ kind: 'plug', end: 'loopback' });
    expect(answer(machine, 'HO\r')).toBe('HO\n> HO\n');
  });
});

describe('a file', () => {
  const FILE = Array.from({ length: 6 }, (_, n) => `${n} THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG`);

  function sent(id, noise, speed) {
    const [sender, receiver] = [started(id), started(id)];
    sender.apply({ kind: 'line-settings', change: { noise } });
    const run = joined(sender, receiver, speed);
    run(() => false, 6);
    mount(sender, punchText(`${FILE.join('\n')}\n`));
    type(sender, 'S');
    if (id === 'send-checked') run(() => paperOf(sender).includes('ARRIVED'), 300);
    run(() => false, 35 / speed);
    return { lines: linesOf(receiver), report: linesOf(sender).at(-1) };
  }

  test('comes whole down a quiet line by either program', () => {
    expect(sent('send-plain', 0, 1).lines).toEqual(FILE);
    expect(sent('send-checked', 0, 1)).toEqual({ lines: FILE, report: '0000 RETRIES. ALL HAS ARRIVED.' });
  });

  test.each([
    [3, 1],
    [10, 4],
    [10, 0.5],
  ])('with noise of %i in 1000, to a machine at speed %d, is spoilt unless it is checked', (noise, speed) => {
    const plain = sent('send-plain', noise, speed).lines;
    expect(plain).not.toEqual(FILE);
    expect(plain.join()).toContain('QUICK');
    const { lines, report } = sent('send-checked', noise, speed);
    expect(lines).toEqual(FILE);
    expect(parseInt(report)).toBeGreaterThan(5);
  });

  test.each(['send-plain', 'send-checked'])('follows %s on its tape, and can be sent twice through the plug', (id) => {
    const machine = booting(id);
    machine.run(30 * SECOND);
    expect(answer(machine, 'S')).toContain('NOTHING IS AT THE FAR END');
    machine.apply({ kind: 'plug', end: 'loopback' });
    for (let time = 0; time < 2; time++) expect(answer(machine, 'S', 3)).toContain(`SENDING.\n${entryOf(id).data}`);
  });

  test('that loses its line, or is missing, is reported', () => {
    const machine = started('send-checked');
    machine.apply({ kind: 'plug', end: 'script' });
    answer(machine);
    expect(answer(machine, 'S')).toContain('PUT A TEXT FILE IN THE READER');
    mount(machine, punchText('A'));
    answer(machine, 'S');
    machine.apply({ kind: 'plug', end: 'none' });
    expect(answer(machine)).toContain('THE LINE HAS DROPPED');
  });
});
