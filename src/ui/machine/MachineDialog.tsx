import { Dialog } from '../common/Dialog';
import { openDialog } from '../state/view-store';
import { Configuration } from './Configuration';
import { Faults } from './Faults';
import './machine.css';
import { SavedMachines } from './SavedMachines';

export default function MachineDialog() {
  return (
    <Dialog title="Machine" onClose={() => openDialog(undefined)} wide>
      <div className="stack roomy">
        <Configuration />
        <Faults />
        <SavedMachines />
      </div>
    </Dialog>
  );
}
