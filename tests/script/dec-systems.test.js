// DEC's monitors. Their own scripts go through the built command, and the rest through an engine that is already hot.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, lacksShared, lacksSimh, sharedPath } from '../support/needs';
import { runScriptIn } from '../support/script';

const COMMAND = [process.execPath, join(process.env.PDP15_DIST ?? join(ROOT, 'dist'), 'cli/main.js'), 'run'];
const folder = mkdtempSync(join(tmpdir(), 'pdp15-systems-'));
afterAll(() => rmSync(folder, { recursive: true }));

function runFile([command, ...options], path) {
  const { stdout, stderr, status } = spawnSync(command, [...options, path], { encoding: 'latin1', timeout: 100_000 });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  return stdout;
}

function ours(source) {
  const { output, error, written } = runScriptIn(folder, source);
  expect(error).toBeUndefined();
  for (const [name, bytes] of Object.entries(written)) writeFileSync(join(folder, name), bytes);
  return output;
}

function simh(source) {
  writeFileSync(join(folder, 'script.ops'), source);
  return runFile([sharedPath('tools/simh-run')], join(folder, 'script.ops'));
}

const run = (runner, ...lines) => runner(lines.flat().join('\n'));

const media = (name) => `"${sharedPath('media', name)}"`;
const script = (name) => sharedPath('scripts', name);
const printed = new Map();
const paperOf = (name) => printed.get(name) ?? printed.set(name, runFile(COMMAND, script(`${name}.ops`))).get(name);
const ask = (text, prompt) => [`type "${text}"`, `expect "${prompt}"`];
const DOS = media('dos15/dosv2a_4p.rf');
const startDos = (disk) => [
  ...[`mount rf ${disk}`, 'boot rf', 'expect "(MM/DD/YY) -"'],
  ...[...ask('2/13/73\\r', '$'), ...ask('LOGIN ABC\\r', '$')],
];

describe.skipIf(lacksShared)("DEC's monitors", () => {
  test.each(['adss', 'dos15-checkout', 'xvm-rsx'])('%s.ops prints what SIMH prints', (name) => {
    expect(paperOf(name)).toBe(readFileSync(script(`${name}.expected`), 'latin1'));
  });

  test('foreground-background.ops runs a job on each Teletype', () => {
    expect(paperOf('foreground-background')).toMatch(/B9\/15 V4A[^]*SRCCOM SYS {2}766/);
  });

  test.each(['adss', 'foreground-background'])("%s.ops prints the same from our bootstrap as from DEC's", (name) => {
    const source = readFileSync(script(`${name}.ops`), 'utf8')
      .replace(/mount reader[^]*press read-in/, 'boot dt0')
      .replace(/\.\.\/media\/(\S+)/, (_, file) => media(file));
    expect(source).not.toContain('.rim');
    expect(run(ours, source)).toBe(paperOf(name));
  });

  test('DOS-15 compiles and runs FORTRAN, carrying on from a saved machine', () => {
    const source = '\\tK=6*7\\r\\tWRITE(4,1)K\\r1\\tFORMAT(6H IT IS,I3)\\r\\tSTOP\\r\\tEND\\r\\004\\r';
    const typeIn = ['type "T DK HELLO SRC_TT (A)\\r"', 'wait 5', ...ask(source, '>'), ...ask('\\003', '$')];
    run(ours, startDos(DOS), ask('PIP\\r', '>'), typeIn, 'save machine dos.pdp15');
    const compile = [...ask('F4\\r', '>'), ...ask('B_HELLO\\e', '$'), ...ask('A TT 4\\r', '$')];
    const load = [...ask('GLOAD\\r', '>'), ...ask('_HELLO\\e', '$')];
    expect(run(ours, 'restore dos.pdp15', compile, load)).toContain('IT IS 42');
  });

  test('the Advanced Monitor lists a directory on the LP09', () => {
    const start = ['option lp09 on', `mount dt0 ${media('adss/adss15_32k.dtp')}`, 'boot dt0', 'expect "$"'];
    run(ours, start, ask('A LPA0 2\\r', '$'), ask('PIP\\r', '>'), ask('L LP_DT0\\r', '>'), 'save printer listing');
    expect(readFileSync(join(folder, 'listing'), 'latin1')).toMatch(/FOCAL +BIN/);
  });

  test.skipIf(lacksSimh).each([
    ['here are read by SIMH', ours, simh],
    ['by SIMH are read here', simh, ours],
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

describe.skipIf(lacksShared)('the XVM kit, from our bootstrap', () => {
  const machine = ['memory 128K', 'option xvm on', 'option fp15 on', 'units tty 4'];
  const startXvm = (pack) => [...machine, `mount rp0 ${pack}`, 'boot rp0', 'expect "YY) -"', ...ask('2/13/77\\r', '$')];
  const enter = (prompt, ...lines) => lines.flatMap((line) => ask(`${line}\\r`, prompt));
  const LINE = 'KEEP THIS LINE';

  beforeAll(() => {
    const cases = (name) => `"${sharedPath('cases/hardware', name)}"`;
    const mounts = [`mount mt1 ${cases('empty-directory.tap')}`, `mount reader ${cases('note.txt')} text`];
    const copy = enter('>', 'PIP', 'T SY NOTE SRC_PR (A)', 'T MT1 TAPED SRC_SY NOTE SRC (A)');
    const saves = ['save rp0 pack.dsk', 'save mt1 reel.tap'];
    const rsx = [...enter('MCR>', 'RSX'), 'type "ETI 12:00:00\\e"', 'wait 20.', 'save machine rsx.pdp15'];
    const start = startXvm(media('xvm/xvmrsx_rp02.dsk'));
    run(ours, mounts, start, enter('$', 'A MT1 1/PR 3'), copy, ask('\\003', '$'), saves, rsx);
  });

  test('XVM/DOS reads back what it wrote on the pack and on magnetic tape', () => {
    const list = enter('>', 'PIP', 'T TT_SY NOTE SRC (A)', 'T TT_MT1 TAPED SRC (A)');
    const paper = run(ours, 'mount mt1 reel.tap', startXvm('pack.dsk'), enter('$', 'A MT1 1'), list);
    expect(paper.split(LINE)).toHaveLength(3);
  });

  test('RSX takes a file from the pack to magnetic tape and back', () => {
    const logIn = [...ask('\\024', 'UFD>'), ...enter('TDV>', 'RP <SCR>')];
    const out = enter('TDV>', 'ASS 19 MT1', 'FOU NOTE', 'DEL NOTE', 'TYP NOTE');
    const rewind = ['save mt1 rsx.tap', 'mount mt1 rsx.tap'];
    const paper = run(
      ours,
      'restore rsx.pdp15',
      'mount mt1 blank',
      logIn,
      out,
      rewind,
      enter('TDV>', 'FIN NOTE', 'TYP NOTE'),
    );
    expect(paper).toMatch(new RegExp(`FILE NOT FOUND[^]*${LINE}`));
  });

  test('RSX serves five Teletypes at once', () => {
    const lines = [1, 2, 3, 4, 0];
    const onAll = (text, answer) => [
      ...lines.map((line) => `type tty${line} "${text}"`),
      ...lines.map((line) => `expect tty${line} "${answer}" 100.`),
    ];
    const paper = run(
      ours,
      'restore rsx.pdp15',
      onAll('\\024', 'UFD>'),
      onAll('RP <SCR>\\r', 'TDV>'),
      onAll('TYP NOTE\\r', LINE),
    );
    expect(paper).toContain(LINE);
  });
});
