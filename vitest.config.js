import { availableParallelism } from 'node:os';
import { relative } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { keepMemory } from './tests/support/keep-memory.js';
import { nativeEngine } from './tests/support/native-engine.js';
import viteConfig from './vite.config.ts';

/** A long file that is left until last would keep one core waiting. These install the package or run DEC's systems. */
const LONG = /cli\/|simh|agreement|systems|-dec\.|model\./;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    // A process that is shared ends when a file of the other project comes next.
    const rank = ({ project, moduleId }) =>
      2 * Number(project.name === 'isolated') + Number(!LONG.test(relative(project.config.root, moduleId)));
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

/** These stub their host or watch what is loaded, so each needs a process of its own. The rest share a hot engine. */
const ISOLATED = ['tests/{keeping,ui,worker}/*.test.{js,jsx}', 'tests/library/shelf.test.js'];

keepMemory();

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
      sequence: { sequencer: LongestFirst },
      globalSetup: 'tests/support/announce-skips.js',
      // Vitest would leave one core idle, which is half of a small machine, and some tests wait for other programs.
      maxWorkers: availableParallelism() + 1,
    },
  };
});
