import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const simhInstalled = spawnSync('pdp15', { input: 'quit\n' }).status === 0;

/** Gives SIMH these commands in a folder that holds `files`. Returns what it printed and the files named in `keep`. */
export function runSimh(commands, files = {}, keep = []) {
  const folder = mkdtempSync(join(tmpdir(), 'pdp15-simh-'));
  try {
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
    writeFileSync(join(folder, 'commands'), [...commands, 'quit', ''].join('\n'));
    const options = { cwd: folder, encoding: 'latin1', maxBuffer: 1 << 28, timeout: 120_000, input: '' };
    const { stdout, error } = spawnSync('pdp15', ['commands'], options);
    if (error) throw error;
    return { output: stdout, files: Object.fromEntries(keep.map((name) => [name, readFileSync(join(folder, name))])) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
