// Keeps the tab's machine stored: at once after anything a person does, and every second while it runs.
import { InputError } from '../../isa/input-error';
import { troubleWith } from '../../keeping/trouble';
import { Machine } from '../../machine/machine';
import { stateFromRecord, versioned } from '../../machine/machine-record';
import { machineFrom, type MachineState } from '../../machine/saved-state';
import { isCrawling } from '../beat';
import type { LiveMachine } from '../live-machine';
import type { StorageUse, ToPage } from '../messages';
import { describe, ownWork, untouched, type Custody } from './custody';
import { holdSlot, newSlot, type Slot } from './slot';
import { MachineStorage, type Details } from './storage';

const RUNNING_INTERVAL_MS = 1000;
/** Also for a crawling machine, which changes as little. */
const IDLE_INTERVAL_MS = 5000;
const PRINTING_INTERVAL_MS = 250;
/** How long a reloaded page waits for its former self to let go. */
const HANDOVER_MS = 1000;

export interface Kept {
  machine: Machine;
  speed?: number;
  custody: Custody;
  /** Where it is stored, if it is. */
  slot?: Slot;
  /** It is a copy of one that another tab holds. */
  copied?: boolean;
}

export class Keeper {
  /** A write that is under way keeps to the machine that it began with. */
  private held: Pick<Kept, 'custody' | 'slot'> = { custody: untouched() };
  private readonly database = new MachineStorage(() => (this.unstored ||= !this.dormant));
  private use: StorageUse = 'none';
  /** A new machine, or a copy of another tab's, is stored only once someone has used it. */
  private dormant = true;
  private unstored = false;
  /** Counts of what the user has made, and of how much of that is stored. */
  private made = 0;
  private madeAndStored = 0;
  private trouble: string | undefined;
  private told = '';
  private writing: Promise<unknown> | undefined;
  private storedAt = 0;
  private stored = { at: 0, paper: '', asleep: true, idle: true };

  constructor(private readonly tell: (message: ToPage) => void) {}

  get custody(): Custody {
    return this.held.custody;
  }

  get slot(): Slot | undefined {
    return this.held.slot;
  }

  get storage(): MachineStorage {
    if (this.use === 'none') throw new DOMException('An embedded page stores nothing.', 'SecurityError');
    return this.database;
  }

  /** Gives the wanted machine or else the newest, if there is one to carry on with. */
  async open(wanted: string | null, use: StorageUse): Promise<Kept | undefined> {
    this.use = use;
    if (use === 'none') return undefined;
    try {
      const entries = (await this.storage.entries()).filter(({ deletedAt }) => !deletedAt);
      const id = (entries.find((entry) => entry.id === wanted) ?? entries.at(0))?.id;
      if (id !== undefined && use === 'resume') return await this.load(id, id === wanted ? HANDOVER_MS : 0);
    } catch (error) {
      const cause = error instanceof InputError ? `It cannot be opened: ${error.message}.` : troubleWith(error);
      if (!(error instanceof InputError)) this.trouble = cause;
      if (wanted !== null || error instanceof InputError) {
        const text = `This is a new machine, and the stored one has been left as it is. ${cause}`;
        this.tell({ kind: 'notice', text, isError: true });
      }
    } finally {
      this.report();
    }
    return undefined;
  }

  /** Changes nothing until the result is given to `take`. Failing that, its slot must be let go. */
  async load(id: string, patience = 0): Promise<Kept> {
    const slot = await holdSlot(id, patience);
    try {
      const found = await this.storage.read(id);
      if (!found) throw new InputError('it is no longer stored');
      const machine = machineFrom(stateFromRecord(new Machine(), found.record));
      const { worth, borrowed, title, name, handMade, unscripted } = { ...ownWork(), ...found.entry };
      const { speed } = found.record as { speed?: unknown };
      return {
        machine,
        speed: typeof speed === 'number' && speed > 0 ? speed : 1,
        custody: { borrowed, title, handMade, unscripted, ...(slot ? { worth, name } : { worth: 'nothing' }) },
        slot: slot && Object.assign(slot, { revision: found.entry.revision, chunks: found.chunks }),
        copied: !slot,
      };
    } catch (error) {
      slot?.letGo();
      throw error;
    }
  }

