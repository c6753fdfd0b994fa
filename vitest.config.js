import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { nativeEngine } from './tests/support/native-engine.js';
import viteConfig from './vite.config.ts';

/** Installing the package takes one core for about a minute, which must not be left until last. */
class InstallingFirst extends BaseSequencer {
  async sort(files) {
    const installs = ({ moduleId }) => Number(moduleId.endsWith('cli/cli.test.js'));
    return (await super.sort(files)).sort((one, other) => installs(other) - installs(one));
  }
}

/** These stub their host or watch what is loaded, so each needs a process of its own. The rest share a hot engine. */
const ISOLATED = ['tests/{keeping,ui,worker}/*.test.{js,jsx}', 'tests/library/shelf.test.js'];

export default defineConfig((environment) => {
  const site = viteConfig(environment).plugins.flat();
  const plugins = [...site, nativeEngine(site.filter((plugin) => plugin?.name === 'macro-15'))];
  const project = (test) => ({ plugins, test: { testTimeout: 120_000, ...test } });
  return {
    test: {
      projects: [
        project({ name: 'shared', include: ['tests/**/*.test.js'], exclude: ISOLATED, isolate: false }),
        project({ name: 'isolated', include: ISOLATED }),
      ],
      sequence: { sequencer: InstallingFirst },
      globalSetup: 'tests/support/announce-skips.js',
      // Vitest would leave one core idle, which is half of a small machine, and some tests wait for other programs.
      maxWorkers: availableParallelism() + 1,
    },
  };
});
