// The worker's side of the conversation: answers the page, keeps the machine ticking, and posts snapshots.
import { messageOf } from '../isa/input-error';
import { AtRisk, type Topic } from '../keeping/rule';
import { CONNECTORS } from '../machine/devices/lookup';
import { Machine } from '../machine/machine';
import { packMachine } from '../machine/pack-machine';
import { saveMachine } from '../machine/saved-state';
import { FRAME_MS } from './beat';
import { classroomHandlers } from './classroom-requests';
import { debugHandlers, inspect, type InspectionDepth } from './debug-requests';
import { deviceHandlers } from './device-requests';
import { exerciseHandlers } from './exercise-requests';
import { noteInputs } from './keeping/custody';
import { Keeper, type Kept } from './keeping/keeper';
import { replacementHandlers } from './keeping/replacement-requests';
import { Safeguards } from './keeping/safeguards';
import { sweep, workHandlers } from './keeping/work-requests';
import { LiveMachine } from './live-machine';
import type { Handlers, RequestName, StorageUse, ToPage, ToWorker } from './messages';
import { fetched } from './parts';
import type { Crossing, Partnership } from './partnership';

/** A visible page sets the beat by taking snapshots. These carry on without it. */
const AWAKE_TICK_MS = 20;
const IDLE_TICK_MS = 60;
/** For an idle machine that has had nothing to show for this many ticks. */
const QUIET_TICK_MS = 120;
const QUIET_TICKS = 4;
const ASLEEP_TICK_MS = 200;
/** While words pass to or from another tab, each of which may wait for the last one's answer. */
const TALKING_TICK_MS = 4;
/** The others store what they change by themselves, or change nothing. */
const CHANGE_THE_MACHINE: RequestName[] = ['speed', 'skipTape', 'entitle', 'go', 'step', 'stepOver', 'stepOut'];
/** How often the workbench is shown a running machine. */
const INSPECTION_MS = 90;

const now = (): number => performance.now();

