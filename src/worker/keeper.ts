// Keeps the tab's machine stored: at once after anything a person does, and every second while it runs.
import { InputError, messageOf } from '../isa/input-error';
import { Machine } from '../machine/machine';
import { stateFromRecord, versioned } from '../machine/machine-file';
import { restoreMachine, saveMachine } from '../machine/saved-state';
import type { StorageUse, StoredMachine, ToPage } from './messages';
import type { LiveMachine } from './live-machine';
import { MachineStorage } from './storage';

const RUNNING_INTERVAL_MS = 1000;
const IDLE_INTERVAL_MS = 5000;
const PRINTING_INTERVAL_MS = 250;
const ADVICE = 'To keep your work, use Machine, then Save to a file.';

export interface Kept {
  machine: Machine;
  speed: number;
}

function storageTrouble(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError')
    return `This browser's storage is full, so the machine is not being kept. ${ADVICE}`;
  if (name === 'VersionError')
    return `A newer release of this page owns the stored machines. Close its tabs and open it again. ${ADVICE}`;
  return `This browser does not allow storage here, so the machine will be lost on a reload. ${ADVICE}`;
}

function describe({ config, devices, drives }: Machine): string {
  const lastLine = devices.teletype.paper.lines.findLast((line) => line.trim().length > 1)?.trim();
  const system = (drives.at('rf').contents ?? drives.at('dt0').contents)?.label;
  return [`${config.memoryK}K`, system ?? devices.reader.state.label, lastLine].filter(Boolean).join(' · ');
}

export class Keeper {
  private storage: MachineStorage | undefined;
  /** A copy of another tab's machine is stored only once someone has used it. */
  private dormant = true;
  private urgent = false;
  private failing = false;
  private writing: Promise<void> | undefined;
  private storedAt = 0;
  private stored = { at: 0, paper: '', asleep: true, idle: true };

  constructor(private readonly tell: (message: ToPage) => void) {}

  /** Opens storage, and gives the machine to carry on with, if there is one. */
  async open(slot: string | null, use: StorageUse): Promise<Kept | undefined> {
    if (use === 'none') return undefined;
    try {
      this.storage = await MachineStorage.open();
      if (use === 'resume') return await this.load(slot);
    } catch (error) {
      this.warn(
        error instanceof InputError
          ? `The stored machine cannot be opened: ${error.message}. It has been left as it is, and this is a new one.`
          : storageTrouble(error),
      );
    }
    await this.storage?.takeNewSlot();
    return undefined;
  }

  async load(slot: string | null): Promise<Kept | undefined> {
    const found = await this.storage?.load(slot);
    if (!found) return undefined;
    const machine = new Machine();
    try {
      restoreMachine(machine, stateFromRecord(machine, found.record));
    } catch (error) {
      await this.storage?.takeNewSlot();
      throw error;
    }
    this.dormant = found.copied;
    if (found.copied) {
      const text = 'This machine is open in another tab. This tab has a copy of its own, which is kept separately.';
      this.tell({ kind: 'notice', text, isError: false });
    } else {
      this.announceSlot();
    }
    const { speed } = found.record as { speed?: unknown };
    return { machine, speed: typeof speed === 'number' && speed > 0 ? speed : 1 };
  }

  /** Stores the machine for the last time, so that another can take its place without loss. */
  async setAside(live: LiveMachine): Promise<void> {
    await this.flush(live);
    await this.storage?.takeNewSlot();
  }

  async others(): Promise<StoredMachine[]> {
    return ((await this.storage?.list()) ?? []).filter(({ id }) => id !== this.storage?.slot);
  }

  async remove(id: string): Promise<void> {
    if (!(await this.storage?.remove(id))) throw new InputError('another tab is using it');
  }

  touch(): void {
    this.dormant = false;
    this.urgent = true;
  }

  /** Call after every tick. */
  consider(live: LiveMachine, now: number): void {
    if (this.dormant || this.writing) return;
    const { lines, gone, column } = live.machine.devices.teletype.paper;
    const { asleep, idle } = live;
    const present = { at: live.timeline.at, paper: `${gone + lines.length} ${column}`, asleep, idle };
    const moved = present.at !== this.stored.at && !(present.asleep && this.stored.asleep);
    const usual = idle && this.stored.idle ? IDLE_INTERVAL_MS : RUNNING_INTERVAL_MS;
    const interval = present.paper === this.stored.paper ? usual : PRINTING_INTERVAL_MS;
    const cameToRest = present.asleep && !this.stored.asleep;
    const prompt = this.urgent && !this.failing;
    if (!prompt && !cameToRest && !((moved || this.urgent) && now - this.storedAt >= interval)) return;
    this.stored = present;
    this.storedAt = now;
    this.writing = this.write(live).finally(() => {
      this.writing = undefined;
      if (this.urgent) this.consider(live, now);
    });
  }

  async flush(live: LiveMachine): Promise<void> {
    while (this.writing) await this.writing;
    if (this.dormant) return;
    this.writing = this.write(live).finally(() => (this.writing = undefined));
    await this.writing;
  }

  private async write({ machine, pacer, paused }: LiveMachine): Promise<void> {
    this.urgent = false;
    if (!this.storage) return;
    const state = saveMachine(machine);
    // A machine that the debugger was holding must not run off after a reload.
    if (paused) state.cpu.run = false;
    try {
      await this.storage.store({ ...versioned(state), speed: pacer.speed }, describe(machine));
      this.announceSlot();
      if (this.failing) this.tell({ kind: 'notice', text: 'The machine is being kept again.', isError: false });
      this.failing = false;
    } catch (error) {
      if (!this.failing) this.warn(`${storageTrouble(error)} (${messageOf(error)})`);
      this.failing = true;
    }
  }

  private announceSlot(): void {
    if (this.storage) this.tell({ kind: 'slot', slot: this.storage.slot });
  }

  private warn(text: string): void {
    this.tell({ kind: 'notice', text, isError: true });
  }
}
