import { Suspense, lazy } from 'react';
import './app.css';
import { explainsChildren } from './common/explained';
import { Notices } from './common/Notices';
import { Console } from './console/Console';
import { DeviceBay } from './devices/DeviceBay';
import { FileDrop } from './files/FileDrop';
import { ExplanationLine } from './readouts/ExplanationLine';
import { Readouts } from './readouts/Readouts';
import { StatusBits } from './readouts/StatusBits';
import { useMachine } from './state/machine-store';
import { useView } from './state/view-store';
import { TapeStation } from './tape/TapeStation';
import { Teletype } from './teletype/Teletype';
import { Toolbar } from './toolbar/Toolbar';
import { Welcome } from './welcome/Welcome';

const MachineDialog = lazy(() => import('./machine/MachineDialog'));
const HelpDialog = lazy(() => import('./welcome/HelpDialog'));
const Workbench = lazy(() => import('./workbench/Workbench'));
const PANELS = { workbench: <Workbench /> };
const DIALOGS = { machine: <MachineDialog />, help: <HelpDialog /> };

function OpenDialog() {
  const name = useView((state) => state.dialog);
  return <Suspense>{name && DIALOGS[name]}</Suspense>;
}

function OpenPanel() {
  const name = useView((state) => state.panel);
  return <Suspense>{name && PANELS[name]}</Suspense>;
}

export function App() {
  const ready = useMachine((state) => state.ready);
  return (
    <div className="app" data-ready={ready} {...explainsChildren}>
      <Toolbar />
      <main>
        <div className="machine-room">
          <Console />
          <Readouts />
          <StatusBits />
          <ExplanationLine />
          <div className="peripherals">
            <Teletype>
              <Welcome />
            </Teletype>
            <TapeStation />
          </div>
          <DeviceBay />
        </div>
        <OpenPanel />
      </main>
      <OpenDialog />
      <Notices />
      <FileDrop />
    </div>
  );
}
