// Machines in IndexedDB. Each tab writes only to a slot that it holds, so no tab can spoil another's machine.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { StoredMachine } from './messages';

const DATABASE = 'pdp15-panel';
/** How long a reloaded page waits for its former self to let go. */
const HANDOVER_MS = 1000;

interface Entry extends StoredMachine {
  /** Rises with each write. Where there are no locks, a surprise here shows that another tab has written. */
  revision: number;
}

interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  machines: { key: string; value: unknown };
}

const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;

/** Gives the function that lets the lock go, or undefined if another tab has it. */
function lock(id: string, patience: number): Promise<(() => void) | undefined> {
  if (typeof navigator === 'undefined' || !('locks' in navigator)) return Promise.resolve(() => undefined);
  const options = patience > 0 ? { signal: AbortSignal.timeout(patience) } : { ifAvailable: true };
  return new Promise((resolve) => {
    const hold = (granted: Lock | null) => (granted ? new Promise<void>(resolve) : resolve(undefined));
    navigator.locks.request(`${DATABASE} ${id}`, options, hold).catch(() => resolve(undefined));
  });
}

export class MachineStorage {
  slot = '';
  private revision = 0;
  private unlock: (() => void) | undefined;

  private constructor(private readonly database: IDBPDatabase<Schema>) {}

  static async open(): Promise<MachineStorage> {
    const database = await openDB<Schema>(DATABASE, 1, {
      upgrade(created) {
        created.createObjectStore('entries', { keyPath: 'id' });
        created.createObjectStore('machines');
      },
      // A newer release in another tab must be able to upgrade.
      blocking: () => database.close(),
    });
    return new MachineStorage(database);
  }

  /** Newest first. */
  async list(): Promise<Entry[]> {
    return (await this.database.getAll('entries')).sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Reads the wanted machine, or else the newest. If another tab holds it, this tab gets a copy. */
  async load(wanted: string | null): Promise<{ record: unknown; copied: boolean } | undefined> {
    const entries = await this.list();
    const id = (entries.find((entry) => entry.id === wanted) ?? entries.at(0))?.id;
    this.unlock?.();
    this.unlock = id === undefined ? undefined : await lock(id, id === wanted ? HANDOVER_MS : 0);
    const copied = !this.unlock;
    if (copied) await this.takeNewSlot();
    if (id === undefined) return undefined;

    const reading = this.database.transaction(['entries', 'machines']);
    const [entry, record] = await Promise.all([
      reading.objectStore('entries').get(id),
      reading.objectStore('machines').get(id),
    ]);
    if (!copied) Object.assign(this, { slot: id, revision: entry?.revision ?? 0 });
    return { record, copied };
  }

  /** Leaves the present slot as it is. */
  async takeNewSlot(): Promise<void> {
    this.unlock?.();
    this.slot = newId();
    this.revision = 0;
    this.unlock = await lock(this.slot, 0);
  }

  /** One transaction, so that a crash leaves either the old machine or the new. */
  async store(record: unknown, description: string): Promise<void> {
    const writing = this.database.transaction(['entries', 'machines'], 'readwrite');
    const entries = writing.objectStore('entries');
    const write = async (): Promise<boolean> => {
      const found = await entries.get(this.slot);
      if (found && found.revision !== this.revision) return false;
      await Promise.all([
        writing.objectStore('machines').put(record, this.slot),
        entries.put({ id: this.slot, savedAt: Date.now(), description, revision: this.revision + 1 }),
      ]);
      return true;
    };
    const [written] = await Promise.all([write(), writing.done]);
    if (written) {
      this.revision++;
    } else {
      await this.takeNewSlot();
      await this.store(record, description);
    }
  }

  /** False if another tab is using it. */
  async remove(id: string): Promise<boolean> {
    const unlock = await lock(id, 0);
    if (!unlock) return false;
    await this.database.delete('entries', id);
    await this.database.delete('machines', id);
    unlock();
    return true;
  }
}
