import { STANDARD_CONFIG } from '../../machine/config';
import { pickFile } from '../actions/files/pick-file';
import { useMachineRows, type Row } from '../actions/work/rows';
import { saveMachineFile } from '../actions/work/save-files';
import { request } from '../state/connection';
import { complain } from '../state/notices';
import { openDialog } from '../state/view-store';

const close = (): void => openDialog(undefined);

/** The way back from New machine, a lesson or a link. My work lists the others. */
function LastSetAside({ name, open }: Row) {
  return (
    <section className="row" aria-label="Stored machines">
      <span>
        Last set aside: <b>{name}</b>
      </span>
      <button onClick={() => void open().then(close, complain(`${name} cannot be opened`))}>Open</button>
    </section>
  );
}

export default function SavedMachines() {
  const last = useMachineRows().find(({ inUse, deletedAt }) => !inUse && !deletedAt);
  return (
    <section className="stack" aria-label="Saving">
      <h3>Save and restore</h3>
      <div className="row">
        <button onClick={() => void saveMachineFile('shown').catch(complain('The machine cannot be saved'))}>
          Save to a file
        </button>
        <button
          onClick={() => {
            close();
            pickFile();
          }}
        >
          Open a saved machine
        </button>
        <button
          onClick={() => void request('newMachine', STANDARD_CONFIG).then(close, complain('No new machine was made'))}
        >
          New machine
        </button>
        <button onClick={() => openDialog('work')}>All my work</button>
      </div>
      {last && <LastSetAside {...last} />}
    </section>
  );
}
