import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { macro15 } from './build/library.ts';
import { LICENCES, allLicences } from './build/licences.ts';
import { manual } from './build/manual.ts';
import { offline } from './build/offline.ts';
import { oneFile } from './build/one-file.ts';

/** The engine runs much faster when the JIT can see that its constants and helpers never change. */
const forTheJit = { output: { topLevelVar: false }, optimization: { inlineConst: { mode: 'all' as const } } };
/** Assembling the library is much of a build, which is no news. */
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

/**
 * Left alone, the bundler makes a file of almost every module that two lazy parts share, and Lessons takes 55 requests.
 * Each of these files holds what it names, and whatever that imports which no earlier one holds.
 */
const SHARED_FILES = {
  instructions: /src.isa.disassemble/,
  tapes: /src.(media.paper-tape|library.library-tape|ui.actions.load-and-run)/,
  devices: /src.(machine.config|keeping.item|ui.state.shelves)/,
  software: /src.(assembler.assemble|library.(shelf|bootstraps))/,
  language: /src.lessons.parse-lesson/,
};
const inFewFiles = {
  groups: [
    { name: 'index', tags: ['$initial' as const] },
    ...Object.entries(SHARED_FILES).map(([name, test]) => ({ name, test })),
  ],
};

const SITE = 'dist/site';

const site = (): UserConfig => ({
  plugins: [offline, allLicences],
  worker: { format: 'es', plugins: () => [macro15()], rolldownOptions: withBareEntry },
  build: {
    outDir: SITE,
    target: 'es2023',
    license: { fileName: LICENCES },
    rolldownOptions: { checks, output: { codeSplitting: inFewFiles } },
  },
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
    ssr: 'src/cli/main.ts',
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
