// Folds the whole page into one HTML file that works from file://, where a page may fetch nothing.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { LICENCES } from './licences.ts';

const ONE_FILE = 'pdp15-panel.html';

const NEW_WORKER = /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\),\s*\{\s*type: 'module',?\s*\},?\s*\)/g;

const dataUrl = (type: string, contents: string | Uint8Array): string =>
  `data:${type};base64,${Buffer.from(contents).toString('base64')}`;

/** These two would end a script element early, or keep it from ending. */
const safeInHtml = (code: string): string => code.replace(/<(?=\/script|!--)/gi, '\\x3C');

/** A worker is started from a blob of its code. */
const inlineWorkers: Plugin = {
  name: 'inline-workers',
  enforce: 'pre',
  transform: {
    filter: { code: 'new Worker(' },
    handler(code) {
      const imports: string[] = [];
      const rest = code.replace(NEW_WORKER, (_, path: string) => {
        imports.push(`import InlineWorker${imports.length} from '${path}?worker&inline';`);
        return `new InlineWorker${imports.length - 1}()`;
      });
      return imports.join('') + rest;
    },
  },
};

/** It takes the icon and the licences from the built site, and leaves a copy there to be downloaded. */
export function oneFile(site: string): Plugin[] {
  const fromSite = (name: string): Buffer => readFileSync(join(site, name));
  const fold: Plugin = {
    name: 'one-file',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const parts = new Map(
          Object.values(bundle).map((part) => [part.fileName, String(part.type === 'chunk' ? part.code : part.source)]),
        );
        const take = (name: string): string => {
          const text = parts.get(name) ?? this.error(`${name} was not built`);
          parts.delete(name);
          return text;
        };
        const [script, style] = [
          /<script type="module"[^>]* src="\.\/(.*?)"><\/script>/,
          /<link rel="stylesheet"[^>]* href="\.\/(.*?)">/,
        ];
        const page = take('index.html');
        const code = safeInHtml(take(script.exec(page)?.[1] ?? 'the script'));
        const html = page
          .replace(/"\.?\/icon\.svg"/, `"${dataUrl('image/svg+xml', fromSite('icon.svg'))}"`)
          .replace(`"${LICENCES}"`, `"${dataUrl('text/plain;charset=utf-8', fromSite(LICENCES))}"`)
          .replace(script, '')
          .replace(style, (_tag, name: string) => `<style>${take(name)}</style>`)
          .replace('</body>', () => `<script type="module">${code}</script></body>`);
        if (parts.size > 0) this.error(`${[...parts.keys()].join(', ')} would be left outside ${ONE_FILE}`);
        for (const folder of [dirname(site), site]) writeFileSync(join(folder, ONE_FILE), html);
      },
    },
  };
  return [inlineWorkers, fold];
}
