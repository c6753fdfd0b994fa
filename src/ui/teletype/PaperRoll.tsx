import { memo, useLayoutEffect, useRef } from 'react';
import { LAYER_BREAK } from '../../media/paper';
import { usePaper, type Sheet } from '../state/paper-store';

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

export function PaperRoll() {
  const { sheets, column } = usePaper();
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
      aria-label="Teletype paper"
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
