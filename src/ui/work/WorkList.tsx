import { useId, useState } from 'react';
import { DAY_MS, GRACE_DAYS, LONGEST_NAME } from '../../keeping/item';
import { counted } from '../../media/phrases';
import type { Row } from '../actions/work/rows';
import { complain } from '../state/notices';
import { openDialog } from '../state/view-store';
import './work.css';

const dateOf = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function sizeOf(bytes: number): string {
  if (bytes < 1 << 10) return counted(bytes, 'byte');
  return bytes < 1 << 20 ? `${Math.round(bytes / (1 << 10))} KB` : `${(bytes / (1 << 20)).toFixed(1)} MB`;
}

const daysLeft = (deletedAt: number): number => Math.ceil(GRACE_DAYS - (Date.now() - deletedAt) / DAY_MS);

function NameField({ name, onDone }: { name: string; onDone: (name: string) => void }) {
  return (
    <input
      aria-label="New name"
      autoFocus
      defaultValue={name}
      maxLength={LONGEST_NAME}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => onDone(target.value.trim() || name)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        // Escape would also close the dialog.
        event.preventDefault();
        if (event.key === 'Escape') event.currentTarget.value = name;
        event.currentTarget.closest('li')?.querySelector('button')?.focus();
      }}
    />
  );
}

function WorkRow({ row }: { row: Row }) {
  const [renaming, setRenaming] = useState(false);
  const label = useId();
  const { name, deletedAt } = row;
  const attempt = (what: string, action: () => unknown): void =>
    void Promise.resolve()
      .then(action)
      .catch(complain(`${name} cannot be ${what}`));
  // The second click of a double-click would fall on whichever row has moved up.
  const button = (text: string, what: string, action: () => unknown) => (
    <button className="quiet" aria-describedby={label} onClick={({ detail }) => detail < 2 && attempt(what, action)}>
      {text}
    </button>
  );

  function rename(to: string): void {
    setRenaming(false);
    if (to !== name) attempt('renamed', () => row.rename(to));
  }

  return (
    <li aria-label={name}>
      <div id={label} className="work-name">
        {renaming ? <NameField name={name} onDone={rename} /> : <b>{name}</b>}
        <small>
          {dateOf(row.usedAt)} · {sizeOf(row.bytes)}
          {row.inUse && ' · in use'}
          {deletedAt !== undefined && ` · ${counted(daysLeft(deletedAt), 'day')} left`}
          {row.notKept && <span className="keeping failing"> · not kept</span>}
        </small>
      </div>
      {deletedAt === undefined ? (
        <div>
          {!row.inUse && button('Open', 'opened', () => row.open().then(() => openDialog(undefined)))}
          {button('Rename', 'renamed', () => setRenaming(true))}
          {button('Save', 'saved', row.save)}
          {!row.inUse && button('Delete', 'deleted', row.delete)}
        </div>
      ) : (
        <div>
          {button('Bring back', 'brought back', row.bringBack)}
          {button('Erase', 'erased', row.delete)}
        </div>
      )}
    </li>
  );
}

export function WorkList({ title, rows, whenEmpty }: { title: string; rows: Row[]; whenEmpty?: string }) {
  return (
    <section className="work-list" aria-label={title}>
      <h3>{title}</h3>
      {rows.length === 0 && <small>{whenEmpty}</small>}
      <ul className="plain">
        {rows.map((row) => (
          <WorkRow key={row.id} row={row} />
        ))}
      </ul>
    </section>
  );
}
