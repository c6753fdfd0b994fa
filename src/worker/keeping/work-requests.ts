// What My work asks of the stored machines.
import { InputError, messageOf } from '../../isa/input-error';
import { DAY_MS, hasExpired, type Item } from '../../keeping/item';
import { packWork, type Work, type Writings } from '../../keeping/pack-work';
import { AtRisk, secure, type Topic } from '../../keeping/rule';
import { troubleWith } from '../../keeping/trouble';
import { Machine } from '../../machine/machine';
import { stateFromRecord } from '../../machine/machine-record';
import { packMachine } from '../../machine/pack-machine';
import { machineFrom } from '../../machine/saved-state';
import { MAX_FILE_BYTES } from '../../media/files/file';
import type { LiveMachine } from '../live-machine';
import type { ArgumentOf, Handlers } from '../messages';
import { fetched } from '../parts';
import { describe, ownWork } from './custody';
import type { Entry } from './database';
import type { Keeper, Kept } from './keeper';
import { holdSlot } from './slot';

export interface StoredMachine extends Item {
  /** It is this tab's. */
  inUse: boolean;
}

export interface Restored extends Writings {
  machines: number;
  /** Each part that was not restored, with its cause. */
  failures: string[];
}

export interface WorkRequests {
  listStored: (_: null) => StoredMachine[];
  renameStored: (change: { id: string; name: string }) => void;
  /** True if it can be brought back. */
  deleteStored: (deletion: { id: string; forGood: boolean }) => boolean;
  bringBack: (id: string) => void;
  storedFile: (id: string) => Uint8Array;
  workFile: (writings: Writings) => { bytes: Uint8Array; failures: string[] };
  restoreWork: (file: Uint8Array) => Restored;
}

/** Room in a work file for the texts and the zip's own directory. */
const MACHINES_ROOM = MAX_FILE_BYTES - (12 << 20);

const nameOf = ({ name, description }: Entry): string => name ?? description;
const causeOf = (error: unknown): string => (error instanceof InputError ? messageOf(error) : troubleWith(error));

/** Erases what was deleted long ago, and untouched machines that closed tabs have left. */
export async function sweep({ storage }: Keeper): Promise<void> {
  const isStale = (entry: Entry): boolean =>
    hasExpired(entry) || (entry.worth === 'nothing' && Date.now() - entry.savedAt > DAY_MS);
  for (const { id } of (await storage.entries()).filter(isStale)) {
    const slot = await holdSlot(id);
    if (slot) await storage.erase(id, isStale).finally(slot.letGo);
  }
}

