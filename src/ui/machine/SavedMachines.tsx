import { useEffect, useState } from 'react';
import { STANDARD_CONFIG } from '../../machine/config';
import type { StoredMachine } from '../../worker/messages';
import { download } from '../files/download';
import { pickFile } from '../files/FileDrop';
import { request } from '../state/connection';
import { complain } from '../state/notices';
import { openDialog } from '../state/view-store';

export const saveMachineFile = (): void =>
  void request('saveFile', null).then(
    (file) => download('machine.pdp15', file),
    complain('The machine cannot be saved'),
  );

const close = (): void => openDialog(undefined);

function Stored({ id, savedAt, description, onGone }: StoredMachine & { onGone: () => void }) {
  const [sure, setSure] = useState(false);
  const remove = (): void => void request('deleteStored', id).then(onGone, complain('That machine cannot be deleted'));
  return (
    <li className="row">
      <span className="spacer">
        {description} <small>{new Date(savedAt).toLocaleString()}</small>
      </span>
      <button onClick={() => void request('openStored', id).then(close, complain('That machine cannot be opened'))}>
        Open
      </button>
      <button onClick={() => (sure ? remove() : setSure(true))} onBlur={() => setSure(false)}>
        {sure ? 'Delete for good' : 'Delete'}
      </button>
    </li>
  );
}

export function SavedMachines() {
  const [stored, setStored] = useState<StoredMachine[]>([]);
  useEffect(() => {
    request('listStored', null).then(setStored, complain('The stored machines cannot be listed'));
  }, []);
  return (
    <section className="stack" aria-label="Saving">
      <h3>Save and restore</h3>
      <div className="row">
        <button onClick={saveMachineFile}>Save to a file</button>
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
        <small>This browser keeps the machine by itself, and any that you set aside.</small>
      </div>
      {stored.length > 0 && (
        <>
          <h3>Stored machines</h3>
          <ul className="stack plain">
            {stored.map((one) => (
              <Stored key={one.id} {...one} onGone={() => setStored(stored.filter((other) => other !== one))} />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
