import { Suspense, lazy } from 'react';
import './app.css';
import { explainsChildren } from './common/explained';
import { Notices } from './common/Notices';
import { Console } from './console/Console';
import { FileDrop } from './files/FileDrop';
import { ExplanationLine } from './readouts/ExplanationLine';
import { Readouts } from './readouts/Readouts';
import { StatusBits } from './readouts/StatusBits';
import { useView } from './state/view-store';
import { TapeStation } from './tape/TapeStation';
import { Teletype } from './teletype/Teletype';
import { Toolbar } from './toolbar/Toolbar';
import { Welcome } from './welcome/Welcome';

const DIALOGS = {
  machine: lazy(() => import('./machine/MachineDialog')),
  help: lazy(() => import('./welcome/HelpDialog')),
};

function OpenDialog() {
  const name = useView((state) => state.dialog);
  const Chosen = name && DIALOGS[name];
  return <Suspense>{Chosen && <Chosen />}</Suspense>;
}

export function App() {
  return (
    <div className="app" {...explainsChildren}>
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
        </div>
      </main>
      <OpenDialog />
      <Notices />
      <FileDrop />
    </div>
  );
}
