// Tells a screen reader what has been printed, whenever the printer pauses.
import { useEffect, useState } from 'react';
import { paperText } from '../../media/paper';
import { paperOn } from '../state/paper-store';

const PAUSE_MS = 700;
const MOST_SPOKEN = 600;

function paperEnd(teletype: number): { line: number; column: number } {
  const { first, lines } = paperOn(teletype).getState().sheets.at(-1) ?? { first: 0, lines: [''] };
  return { line: first + lines.length - 1, column: paperText(lines.slice(-1)).length };
}

export function PaperAnnouncer({ teletype }: { teletype: number }) {
  const [phrase, setPhrase] = useState('');
  useEffect(() => {
    let spoken = paperEnd(teletype);
    let pause: ReturnType<typeof setTimeout> | undefined;
    const speak = (): void => {
      const sheets = paperOn(teletype).getState().sheets.slice(-2);
      const lines = sheets.flatMap((sheet) => sheet.lines).slice(Math.max(0, spoken.line - sheets[0].first));
      setPhrase(paperText(lines).slice(spoken.column).slice(-MOST_SPOKEN));
      spoken = paperEnd(teletype);
    };
    const unsubscribe = paperOn(teletype).subscribe(() => {
      clearTimeout(pause);
      pause = setTimeout(speak, PAUSE_MS);
    });
    return () => {
      clearTimeout(pause);
      unsubscribe();
    };
  }, [teletype]);
  return (
    <p className="visually-hidden" aria-live="polite">
      {phrase}
    </p>
  );
}
