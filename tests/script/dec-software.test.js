import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lacksShared, sharedPath } from '../support/needs';
import { runSharedScript } from '../support/script';

const SCRIPTS = ['focal', 'maindec-d01a', 'maindec-d02a', 'maindec-d0ba', 'maindec-d0db'];

test.skipIf(lacksShared).each(SCRIPTS)('%s.ops prints what SIMH prints', (name) => {
  const { output, error } = runSharedScript(name);
  expect(error).toBeUndefined();
  expect(output).toBe(readFileSync(sharedPath('scripts', `${name}.expected`), 'utf8'));
});
