// Builds the site, the page in one file and the command. In one process, the library is assembled only once.
import { env } from 'node:process';
import { build, runnerImport } from 'vite';

// Otherwise the first import would choose React's development build.
env.NODE_ENV = 'production';

const configFor = (await runnerImport('./vite.config.ts')).module.default;
for (const { mode = 'production', isSsrBuild } of [{}, { mode: 'one-file' }, { isSsrBuild: true }])
  await build({ ...configFor({ mode, isSsrBuild }), mode, configFile: false, logLevel: 'warn' });
