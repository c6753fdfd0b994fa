// DEC's monitors, through the built command, which is many times faster than the sources are under vitest.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT, lacksShared, lacksSimh, sharedPath } from '../support/needs';

const OURS = [process.execPath, join(process.env.PDP15_DIST ?? join(ROOT, 'dist'), 'cli/main.js'), 'run'];
const SIMH = [sharedPath('tools/simh-run')];
const folder = mkdtempSync(join(tmpdir(), 'pdp15-systems-'));
afterAll(() => rmSync(folder, { recursive: true }));

function runFile([command, ...options], path) {
  const { stdout, stderr, status } = spawnSync(command, [...options, path], { encoding: 'latin1', timeout: 100_000 });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  return stdout;
}

function run(runner, ...lines) {
  writeFileSync(join(folder, 'script.ops'), lines.flat().join('\n'));
  return runFile(runner, join(folder, 'script.ops'));
}

const media = (name) => `"${sharedPath('media', name)}"`;
const script = (name) => sharedPath('scripts', name);
const ask = (text, prompt) => [`type "${text}"`, `expect "${prompt}"`];
const DOS = media('dos15/dosv2a_4p.rf');
const startDos = (disk) => [
  ...[`mount rf ${disk}`, 'boot rf', 'expect "(MM/DD/YY) -"'],
  ...[...ask('2/13/73\\r', '$'), ...ask('LOGIN ABC\\r', '$')],
];

describe.skipIf(lacksShared)("DEC's monitors", () => {
  test.each(['adss', 'dos15-checkout'])('%s.ops prints what SIMH prints', (name) => {
    expect(runFile(OURS, script(`${name}.ops`))).toBe(readFileSync(script(`${name}.expected`), 'latin1'));
  });

  test('foreground-background.ops runs a job on each Teletype', () => {
    expect(runFile(OURS, script('foreground-background.ops'))).toMatch(/B9\/15 V4A[^]*SRCCOM SYS {2}766/);
  });

  test.each(['adss', 'foreground-background'])("%s.ops prints the same from our bootstrap as from DEC's", (name) => {
    const source = readFileSync(script(`${name}.ops`), 'utf8')
      .replace(/mount reader[^]*press read-in/, 'boot dt0')
      .replace(/\.\.\/media\/(\S+)/, (_, file) => media(file));
    expect(source).not.toContain('.rim');
    expect(run(OURS, source)).toBe(runFile(OURS, script(`${name}.ops`)));
  });

  test('DOS-15 compiles and runs FORTRAN, carrying on from a saved machine', () => {
    const source = '\\tK=6*7\\r\\tWRITE(4,1)K\\r1\\tFORMAT(6H IT IS,I3)\\r\\tSTOP\\r\\tEND\\r\\004\\r';
    const typeIn = ['type "T DK HELLO SRC_TT (A)\\r"', 'wait 5', ...ask(source, '>'), ...ask('\\003', '$')];
    run(OURS, startDos(DOS), ask('PIP\\r', '>'), typeIn, 'save machine dos.pdp15');
    const compile = [...ask('F4\\r', '>'), ...ask('B_HELLO\\e', '$'), ...ask('A TT 4\\r', '$')];
    const load = [...ask('GLOAD\\r', '>'), ...ask('_HELLO\\e', '$')];
    expect(run(OURS, 'restore dos.pdp15', compile, load)).toContain('IT IS 42');
  });

  test('the Advanced Monitor lists a directory on the LP09', () => {
    const start = ['option lp09 on', `mount dt0 ${media('adss/adss15_32k.dtp')}`, 'boot dt0', 'expect "$"'];
    run(OURS, start, ask('A LPA0 2\\r', '$'), ask('PIP\\r', '>'), ask('L LP_DT0\\r', '>'), 'save printer listing');
    expect(readFileSync(join(folder, 'listing'), 'latin1')).toMatch(/FOCAL +BIN/);
  });

  test.skipIf(lacksSimh).each([
    ['here are read by SIMH', OURS, SIMH],
    ['by SIMH are read here', SIMH, OURS],
  ])('a DECtape and a disk written under DOS-15 %s', (name, writer, reader) => {
    const text = `WRITTEN ${name.toUpperCase()}`;
    writeFileSync(join(folder, 'note.txt'), `${text}\n`);
    const pip = [...ask('A PR 2\\r', '$'), ...ask('PIP\\r', '>')];
    const copy = [...ask('T DK NOTE SRC_PR (A)\\r', '>'), ...ask('N DT1\\r', '>'), ...ask('T DT1_DK NOTE SRC\\r', '>')];
    const mounts = ['mount reader note.txt text', 'mount dt1 blank'];
    run(writer, mounts, startDos(DOS), pip, copy, ask('\\003', '$'), 'save rf disk.rf', 'save dt1 reel.dtp');
    const list = [...ask('T TT_DK NOTE SRC (A)\\r', '>'), ...ask('T TT_DT1 NOTE SRC (A)\\r', '>')];
    expect(run(reader, 'mount dt1 reel.dtp', startDos('disk.rf'), pip, list).split(text)).toHaveLength(3);
  });
});
