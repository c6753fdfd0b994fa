import { useEffect, useState } from 'react';
import { pickFile } from '../actions/files/pick-file';
import { goToTeletype } from '../actions/typing';
import { CompanionButton } from '../companion/CompanionButton';
import { usePreferences } from '../state/preferences';
import { isNarrow } from '../state/screen';
import { openDialog, openPanel, useView, type PanelName } from '../state/view-store';
import { project } from './projector';
import { SpeedControl } from './SpeedControl';
import './toolbar.css';
import { WorkButton } from './WorkButton';

const PANELS: [PanelName, string][] = [
  ['lessons', 'Lessons'],
  ['library', 'Library'],
  ['workbench', 'Workbench'],
];

function useHelpKey(): void {
  useEffect(() => {
    const onKey = ({ key, target, defaultPrevented }: KeyboardEvent): void => {
      const typing = target instanceof Element && target.closest('input, textarea, [contenteditable]');
      if (key === '?' && !typing && !defaultPrevented) openDialog('help');
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);
}

export function Toolbar() {
  const muted = usePreferences((state) => state.muted);
  const panel = useView((state) => state.panel);
  const projecting = useView((state) => state.projecting);
  const pointsAtSpeed = useView((state) => state.pointed.includes('SPEED'));
  const [toolsShown, showTools] = useState(false);
  useHelpKey();
  return (
    <header className="toolbar">
      <button className="skip-link" onClick={goToTeletype}>
        Go to the Teletype
      </button>
      <h1>
        pdp<b>15</b> <span>panel</span>
      </h1>
      <nav aria-label="Panels">
        {PANELS.map(([name, label]) => (
          <button
            key={name}
            className="quiet"
            aria-pressed={panel === name}
            onClick={() => openPanel(panel === name ? undefined : name)}
          >
            {label}
          </button>
        ))}
      </nav>
      <WorkButton />
      <button
        className="quiet more"
        aria-label="More"
        aria-expanded={toolsShown}
        data-control={pointsAtSpeed && isNarrow() && !toolsShown ? 'Speed' : undefined}
        onClick={() => showTools(!toolsShown)}
      >
        ☰
      </button>
      <div
        className="tools"
        onClick={({ target }) => target instanceof HTMLButtonElement && showTools(false)}
        onChange={() => showTools(false)}
      >
        <CompanionButton />
        <SpeedControl />
        <button className="quiet" onClick={pickFile}>
          Open a file
        </button>
        <button className="quiet" onClick={() => openDialog('machine')}>
          Machine
        </button>
        <button className="quiet" onClick={() => openDialog('share')}>
          Share
        </button>
        <button className="quiet" aria-pressed={projecting} onClick={() => project(!projecting)}>
          Projector
        </button>
        <button className="quiet" aria-pressed={muted} onClick={() => usePreferences.setState({ muted: !muted })}>
          Mute
        </button>
        <button className="quiet" aria-label="Help" onClick={() => openDialog('help')}>
          ?
        </button>
      </div>
    </header>
  );
}
