import { memo, type CSSProperties } from 'react';
import { useStore } from 'zustand';
import { COLUMNS, LAYER_BREAK } from '../../media/paper';
import { paperOn, type Sheet } from '../state/paper-store';
import { useFollowing } from '../common/use-following';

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

/** A few widths only, so that the type does not change size with every letter. */
const WIDTHS = [36, 52];

function columnsUsed(sheets: Sheet[], column: number): number {
  if (sheets.length !== 1) return COLUMNS;
  const longest = Math.max(column + 1, ...sheets[0].lines.map(({ length }) => length));
  return WIDTHS.find((width) => longest <= width) ?? COLUMNS;
}

export function PaperRoll({ line }: { line: number }) {
  const { sheets, column } = useStore(paperOn(line));
  const { roll, onScroll, follow } = useFollowing();

  return (
    <div
      ref={roll}
      className="paper"
      style={{ '--columns': columnsUsed(sheets, column) } as CSSProperties}
      role="log"
      aria-label={line === 0 ? 'Teletype paper' : `TTY${line} paper`}
      // PaperAnnouncer speaks whole phrases; a live log would repeat the line for every character.
      aria-live="off"
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={({ key, ctrlKey, metaKey }) => key.length === 1 && !ctrlKey && !metaKey && follow()}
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