  /** From now on it keeps this machine. The one before must have been secured. */
  take({ custody, slot, copied = false }: Kept): void {
    void this.letGoOf(this.held);
    this.held = { custody, slot };
    this.dormant = copied;
    this.unstored = !slot && !copied;
    this.madeAndStored = this.made;
    if (!slot && custody.worth !== 'nothing') this.made++;
    if (slot) this.tell({ kind: 'slot', slot: slot.id });
    const text = 'This machine is open in another tab. This tab has a copy of its own, which is kept separately.';
    if (copied) this.tell({ kind: 'notice', text, isError: false });
    this.report();
  }

  touch(madeSomething = false): void {
    this.dormant = false;
    this.unstored = true;
    if (madeSomething) this.made++;
    this.report();
  }

  /** Call after every tick. */
  consider(live: LiveMachine, now: number): void {
    if (this.dormant || this.writing || this.use === 'none') return;
    const { lines, gone, column } = live.machine.devices.teletype.paper;
    const { asleep, idle } = live;
    const present = { at: live.timeline.history.head, paper: `${gone + lines.length} ${column}`, asleep, idle };
    const moved = present.at !== this.stored.at && !(present.asleep && this.stored.asleep);
    const usual = (idle && this.stored.idle) || isCrawling(live.pacer.speed) ? IDLE_INTERVAL_MS : RUNNING_INTERVAL_MS;
    const interval = present.paper === this.stored.paper ? usual : PRINTING_INTERVAL_MS;
    const cameToRest = present.asleep && !this.stored.asleep;
    const since = now - this.storedAt;
    const due = this.trouble ? since >= IDLE_INTERVAL_MS : this.unstored || cameToRest || (moved && since >= interval);
    if (!due) return;
    this.stored = present;
    this.storedAt = now;
    this.flush(live).catch(() => undefined);
  }

  /** Resolves only when the machine as it stands is stored. */
  async flush(live: LiveMachine, more: Partial<Details> = {}): Promise<void> {
    const { held } = this;
    while (this.writing) await this.writing;
    if (this.dormant || held !== this.held) return;
    const write = this.write(live, more);
    this.writing = write.catch(() => undefined).finally(() => (this.writing = undefined));
    await write;
  }

  /** Stores a machine in a slot of its own. */
  async storeBeside(state: MachineState, details: Details): Promise<void> {
    const slot = await newSlot();
    await this.storage.write(slot, versioned(state), details).finally(slot.letGo);
  }

  close(): void {
    this.use = 'none';
    this.database.close();
    this.slot?.letGo();
  }

  private async letGoOf(former: Keeper['held']): Promise<void> {
    await this.writing;
    const { slot, custody } = former;
    if (slot && custody.worth === 'nothing') {
      // One that stays behind is hidden, and swept away later.
      await this.database.erase(slot.id, ({ revision }) => revision === slot.revision).catch(() => undefined);
    }
    slot?.letGo();
  }

  private async write(live: LiveMachine, more: Partial<Details>): Promise<void> {
    const { made, held } = this;
    this.unstored = false;
    const record = { ...versioned(live.present), speed: live.pacer.speed };
    const description = describe(live.presentMachine, held.custody);
    const details = { ...held.custody, savedAt: Date.now(), description, ...more };
    try {
      while (!held.slot || !(await this.storage.write(held.slot, record, details))) {
        held.slot?.letGo();
        held.slot = await newSlot();
      }
      if (held === this.held) this.tell({ kind: 'slot', slot: held.slot.id });
      this.madeAndStored = Math.max(made, this.madeAndStored);
      this.trouble = undefined;
    } catch (error) {
      this.trouble = troubleWith(error);
      throw error;
    } finally {
      this.report();
    }
  }

  private report(): void {
    if (this.use === 'none') return;
    const keeping = { trouble: this.trouble, behind: this.made > this.madeAndStored, used: this.made > 0 };
    if (this.told !== JSON.stringify(keeping)) this.tell({ kind: 'keeping', keeping });
    this.told = JSON.stringify(keeping);
  }
}