export class Host {
  private live = new LiveMachine(new Machine(), now);
  private readonly keeper: Keeper = new Keeper((message) => this.post(message));
  private readonly safeguards = new Safeguards(
    this.keeper,
    () => this.live,
    (text) => this.post({ kind: 'notice', text, isError: false }),
  );
  private partnership: Partnership | undefined;
  private opened = false;
  private closed = false;
  private resting = false;
  private pageReady = true;
  private snapshotHeldBack = false;
  private quietTicks = 0;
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
    const work = (): Promise<void> => {
      if (message.kind === 'crossing') return this.meet(message.crossing);
      return message.kind === 'open' ? this.open(message.slot, message.storage) : this.answer(message);
    };
    this.queue = this.queue.then(work).catch(this.crash);
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.keeper.close();
    this.soon.port1.close();
  }

  private readonly replace = (kept: Kept, agreed: readonly Topic[]): Promise<void> =>
    this.whileStill(async () => {
      await this.safeguards.beforeReplacing(agreed);
      this.adopt(kept);
    });

  private readonly handlers: Handlers = {
    ...deviceHandlers(() => this.live.machine),
    ...debugHandlers(
      () => this.live,
      (agreed) => this.safeguards.beforeLeavingPresent(agreed),
    ),
    ...classroomHandlers(() => this.live),
    ...exerciseHandlers,
    ...replacementHandlers(this.keeper, () => this.live, this.replace),
    ...workHandlers(this.keeper, () => this.live, this.replace),
    inspect: (depth) => void (this.depth = depth),
    inputs: async ({ inputs, hand }, agreed) => {
      await this.safeguards.beforeInputs(inputs, hand, agreed);
      this.keeper.touch(noteInputs(this.keeper.custody, inputs, hand, this.live.machine));
      this.live.operate(inputs, hand);
    },
    speed: (speed) => void (this.live.pacer.speed = speed),
    rest: (resting) => void (this.resting = resting),
    skipTape: () => this.live.pacer.skipTape(),
    saveFile: (moment) => packMachine(moment === 'shown' ? saveMachine(this.live.machine) : this.live.present),
    entitle: (title) => void (this.keeper.custody.title = title),
    isBlank: () => this.keeper.custody.worth === 'nothing',
    // A failure is reported as it happens.
    storeNow: () => this.keeper.flush(this.live).catch(() => undefined),
  };

  private open(slot: string | null, use: StorageUse): Promise<void> {
    return this.whileStill(async () => {
      const kept = await this.keeper.open(slot, use);
      if (kept) this.adopt(kept);
      // What cannot be swept now will be at the next visit.
      sweep(this.keeper).catch(() => undefined);
    });
  }

  /** Nothing may happen to a machine between its last storing and its replacement. */
  private async whileStill(change: () => Promise<void>): Promise<void> {
    this.opened = false;
    try {
      await change();
      if (CONNECTORS.some((connector) => connector.isJoined(this.live.machine))) await this.loadPartnership();
    } finally {
      this.opened = true;
      this.tick();
    }
  }

  private adopt(kept: Kept): void {
    const former = this.live;
    this.live = new LiveMachine(kept.machine, now);
    this.keeper.take(kept);
    const { title, handMade } = this.keeper.custody;
    this.live.openedWith = handMade === 'toggled' ? undefined : title;
    this.live.debugger.setBench(former.debugger.bench);
    this.live.pacer.speed = kept.speed ?? former.pacer.speed;
    this.live.record(former.recording?.moveTo(kept.machine));
  }

  private catchUp(): void {
    if (this.live.pacer.pace !== Infinity && !this.resting) this.live.tick();
  }

  /** Without the network it may be out of reach, which must not end the worker. */
  private async loadPartnership(): Promise<void> {
    const replace = (kept: Kept): Promise<void> => this.replace(kept, []);
    try {
      const { Partnership } = await fetched(import('./partnership'));
      this.partnership ??= new Partnership(this.keeper, () => this.live, replace, this.post);
    } catch (error) {
      this.post({ kind: 'notice', text: `The other tab cannot be reached: ${messageOf(error)}.`, isError: true });
    }
  }

  private async meet(crossing: Crossing): Promise<void> {
    if (!this.partnership) await this.loadPartnership();
    this.catchUp();
    await this.partnership?.receive(crossing);
    this.tick();
  }

  /** No request that fails may end the worker, which holds the only copy of whatever is not stored. */
  private async answer({ id, name, argument, agreed }: ToWorker & { kind: 'request' }): Promise<void> {
    this.catchUp();
    this.inspectedAt = 0;
    try {
      const result: unknown = await this.handlers[name](argument as never, agreed);
      if (CHANGE_THE_MACHINE.includes(name)) this.keeper.touch();
      this.post({ kind: 'result', id, result });
    } catch (error) {
      this.live.reporter.forgetStatus();
      this.post(
        error instanceof AtRisk
          ? { kind: 'risk', id, risk: error.risk }
          : { kind: 'refusal', id, cause: messageOf(error) },
      );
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
    if (!this.opened || this.closed) return;
    const { live } = this;
    const busy = !this.resting && live.tick();
    this.partnership?.exchange();
    this.snapshotHeldBack = !this.pageReady;
    const snapshot = this.pageReady ? live.snapshot(this.lastRequest) : undefined;
    this.quietTicks = snapshot || this.snapshotHeldBack ? 0 : this.quietTicks + 1;
    if (snapshot) {
      this.pageReady = live.stillFor > FRAME_MS;
      this.post({ kind: 'snapshot', snapshot, unhurried: this.pageReady });
      this.showWorkbench();
    }
    this.keeper.consider(live, now());
    if (!busy) {
      const whenIdle = this.quietTicks >= QUIET_TICKS ? QUIET_TICK_MS : IDLE_TICK_MS;
      const whenAwake = Math.min(ASLEEP_TICK_MS, Math.max(AWAKE_TICK_MS, Math.ceil(live.stillFor)));
      const pause = live.asleep || this.resting ? ASLEEP_TICK_MS : live.idle ? whenIdle : whenAwake;
      this.timer = setTimeout(() => this.tick(), this.partnership?.isBusy ? TALKING_TICK_MS : pause);
    } else if (!this.soonPending) {
      this.soonPending = true;
      this.soon.port2.postMessage(null);
    }
  }
}