export function workHandlers(
  keeper: Keeper,
  current: () => LiveMachine,
  replace: (kept: Kept, agreed: readonly Topic[]) => Promise<void>,
): Handlers<keyof WorkRequests> {
  const isInUse = ({ id }: { id: string }): boolean => id === keeper.slot?.id;
  const listed = async (): Promise<Entry[]> =>
    (await keeper.storage.entries()).filter((entry) => entry.worth !== 'nothing' && !hasExpired(entry));

  async function storedFile(id: string): Promise<Uint8Array> {
    const found = await keeper.storage.read(id);
    if (!found) throw new InputError('it is no longer stored');
    return packMachine(stateFromRecord(new Machine(), found.record));
  }

  async function listStored(): Promise<StoredMachine[]> {
    await keeper.flush(current()).catch(() => undefined);
    const machines: StoredMachine[] = [];
    for (const entry of await listed()) {
      const { id, savedAt: usedAt, deletedAt } = entry;
      const bytes = await keeper.storage.size(id);
      machines.push({ id, name: nameOf(entry), usedAt, deletedAt, bytes, inUse: isInUse(entry) });
    }
    return machines;
  }

  async function deleteStored({ id, forGood }: ArgumentOf<'deleteStored'>, agreed: readonly Topic[]): Promise<boolean> {
    const { storage } = keeper;
    const entry = (await storage.entries()).find((one) => one.id === id);
    if (!entry) return false;
    const slot = isInUse(entry) ? undefined : await holdSlot(id);
    if (!slot) throw new InputError(`${isInUse(entry) ? 'this' : 'another'} tab is using it`);
    try {
      const markDeleted = forGood ? undefined : () => storage.amend(id, { deletedAt: Date.now() });
      const loss = { topic: 'deletion', what: `"${nameOf(entry)}" will be gone for good.`, storedId: id } as const;
      if (await secure(loss, agreed, markDeleted)) return true;
      await storage.erase(id, ({ revision }) => revision === entry.revision);
      return false;
    } finally {
      slot.letGo();
    }
  }

  /** The machine in use comes from memory, so this works when storage does not. */
  async function workFile(writings: Writings) {
    const machines: Work['machines'] = [];
    const failures: string[] = [];
    let room = MACHINES_ROOM;
    const add = async (name: string, usedAt: number, file: () => Uint8Array | Promise<Uint8Array>): Promise<void> => {
      try {
        const bytes = await file();
        if (bytes.length > room)
          throw new InputError(`the file would pass ${MAX_FILE_BYTES >> 20} MB; save it by itself`);
        room -= bytes.length;
        machines.push({ name, usedAt, bytes });
      } catch (error) {
        failures.push(`${name}: ${causeOf(error)}`);
      }
    };
    const { custody } = keeper;
    const live = current();
    if (custody.worth !== 'nothing') {
      await add(custody.name ?? describe(live.presentMachine, custody), Date.now(), () => packMachine(live.present));
    }
    const stored = await listed().catch((error: unknown) => (failures.push(`Stored machines: ${causeOf(error)}`), []));
    for (const entry of stored.filter((one) => !one.deletedAt && !isInUse(one))) {
      await add(nameOf(entry), entry.savedAt, () => storedFile(entry.id));
    }
    return { bytes: packWork({ ...writings, machines }), failures };
  }

  /** It only adds. A machine that is here already, by its name and date, is passed over. */
  async function restoreWork(file: Uint8Array): Promise<Restored> {
    const { unpackWork } = await fetched(import('../../keeping/work-file'));
    const { unpackMachine } = await fetched(import('../../machine/machine-file'));
    const { machines, damaged, ...writings } = unpackWork(file);
    const failures = damaged.map((name) => `${name}: it is damaged`);
    const here = (await listed().catch(() => [])).filter(({ deletedAt }) => !deletedAt);
    let count = 0;
    for (const { name, usedAt, bytes } of machines) {
      try {
        const state = unpackMachine(new Machine(), bytes);
        const isHere = here.some((entry) => nameOf(entry) === name && entry.savedAt === usedAt);
        const custody = { ...ownWork(), name };
        if (isHere) continue;
        // With nothing to replace, the user carries on where they left off.
        if (count === 0 && keeper.custody.worth === 'nothing')
          await replace({ machine: machineFrom(state), custody }, []);
        else await keeper.storeBeside(state, { ...custody, description: name, savedAt: usedAt });
        count++;
      } catch (error) {
        failures.push(`${name}: ${causeOf(error)}`);
      }
    }
    return { ...writings, machines: count, failures };
  }

  /** The page is told why storage failed, in the same words as everywhere. */
  const plainly =
    <Argument, Result>(handle: (argument: Argument, agreed: readonly Topic[]) => Promise<Result>) =>
    (argument: Argument, agreed: readonly Topic[]): Promise<Result> =>
      handle(argument, agreed).catch((error: unknown) => {
        throw error instanceof AtRisk ? error : new InputError(causeOf(error));
      });

  return {
    listStored: plainly(listStored),
    deleteStored: plainly(deleteStored),
    storedFile: plainly(storedFile),
    bringBack: plainly((id) => keeper.storage.amend(id, { deletedAt: undefined, worth: 'work', borrowed: false })),
    renameStored: plainly(async ({ id, name }) => {
      await keeper.storage.amend(id, { name, worth: 'work' });
      if (isInUse({ id })) Object.assign(keeper.custody, { name, worth: 'work' });
    }),
    workFile,
    restoreWork,
  };
}
