import { useEffect, useState } from 'react';
import { explained } from '../common/explained';
import { useKeeping } from '../state/keeping-store';
import { openDialog } from '../state/view-store';

/** Most writes end sooner, and the label must not blink at every key. */
const SLOW_WRITE_MS = 400;

const STATES = {
  kept: { label: '✓ kept', text: 'Your machines, sources and lessons are kept in this browser.' },
  // A wider label could wrap the toolbar, and move the switches under a finger.
  slow: { label: 'storing', text: 'Your last change is still being stored. Wait for the tick before you leave.' },
  failing: { label: '⚠ not kept', text: 'Not being kept.' },
};

function useIsSlow(storing: boolean): boolean {
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    if (!storing) return;
    const timer = setTimeout(() => setIsSlow(true), SLOW_WRITE_MS);
    return () => {
      clearTimeout(timer);
      setIsSlow(false);
    };
  }, [storing]);
  return isSlow;
}

export function WorkButton() {
  const trouble = useKeeping((state) => state.trouble);
  const storing = useKeeping((state) => state.storing);
  const isSlow = useIsSlow(storing);
  const state = trouble ? 'failing' : isSlow ? 'slow' : 'kept';
  const { label, text } = STATES[state];
  return (
    <button
      className="quiet work-button"
      aria-label="My work"
      data-storing={storing}
      onClick={() => openDialog('work')}
      {...explained('My work', trouble ? `${text} ${trouble}` : text)}
    >
      <span>My work</span> <small className={`keeping ${state}`}>{label}</small>
    </button>
  );
}
