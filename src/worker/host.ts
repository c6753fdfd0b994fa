// The worker's side of the conversation: answers the page, keeps the machine ticking, and posts snapshots.
import { InputError } from '../isa/input-error';
import { Machine } from '../machine/machine';
import { packMachine, unpackMachine } from '../machine/machine-file';
import { restoreMachine, saveMachine, type MachineState } from '../machine/saved-state';
import { classroomHandlers } from './classroom-requests';
import { debugHandlers, inspect, type InspectionDepth } from './debug-requests';
import { deviceHandlers } from './device-requests';
import { Keeper, type Kept } from './keeper';
import { LiveMachine } from './live-machine';
import type { Handlers, RequestName, StorageUse, ToPage, ToWorker } from './messages';

/** A visible page sets the beat by taking snapshots. These carry on without it. */
const AWAKE_TICK_MS = 20;
const IDLE_TICK_MS = 60;
const ASLEEP_TICK_MS = 200;
const LEAVE_NO_MARK: RequestName[] = [
  'saveFile',
  'listStored',
  'deleteStored',
  'storeNow',
  'inspect',
  'setTraps',
  'examine',
  'isBlank',
  'memoryImage',
];
/** How often the workbench is shown a running machine. */
const INSPECTION_MS = 90;

const now = (): number => performance.now();

export class Host {
  private live = new LiveMachine(new Machine(), now);
  private readonly keeper: Keeper;
  private opened = false;
  /** The machine was made by a lesson or a demonstration. */
  private borrowed = false;
  private pageReady = true;
  private snapshotHeldBack = false;
  private lastRequest = 0;
  private depth: InspectionDepth = 'none';
  private inspectedAt = 0;
  /** Requests are answered strictly in order, even those that wait on storage. */
  private queue: Promise<void> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A message to ourselves comes back at once, where a timer would wait 4 ms. */
  private readonly soon = new MessageChannel();
  private soonPending = false;

  constructor(
    private readonly post: (message: ToPage) => void,
    private readonly crash: (error: unknown) => void,
  ) {
    this.keeper = new Keeper(post);
    this.soon.port1.onmessage = () => {
      this.soonPending = false;
      this.tick();
    };
  }

  receive(message: ToWorker): void {
    if (message.kind === 'ping') return this.post({ kind: 'pong' });
    if (message.kind === 'taken') {
      this.pageReady = true;
      // A machine that only waits is not worth a snapshot for every frame.
      if (this.snapshotHeldBack || !this.live.idle) this.tick();
      return;
    }
    const work = () => (message.kind === 'open' ? this.open(message.slot, message.storage) : this.answer(message));
    this.queue = this.queue.then(work).catch(this.crash);
  }

  close(): void {
    this.opened = false;
    clearTimeout(this.timer);
    this.soon.port1.close();
  }

  private readonly handlers: Handlers = {
    ...deviceHandlers(() => this.live.machine),
    ...debugHandlers(() => this.live),
    ...classroomHandlers(() => this.live),
    inspect: (depth) => void (this.depth = depth),
    input: (input) => this.live.input(input),
    speed: (speed) => void (this.live.pacer.speed = speed),
    skipTape: () => this.live.pacer.skipTape(),
    saveFile: () => packMachine(saveMachine(this.live.machine)),
    openFile: (file) => this.replaceWith(unpackMachine(new Machine(), file), true),
    restoreFile: async (file) => {
      const { borrowed } = this;
      await this.replaceWith(unpackMachine(new Machine(), file), !borrowed);
      this.borrowed = borrowed;
    },
    newMachine: (config) => this.replace(new Machine(config)),
    useState: (state) => this.replaceWith(state, true),
    borrow: async ({ state, usedOutsideLesson }) => {
      const setAside = !this.live.untouched && (usedOutsideLesson || !this.borrowed);
      await this.replaceWith(state, setAside);
      this.borrowed = true;
      return setAside;
    },
    listStored: () => this.keeper.others(),
    openStored: (id) =>
      this.whileStill(async () => {
        await this.keeper.flush(this.live);
        this.adopt(await this.keeper.load(id));
      }),
    deleteStored: (id) => this.keeper.remove(id),
    storeNow: () => this.keeper.flush(this.live),
  };

  private open(slot: string | null, use: StorageUse): Promise<void> {
    return this.whileStill(async () => this.adopt(await this.keeper.open(slot, use)));
  }

  private replaceWith(state: MachineState, setAside: boolean): Promise<void> {
    const machine = new Machine();
    restoreMachine(machine, state);
    return this.replace(machine, setAside);
  }

  private replace(machine: Machine, setAside = true): Promise<void> {
    return this.whileStill(async () => {
      if (setAside && !this.live.untouched) await this.keeper.setAside(this.live);
      this.adopt({ machine, speed: this.live.pacer.speed });
    });
  }

  /** No tick may store one machine in the slot of another. */
  private async whileStill(change: () => Promise<void>): Promise<void> {
    this.opened = false;
    try {
      await change();
    } finally {
      this.opened = true;
      this.tick();
    }
  }

  private adopt(kept: Kept | undefined): void {
    this.live.untouched = !kept;
    if (!kept) return;
    this.borrowed = false;
    const {
      debugger: { traps },
      recording,
    } = this.live;
    this.live = new LiveMachine(kept.machine, now);
    this.live.debugger.setTraps(traps);
    this.live.pacer.speed = kept.speed;
    this.live.record(recording?.moveTo(kept.machine));
  }

  private async answer({ id, name, argument }: ToWorker & { kind: 'request' }): Promise<void> {
    try {
      if (this.live.pacer.pace !== Infinity) this.live.tick();
      this.inspectedAt = 0;
      const result: unknown = await this.handlers[name](argument as never);
      if (!LEAVE_NO_MARK.includes(name)) this.keeper.touch();
      this.post({ kind: 'result', id, result });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.post({ kind: 'refusal', id, cause: error.message });
    }
    this.lastRequest = id;
    this.tick();
  }

  private showWorkbench(): void {
    const { live, depth } = this;
    const tooSoon = live.machine.running && !live.paused && now() - this.inspectedAt < INSPECTION_MS;
    if (depth === 'none' || tooSoon) return;
    this.inspectedAt = now();
    this.post({ kind: 'inspection', inspection: inspect(live, depth) });
  }

  private tick(): void {
    clearTimeout(this.timer);
    if (!this.opened) return;
    const { live } = this;
    const busy = live.tick();
    this.snapshotHeldBack = !this.pageReady;
    const snapshot = this.pageReady ? live.snapshot(this.lastRequest) : undefined;
    if (snapshot) {
      this.pageReady = false;
      this.post({ kind: 'snapshot', snapshot });
      this.showWorkbench();
    }
    this.keeper.consider(live, now());
    if (!busy) {
      const pause = live.asleep ? ASLEEP_TICK_MS : live.idle ? IDLE_TICK_MS : AWAKE_TICK_MS;
      this.timer = setTimeout(() => this.tick(), pause);
    } else if (!this.soonPending) {
      this.soonPending = true;
      this.soon.port2.postMessage(null);
    }
  }
}
