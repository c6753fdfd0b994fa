import type { ReactNode } from 'react';
import '../parts.css';

/** Fills the stage's box. The bar leaves the top right corner to the stage. */
export function PaneFrame({ bar, children }: { bar: ReactNode; children: ReactNode }) {
  return (
    <div className="bench-pane">
      {bar && <div className="bench-bar">{bar}</div>}
      {children}
    </div>
  );
}
