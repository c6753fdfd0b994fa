// Machines in IndexedDB. Each tab writes only to a slot that it holds, so no tab can spoil another's machine.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { StoredMachine } from './messages';
import { planWrite, replaceChunks, type ChunkNumbers } from './stored-chunks';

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
  chunks: { key: [slot: string, number: number]; value: Uint8Array };
}

const STORES = ['entries', 'machines', 'chunks'] as const;
const chunksOf = (slot: string): IDBKeyRange => IDBKeyRange.bound([slot, 0], [slot, Infinity]);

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
  /** The chunks that this slot holds. */
  private chunks: ChunkNumbers = new Map();
  private unlock: (() => void) | undefined;

  private constructor(private readonly database: IDBPDatabase<Schema>) {}

  static async open(): Promise<MachineStorage> {
    const database = await openDB<Schema>(DATABASE, 1, {
      upgrade(created) {
        created.createObjectStore('entries', { keyPath: 'id' });
        created.createObjectStore('machines');
        created.createObjectStore('chunks');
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

    const reading = this.database.transaction(STORES);
    const [entry, record, keys, chunks] = await Promise.all([
      reading.objectStore('entries').get(id),
      reading.objectStore('machines').get(id),
      reading.objectStore('chunks').getAllKeys(chunksOf(id)),
      reading.objectStore('chunks').getAll(chunksOf(id)),
    ]);
    if (!copied) {
      Object.assign(this, { slot: id, revision: entry?.revision ?? 0 });
      this.chunks = new Map(chunks.map((chunk, n) => [chunk, keys[n][1]]));
    }
    const byNumber = new Map<unknown, Uint8Array>(chunks.map((chunk, n) => [keys[n][1], chunk]));
    return { record: replaceChunks(record, (number) => byNumber.get(number)), copied };
  }

  /** Leaves the present slot as it is. */
  async takeNewSlot(): Promise<void> {
    this.unlock?.();
    this.slot = newId();
    this.revision = 0;
    this.chunks = new Map();
    this.unlock = await lock(this.slot, 0);
  }

  /** One transaction, so that a crash leaves either the old machine or the new. */
  async store(record: unknown, description: string): Promise<void> {
    const { numbered, kept, added, dropped } = planWrite(record, this.chunks);
    const writing = this.database.transaction(STORES, 'readwrite');
    const chunks = writing.objectStore('chunks');
    const entries = writing.objectStore('entries');
    const write = async (): Promise<boolean> => {
      const found = await entries.get(this.slot);
      // A slot that another tab has deleted has lost its chunks too.
      if ((found?.revision ?? 0) !== this.revision) return false;
      const requests: Promise<unknown>[] = [];
      try {
        for (const number of dropped) requests.push(chunks.delete([this.slot, number]));
        for (const [chunk, number] of added) requests.push(chunks.put(chunk, [this.slot, number]));
        requests.push(writing.objectStore('machines').put(numbered, this.slot));
        requests.push(entries.put({ id: this.slot, savedAt: Date.now(), description, revision: this.revision + 1 }));
      } catch (error) {
        // Left alone, the requests made so far would be committed without the rest.
        void Promise.allSettled(requests);
        writing.abort();
        throw error;
      }
      await Promise.all(requests);
      return true;
    };
    const [written] = await Promise.all([write(), writing.done]);
    if (written) {
      this.revision++;
      this.chunks = kept;
    } else {
      await this.takeNewSlot();
      await this.store(record, description);
    }
  }

  /** False if another tab is using it. */
  async remove(id: string): Promise<boolean> {
    const unlock = await lock(id, 0);
    if (!unlock) return false;
    const removing = this.database.transaction(STORES, 'readwrite');
    await Promise.all([
      removing.objectStore('entries').delete(id),
      removing.objectStore('machines').delete(id),
      removing.objectStore('chunks').delete(chunksOf(id)),
      removing.done,
    ]).finally(unlock);
    return true;
  }
}
