// The users' pages of docs/, which are part of the build and so need no network.
import { Fragment, useEffect, useRef, type MouseEvent } from 'react';
import { Dialog } from '../common/Dialog';
import { openDialog, openManual, useView } from '../state/view-store';
import './manual.css';

const files = import.meta.glob<{ title: string; html: string }>(['../../../docs/*.md', '!**/development.md'], {
  query: '?manual',
  import: 'default',
  eager: true,
});
const PAGES = new Map(Object.entries(files).map(([path, page]) => [path.replace(/^.*\/|\.md$/g, ''), page]));
const PLACED = {
  'Using it': ['page', 'console', 'tapes', 'library', 'formats'],
  Teaching: ['teaching', 'lessons', 'exercises', 'browsers'],
  Programming: ['workbench', 'assembler', 'focal', 'compact', 'systems', 'scripts'],
};
const PARTS = {
  ...PLACED,
  'The machine': [...new Set(['machine', 'devices', 'laboratory', ...PAGES.keys()])].filter(
    (name) => !Object.values(PLACED).flat().includes(name),
  ),
};

export default function ManualDialog() {
  const place = useView((state) => state.manual);
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    const headings = [...(article.current?.querySelectorAll<HTMLElement>('[data-anchor]') ?? [])];
    const heading = headings.find(({ dataset }) => dataset.anchor === place.anchor);
    heading?.focus({ preventScroll: true });
    if (heading) heading.scrollIntoView();
    else article.current?.closest('.dialog-body')?.scrollTo({ top: 0 });
  }, [place]);

  function follow(event: MouseEvent): void {
    const link = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-page]') : null;
    if (!link) return;
    event.preventDefault();
    openManual(link.dataset.page || place.page, link.dataset.to || link.dataset.page);
  }

  return (
    <Dialog title="Manual" onClose={() => openDialog(undefined)} wide>
      <div className="manual">
        <nav aria-label="Pages of the manual">
          {Object.entries(PARTS).map(([part, names]) => (
            <Fragment key={part}>
              <small>{part}</small>
              {names.map((name) => (
                <button
                  key={name}
                  className="quiet"
                  aria-pressed={name === place.page}
                  onClick={() => openManual(name)}
                >
                  {PAGES.get(name)?.title}
                </button>
              ))}
            </Fragment>
          ))}
        </nav>
        {/* It is our own text, made into HTML by the build. */}
        <article
          ref={article}
          onClick={follow}
          dangerouslySetInnerHTML={{ __html: PAGES.get(place.page)?.html ?? '' }}
        />
      </div>
    </Dialog>
  );
}
