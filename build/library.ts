// `import program from './name.mac?program'` assembles the source with our own assembler. So do `?heading` and `?whole`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport, type Plugin } from 'vite';

type Builder = typeof import('../src/library/build-program');

const LIBRARY = join(import.meta.dirname, '../src/library');

/** One for the page, the worker and the command, since it remembers what it has assembled. */
let builder: Promise<{ module: Builder }> | undefined;

export const macro15 = (): Plugin => ({
  name: 'macro-15',
  enforce: 'pre',
  load: {
    filter: { id: /\?(heading|program|whole)$/ },
    async handler(id) {
      const [, path, form] = /\/src\/library\/(.*)\?(.*)$/.exec(id) ?? [];
      if (!path) return null;
      const read = (name: string): string | undefined => {
        const file = join(LIBRARY, name);
        if (!existsSync(file)) return undefined;
        this.addWatchFile(file);
        return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
      };
      builder ??= runnerImport<Builder>(join(LIBRARY, 'build-program.ts'));
      const forms = (await builder).module.buildForms(path, read);
      return `export default ${JSON.stringify(forms[form as keyof typeof forms])}`;
    },
  },
});
