import type { ReactNode } from 'react';
import { Dialog } from '../common/Dialog';
import { openDialog } from '../state/view-store';
import { Configuration } from './Configuration';
import { Faults } from './Faults';
import './machine.css';

export default function MachineDialog({ children }: { children: ReactNode }) {
  return (
    <Dialog title="Machine" onClose={() => openDialog(undefined)} wide>
      <div className="stack roomy">
        <Configuration />
        {children}
        <Faults />
      </div>
    </Dialog>
  );
}
