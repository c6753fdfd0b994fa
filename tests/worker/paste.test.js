import { expect, test } from 'vitest';
import { LiveMachine } from '../../src/worker/live-machine';
import { startedFocal } from '../support/focal';
import { paperOf } from '../support/machine';
import { lacksShared } from '../support/needs';

test.skipIf(lacksShared).each([1, Infinity])(
  'a 60-line program pasted at speed %d arrives whole, and so does what follows GO',
  (speed) => {
    const machine = startedFocal();
    let now = 0;
    const live = new LiveMachine(machine, () => now);
    live.pacer.speed = speed;
    const lines = Array.from({ length: 60 }, (_, n) => `1.${String(n + 1).padStart(2, '0')} S S=S+${n + 1}`);
    live.input({ kind: 'type', text: `${lines.join('\r')}\rGO\rTYPE S,!\r`, byHand: false });
    for (; now < 400_000 && !paperOf(machine).includes('.0000'); now += 250) live.tick();
    expect(paperOf(machine)).toContain(lines.map((line) => `*${line}`).join('\n'));
    expect(paperOf(machine)).toContain('*TYPE S,!\n 1830.0000');
  },
);
