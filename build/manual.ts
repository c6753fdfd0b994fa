// `import page from './name.md?manual'` gives a page of docs/ as HTML, for Help.
import { readFileSync } from 'node:fs';
import { Marked } from 'marked';
import type { Plugin } from 'vite';

/** As GitHub makes them, so that one link serves both. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Links between pages are left to the view, which has no address for them. */
const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      const level = depth + 2;
      return `<h${level} tabindex="-1" data-anchor="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${level}>`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      if (/^https?:/.test(href)) return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${text}</a>`;
      const [, page, anchor = ''] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? [];
      if (page === 'development' || !(page ?? anchor)) return text;
      return `<a href="#" data-page="${page ?? ''}" data-to="${escaped(anchor)}">${text}</a>`;
    },
    html: ({ text }) => escaped(text),
    image: () => '',
  },
});

export const manual: Plugin = {
  name: 'manual',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.md?manual')) return null;
    const path = id.slice(0, -'?manual'.length);
    this.addWatchFile(path);
    const text = readFileSync(path, 'utf8');
    // What scrolls sideways must be reachable by the keyboard.
    const html = markdown.parse(text, { async: false }).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
    return `export default ${JSON.stringify({ title: /^# (.*)/.exec(text)?.[1], html })}`;
  },
};
