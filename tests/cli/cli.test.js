// The built command, as a user runs it.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { startServer } from '../support/browser';
import { ROOT } from '../support/needs';

const folder = mkdtempSync(join(tmpdir(), 'pdp15-cli-'));
afterAll(() => rmSync(folder, { recursive: true }), 120_000);

const BUILT = [process.execPath, join(ROOT, 'dist/cli/main.js')];
const cli = (args, [program, ...first] = BUILT) =>
  spawnSync(program, [...first, ...args], { cwd: folder, encoding: 'utf8' });
const file = (name, contents) => (writeFileSync(join(folder, name), contents), name);
const SCRIPT = 'deposit 100 750001 740040\nswitch address 100\npress start\nrun\nshow ac\n';

describe('run', () => {
  test('reads a script saved as UTF-16 with CR LF', () => {
    const saved = Buffer.from(`\ufeff${SCRIPT.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(cli(['run', file('a.ops', saved)])).toMatchObject({ status: 0, stdout: 'AC 777777\n', stderr: '' });
  });

  test.each([
    ['deposit 0 600000\npress cont\nrun 1', 1, /^b\.ops:3: the machine is still running.*\n$/],
    ['\nmount reader missing.bin', 2, /^b\.ops:2: missing\.bin: there is no such file or folder\n$/],
    ['\x00\x01\x02\x05\x06', 2, /^b\.ops: it is not text/],
  ])('%j fails with one plain line', (script, status, stderr) => {
    expect(cli(['run', file('b.ops', script)])).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
  });
});

describe('asm', () => {
  test('prints a listing, and punches a tape that READ IN boots', () => {
    const { stdout, stderr } = cli(['asm', file('p.mac', 'go: law 5\n hlt\n'), '-o', 'p.bin']);
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('760005'),
      'p.bin: READ IN at 17720 with BANK MODE off\n',
    ]);
    const boot = 'mount reader p.bin\nswitch address 17720\npress read-in\nrun\nshow ac';
    expect(cli(['run', file('p.ops', boot)]).stdout).toBe('AC 760005\n');
  });

  test('names the line and column of an error', () => {
    expect(cli(['asm', file('q.mac', '\tLAC 19\n')])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^q\.mac:1:\d+: .*octal/),
    });
  });
});

test.each([[['fly']], [['run']], [['--port', 'x']], [['run', 'a', '--port', '1']], [['--nope']]])(
  '%j is a usage error',
  (args) => {
    expect(cli(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^pdp15-panel: /) });
  },
);

test('serve is on loopback, serves only the site, and says when its port is taken', async () => {
  const { url, stop } = await startServer();
  try {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(url)).text()).toContain('<title>PDP-15');
    // A new release must be noticed, though what it shares with the last is kept.
    const page = await fetch(url);
    const script = await fetch(url + /src="\.\/(.*?\.js)"/.exec(await page.text())[1]);
    expect([page, script].map(({ headers }) => headers.get('Cache-Control'))).toEqual([
      'no-cache',
      expect.stringContaining('immutable'),
    ]);
    expect((await fetch(`${url}..%2fcli/main.js`)).status).toBe(404);
    expect(cli(['--port', new URL(url).port])).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
  } finally {
    stop();
  }
});

describe('installed elsewhere', () => {
  const run = (program, args, cwd) =>
    execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

  function copyOfProject() {
    const copy = mkdtempSync(join(folder, 'source-'));
    for (const name of run('git', ['ls-files', '--cached', '--exclude-standard', '-z'], ROOT)
      .split('\0')
      .filter(Boolean)) {
      mkdirSync(dirname(join(copy, name)), { recursive: true });
      cpSync(join(ROOT, name), join(copy, name));
    }
    return copy;
  }

  function repository() {
    const copy = copyOfProject();
    run('git', ['init', '-q'], copy);
    run('git', ['add', '.'], copy);
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'Copy'], copy);
    return copy;
  }

  function packed() {
    const copy = copyOfProject();
    // The other way, below, shows that npm builds it from its source alone.
    cpSync(join(ROOT, 'dist'), join(copy, 'dist'), { recursive: true });
    run('npm', ['pkg', 'delete', 'scripts.prepare'], copy);
    return join(copy, run('npm', ['pack', '--silent'], copy).trim().split('\n').at(-1));
  }

  test.each([
    ['npm pack', packed],
    ['a git URL', () => `git+${pathToFileURL(repository())}`],
  ])('from %s, serve and run work', { timeout: 400_000 }, async (_, source) => {
    const home = mkdtempSync(join(folder, 'home-'));
    writeFileSync(join(home, 'package.json'), '{}');
    run('npm', ['install', '--prefer-offline', '--no-audit', source()], home);
    const command = [join(home, 'node_modules/.bin/pdp15-panel')];
    expect(cli(['run', file('c.ops', SCRIPT)], command).stdout).toBe('AC 777777\n');
    expect(readFileSync(join(home, 'node_modules/pdp15-panel/LICENSE'), 'utf8')).toContain('MIT');
    const { url, stop } = await startServer(command);
    const script = /src="\.\/(.*?\.js)"/.exec(await (await fetch(url)).text())[1];
    const { status } = await fetch(url + script);
    stop();
    expect(status).toBe(200);
  });
});
