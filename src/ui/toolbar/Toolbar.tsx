import { pickFile } from '../files/FileDrop';
import { usePreferences } from '../state/preferences';
import { openDialog, openPanel, useView, type PanelName } from '../state/view-store';
import { focusTeletype } from '../teletype/keys';
import { StarterButtons } from '../welcome/Welcome';
import { SpeedControl } from './SpeedControl';

function PanelButton({ name, label }: { name: PanelName; label: string }) {
  const open = useView((state) => state.panel === name);
  return (
    <button className="quiet" aria-pressed={open} onClick={() => openPanel(open ? undefined : name)}>
      {label}
    </button>
  );
}

export function Toolbar() {
  const muted = usePreferences((state) => state.muted);
  return (
    <header className="toolbar">
      <button className="skip-link" onClick={focusTeletype}>
        Go to the Teletype
      </button>
      <h1>
        pdp<b>15</b> <span>panel</span>
      </h1>
      <nav aria-label="Programs">
        <StarterButtons />
      </nav>
      <span className="spacer" />
      <PanelButton name="workbench" label="Workbench" />
      <SpeedControl />
      <button className="quiet" onClick={pickFile}>
        Open a file
      </button>
      <button className="quiet" onClick={() => openDialog('machine')}>
        Machine
      </button>
      <button className="quiet" aria-pressed={muted} onClick={() => usePreferences.setState({ muted: !muted })}>
        Mute
      </button>
      <button className="quiet" aria-label="Help" onClick={() => openDialog('help')}>
        ?
      </button>
    </header>
  );
}
