// Makes the site installable, and builds its service worker around the list of its files.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, normalizePath, type Plugin } from 'vite';

const SERVICE_WORKER = 'sw.js';
const KEPT = /\.(js|css|html|svg|png|woff2|webmanifest)$/;

/** An asset's name holds its hash already. */
const revisionOf = (site: string, url: string): string | null =>
  url.startsWith('assets/')
    ? null
    : createHash('sha256')
        .update(readFileSync(join(site, url)))
        .digest('hex')
        .slice(0, 32);

export const offline: Plugin = {
  name: 'offline',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'link', attrs: { rel: 'manifest', href: './manifest.webmanifest' }, injectTo: 'head' },
  ],
  async writeBundle({ dir: site = '' }) {
    const urls = readdirSync(site, { recursive: true, encoding: 'utf8' }).map(normalizePath);
    const files = urls
      .filter((url) => KEPT.test(url))
      .sort()
      .map((url) => ({ revision: revisionOf(site, url), url }));
    await build({
      configFile: false,
      logLevel: 'warn',
      define: { SITE_FILES: JSON.stringify(JSON.stringify(files)), 'process.env.NODE_ENV': '"production"' },
      build: {
        outDir: site,
        emptyOutDir: false,
        copyPublicDir: false,
        target: 'es2023',
        rolldownOptions: {
          input: join(import.meta.dirname, '../src/offline/sw.ts'),
          output: { format: 'iife', entryFileNames: SERVICE_WORKER },
        },
      },
    });
  },
};
