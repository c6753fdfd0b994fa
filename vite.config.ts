import react from '@vitejs/plugin-react';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, runnerImport, type Plugin, type UserConfig } from 'vite';
import { LICENCES, allLicences } from './build/licences.ts';
import { manual } from './build/manual.ts';
import { offline } from './build/offline.ts';
import { oneFile } from './build/one-file.ts';

/** `import program from './name.mac?program'` assembles the source with our own assembler. So do `?heading` and `?whole`. */
function macro15(): Plugin {
  type Builder = typeof import('./src/library/build-program');
  let builder: Promise<{ module: Builder }> | undefined;
  return {
    name: 'macro-15',
    enforce: 'pre',
    async load(id) {
      const [, path, form] = /\/src\/library\/(.*)\?(heading|program|whole)$/.exec(id) ?? [];
      if (!path) return null;
      const read = (name: string): string | undefined => {
        const file = join(import.meta.dirname, 'src/library', name);
        if (!existsSync(file)) return undefined;
        this.addWatchFile(file);
        return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
      };
      builder ??= runnerImport<Builder>(join(import.meta.dirname, 'src/library/build-program.ts'));
      const forms = (await builder).module.buildForms(path, read);
      return `export default ${JSON.stringify(forms[form as keyof typeof forms])}`;
    },
  };
}

/** The engine runs much faster when the JIT can see that its constants and helpers never change. */
const forTheJit = { output: { topLevelVar: false }, optimization: { inlineConst: { mode: 'all' as const } } };
/** Assembling the library is most of a build, which is no news. */
const checks = { bundlerTimings: false };
const rolldownOptions = { ...forTheJit, checks };

/** WebKit runs a worker's entry a second time for a lazy part that imports it, so the entry must hold nothing that they need. */
const withBareEntry = {
  ...rolldownOptions,
  output: {
    ...rolldownOptions.output,
    codeSplitting: { groups: [{ name: 'machine', tags: ['$initial' as const], test: /^(?!.*worker[\\/]main\.ts)/ }] },
  },
};

const SITE = 'dist/site';

const site = (): UserConfig => ({
  plugins: [offline, allLicences],
  worker: { format: 'es', plugins: () => [macro15()], rolldownOptions: withBareEntry },
  build: { outDir: SITE, target: 'es2023', license: { fileName: LICENCES }, rolldownOptions: { checks } },
});

/** Built after the site. */
const inOneFile = (): UserConfig => ({
  plugins: [oneFile(SITE)],
  // Chromium starts no module worker for a page on file://.
  worker: { format: 'iife', plugins: () => [macro15()], rolldownOptions },
  build: {
    write: false,
    target: 'es2023',
    assetsInlineLimit: Infinity,
    chunkSizeWarningLimit: Infinity,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { checks, output: { codeSplitting: false } },
  },
});

/** With its libraries inside it, the command starts sooner and the package needs no other. */
const command = (): UserConfig => ({
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    copyPublicDir: false,
    target: 'node20',
    license: { fileName: LICENCES },
    rolldownOptions,
  },
});

export default defineConfig(({ isSsrBuild, mode }) => {
  const { plugins = [], ...product } = isSsrBuild ? command() : mode === 'one-file' ? inOneFile() : site();
  // Relative links let the built folder work from any path.
  return { base: './', plugins: [react(), macro15(), manual, ...plugins], ...product };
});
