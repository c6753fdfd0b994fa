import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ruleFor } from '../../src/machine/devices/lookup';
import { parseCommand } from '../../src/script/grammar';
import { ROOT, lacksShared, sharedPath } from '../support/needs';
import { runScript } from '../support/script';

const textOf = (bytes) => new TextDecoder().decode(bytes);

/** Whether a point was plotted at a place, counted from the top left. */
function plottedIn(png) {
  const file = Buffer.from(png);
  const data = file.indexOf('IDAT');
  const rows = inflateSync(file.subarray(data + 4, data + 4 + file.readUInt32BE(data - 4)));
  return (x, y) => rows[y * 1025 + 1 + x] === 255;
}

test('samples go in, and come out as traces, a picture and a drawing', () => {
  const program = ['ADSC', 'ADSF', 'JMP .-1', 'ADRB', 'AND (7777', 'DALD', 'LXB', 'LYBD', 'PLPD', 'HLT', 'JMP 100'];
  const { error, written } = runScript(
    'mount samples in\nload program\npress cont\nrun\npress cont\nrun\nsave traces t\nsave scope s\nsave plotter p',
    { in: 'volts\n2.5\n1.25\n', program: program.map((line) => `\t${line}\n`).join('') },
  );
  expect(error).toBeFalsy();
  expect(textOf(written.t)).toMatch(/^time \(s\),channel 0 \(V\)\n0\.0000\d\d,2\.500\n0\.0001\d\d,1\.250\n$/);
  const plotted = plottedIn(written.s);
  expect([plotted(512, 511), plotted(256, 767), plotted(256, 256)]).toEqual([true, true, false]);
  expect(textOf(written.p)).toContain('d="M0 0h0"');
});

test.each(['signal 2 sine -2.5V 50Hz noise 0.1V', 'signal 0 59Hz', 'pen 1777 20', 'pen off'])(
  '"%s" is written as it is read',
  (line) => {
    const { input } = parseCommand(line);
    expect(ruleFor(input).lines(input)).toEqual([line]);
  },
);

test.each([
  ['signal 0 5', '1: "5" is not a quantity such as 2.5V'],
  ['signal 0 301V', '1: 301V is not between -300V and 300V'],
  ['signal 10 sine', '1: 10 is too large for a wired channel'],
  ['signal 1 samples', '1: no table of samples has a column for channel 1'],
  ['pen 1 1', '1: this machine has no refreshed scope'],
  ['option plotter off\nsave plotter p', '2: this machine has no plotter'],
  ['mount cards bad', '1: bad: line 2 has "|"'],
])('%j is refused', (script, cause) => {
  expect(runScript(script, { bad: 'GOOD\n|' })).toMatchObject({ status: 2, error: expect.stringContaining(cause) });
});

test.skipIf(lacksShared)("DEC's PIP and display handler write a text file on the storage tube", () => {
  const lines = ['THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG', 'PACK MY BOX WITH 5 DOZEN LIQUOR JUGS'];
  const folder = mkdtempSync(join(tmpdir(), 'pdp15-'));
  const answers = [
    ['(MM/DD/YY) -', '2/13/73'],
    ['$', 'A VP 1'],
    ['$', 'PIP'],
    ['>', 'T VP_PR (A)'],
  ];
  const script = [
    `mount rf "${sharedPath('media/dos15/dosv2a_4p.rf')}"\nmount reader text.txt text\nboot rf`,
    ...answers.map(([prompt, keys]) => `expect "${prompt}"\ntype "${keys}\\r"`),
    'expect ">" 30.\nsave scope tube.png',
  ];
  writeFileSync(join(folder, 'text.txt'), `${lines.join('\n')}\n`);
  writeFileSync(join(folder, 'pip.ops'), script.join('\n'));
  const cli = join(process.env.PDP15_DIST ?? join(ROOT, 'dist'), 'cli/main.js');
  const { stderr } = spawnSync(process.execPath, [cli, 'run', join(folder, 'pip.ops')], { timeout: 60_000 });
  expect(String(stderr)).toBe('');
  const plotted = plottedIn(readFileSync(join(folder, 'tube.png')));
  rmSync(folder, { recursive: true });

  // A character has 5 by 7 dots, two places apart, in a cell of 14 by 18.
  const count = (length) => Array.from({ length }, (_, n) => n);
  const shapeAt = (line, column) =>
    count(7).map((row) =>
      count(5)
        .map((dot) => Number(plotted(14 * column + 2 * dot, 18 * line + 1 + 2 * row)))
        .join(''),
    );
  const shapes = new Map();
  lines.forEach((line, n) =>
    [...line].forEach((character, column) => {
      const shape = shapeAt(n, column);
      expect(shape, character).toEqual(shapes.get(character) ?? shape);
      shapes.set(character, shape);
    }),
  );
  expect(new Set([...shapes.values()].map(String)).size).toBe(26 + 2);
  // Upright and not mirrored: an L is its left edge and its foot.
  const isL = shapes.get('L').every((row, n) => row === (n < 6 ? '10000' : '11111'));
  expect([isL, shapes.get(' ').join().includes('1')]).toEqual([true, false]);
});
