import { memo, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { LAYER_BREAK } from '../../media/paper';
import { paperOn, type Sheet } from '../state/paper-store';

function Line({ ink }: { ink: string }) {
  const [first, ...overprinted] = ink.split(LAYER_BREAK);
  return (
    <div>
      {overprinted.map((layer, n) => (
        <span key={n} className="overprint" data-ink={layer} />
      ))}
      {`${first}\n`}
    </div>
  );
}

const SheetOfPaper = memo(function SheetOfPaper({ sheet }: { sheet: Sheet }) {
  return (
    <div className="sheet">
      {sheet.lines.map((ink, n) => (
        <Line key={n} ink={ink} />
      ))}
    </div>
  );
});

export function PaperRoll({ line }: { line: number }) {
  const { sheets, column } = useStore(paperOn(line));
  const roll = useRef<HTMLDivElement>(null);
  const following = useRef(true);

  useLayoutEffect(() => {
    if (following.current && roll.current) roll.current.scrollTop = roll.current.scrollHeight;
  });

  return (
    <div
      ref={roll}
      className="paper"
      role="log"
      aria-label={line === 0 ? 'Teletype paper' : `TTY${line} paper`}
      // PaperAnnouncer speaks whole phrases; a live log would repeat the line for every character.
      aria-live="off"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
        following.current = scrollHeight - scrollTop - clientHeight < 40;
      }}
      onKeyDown={({ key, ctrlKey, metaKey }) => (following.current ||= key.length === 1 && !ctrlKey && !metaKey)}
    >
      <div className="printed">
        {sheets.map((sheet) => (
          <SheetOfPaper key={sheet.first} sheet={sheet} />
        ))}
        <span className="carriage" style={{ left: `${column}ch` }} />
      </div>
    </div>
  );
}
