import { memo, type ReactNode } from 'react';
import { CARD_COLUMNS, CARD_ROWS, cardText, holeAt } from '../../../media/laboratory/card-code';

// A card's own measures, in thousandths of an inch.
const [WIDTH, HEIGHT] = [7375, 3250];
const PITCH = 87;
const columnX = (column: number): number => 251 + PITCH * column;
const rowY = (row: number): number => 250 * (CARD_ROWS.indexOf(row) + 1) + 40;
const EVERY_COLUMN = Array.from({ length: CARD_COLUMNS }, (_, column) => columnX(column)).join(' ');
const OUTLINE = `M200 0H${WIDTH - 120}q120 0 120 120V${HEIGHT - 120}q0 120 -120 120H120q-120 0 -120 -120V340Z`;

const PrintedDigits = memo(function PrintedDigits() {
  return CARD_ROWS.slice(2).map((row) => (
    <text key={row} className="digits" x={EVERY_COLUMN} y={rowY(row) + 38}>
      {String(row).repeat(CARD_COLUMNS)}
    </text>
  ));
});

export function ReadingLight({ column }: { column: number }) {
  return <rect className="reading" x={columnX(column) - PITCH / 2} width={PITCH} height={HEIGHT} />;
}

export function PunchedCard({ card, name, children }: { card: Int32Array; name: string; children: ReactNode }) {
  const text = cardText(card);
  const holes = Array.from(card, (punched, column) =>
    CARD_ROWS.filter((row) => punched & holeAt(row)).map(
      (row) => `M${columnX(column) - 30} ${rowY(row) - 65}h60v130h-60z`,
    ),
  );
  return (
    <svg
      className="punched-card"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${name}: ${text || 'blank'}`}
    >
      <path className="stock" d={OUTLINE} />
      <PrintedDigits />
      <text className="legend" x={EVERY_COLUMN} y={175}>
        {text}
      </text>
      <path className="holes" d={holes.flat().join('')} />
      {children}
    </svg>
  );
}
