// Joins this tab's machine to another tab's, for the devices that have a connector. The pages pass the messages on.
// The two keep no common time: what arrives is an input like any other, and a machine in the past has no partner.
import { messageOf } from '../isa/input-error';
import { CONNECTORS } from '../machine/devices/lookup';
import type { Input } from '../machine/inputs';
import { sayDropped, type DropCause } from '../machine/io/connector';
import { Machine } from '../machine/machine';
import { stateFromRecord, versioned } from '../machine/machine-record';
import { machineFrom } from '../machine/saved-state';
import { noteInputs, untouched } from './keeping/custody';
import type { Keeper, Kept } from './keeping/keeper';
import type { LiveMachine } from './live-machine';
import type { ToPage } from './messages';

/** A session is one joining. What is left over from an earlier one is told apart by it. */
export type Crossing =
  | { kind: 'call'; wantsCopy: boolean }
  | { kind: 'join'; session: number; copy?: { record: unknown; speed: number; title: string | undefined } }
  | { kind: 'traffic'; session: number; inputs: Input[] }
  | { kind: 'drop'; session: number | undefined; cause: DropCause };

/** For so long after a word, an answer is likely. */
const BUSY_MS = 200;
const STORING_INTERVAL_MS = 1000;
const WORK_OF_AN_ARRIVAL_MS = 0.05;

const AS_THE_OTHER_SEES_IT = {
  rewound: 'far-rewound',
  replaced: 'far-replaced',
  unplugged: 'far-unplugged',
} as const;

const isJoined = ({ machine }: LiveMachine): boolean => CONNECTORS.some((connector) => connector.isJoined(machine));

export class Partnership {
  private session: { id: number; live: LiveMachine; followers: (() => Input[])[] } | undefined;
  private lastSeen: LiveMachine | undefined;
  private busyUntil = 0;
  private storedAt = 0;

  constructor(
    private readonly keeper: Keeper,
    private readonly current: () => LiveMachine,
    private readonly replace: (kept: Kept) => Promise<void>,
    private readonly post: (message: ToPage) => void,
  ) {}

  get isBusy(): boolean {
    return performance.now() < this.busyUntil;
  }

  async receive(crossing: Crossing): Promise<void> {
    this.exchange();
    try {
      if (crossing.kind === 'call') this.call(crossing.wantsCopy);
      else if (crossing.kind === 'join') await this.accept(crossing);
      else if (crossing.kind === 'traffic') this.take(crossing);
      else if ((crossing.session ?? this.session?.id) === this.session?.id) this.drop(crossing.cause);
    } catch (error) {
      this.drop('unplugged');
      this.send({ kind: 'drop', session: undefined, cause: 'far-unplugged' });
      this.post({ kind: 'notice', text: `The machines cannot be joined: ${messageOf(error)}.`, isError: true });
    }
  }

  /** Call after every tick. */
  exchange(): void {
    const live = this.current();
    const { session } = this;
    const cause = session && this.breach(session.live);
    if (session && cause) {
      this.send({ kind: 'drop', session: session.id, cause: AS_THE_OTHER_SEES_IT[cause] });
      this.drop(cause);
    } else if (session) {
      const inputs = session.followers.flatMap((follow) => follow());
      if (inputs.length > 0) this.send({ kind: 'traffic', session: session.id, inputs });
    }
    // A machine from storage or from the past may think that it still has a partner.
    if (!this.session && !live.paused && isJoined(live)) {
      const isNew = live !== this.lastSeen;
      this.unplug(isNew ? 'reopened' : 'rewound');
      if (isNew) this.send({ kind: 'drop', session: undefined, cause: 'far-gone' });
      if (isNew) this.say('reopened');
    }
    this.lastSeen = live;
  }

  private breach(live: LiveMachine): keyof typeof AS_THE_OTHER_SEES_IT | undefined {
    if (live !== this.current()) return 'replaced';
    if (live.paused) return 'rewound';
    return isJoined(live) ? undefined : 'unplugged';
  }

  private call(wantsCopy: boolean): void {
    const live = this.current();
    if (live.paused) return this.refuse(undefined);
    const session = Math.random();
    const { title } = this.keeper.custody;
    const copy = wantsCopy ? { record: versioned(live.present), speed: live.pacer.speed, title } : undefined;
    this.send({ kind: 'join', session, copy });
    this.join(session, !wantsCopy);
  }

  private async accept({ session, copy }: Crossing & { kind: 'join' }): Promise<void> {
    if (copy) {
      const machine = machineFrom(stateFromRecord(new Machine(), copy.record));
      await this.replace({ machine, speed: copy.speed, custody: untouched(copy.title), copied: true });
    }
    if (this.current().paused) this.refuse(session);
    else this.join(session, false);
  }

  private refuse(session: number | undefined): void {
    this.send({ kind: 'drop', session, cause: 'far-rewound' });
    this.say('rewound');
  }

  private join(id: number, leads: boolean): void {
    const live = this.current();
    for (const { join } of CONNECTORS) live.timeline.apply(join);
    this.session = { id, live, followers: CONNECTORS.map((connector) => connector.follow(live.machine, leads)) };
  }

  private take({ session, inputs }: Crossing & { kind: 'traffic' }): void {
    if (session !== this.session?.id) return this.send({ kind: 'drop', session, cause: 'far-gone' });
    const { live } = this.session;
    const { custody } = this.keeper;
    const now = performance.now();
    for (const input of inputs) live.timeline.apply(input);
    live.countWork(WORK_OF_AN_ARRIVAL_MS);
    this.busyUntil = now + BUSY_MS;
    // What has come from outside cannot be made again, so the machine is now worth keeping.
    const { worth } = custody;
    noteInputs(custody, inputs, 'step', live.machine);
    if (custody.worth === worth && now - this.storedAt < STORING_INTERVAL_MS) return;
    this.storedAt = now;
    this.keeper.touch(custody.worth !== worth);
  }

  private drop(cause: DropCause): void {
    const { session } = this;
    if (!session) return;
    this.session = undefined;
    if (session.live === this.current() && !session.live.paused && isJoined(session.live)) this.unplug(cause);
    this.say(cause);
  }

  private unplug(cause: DropCause): void {
    for (const connector of CONNECTORS) this.current().timeline.apply(connector.drop(cause));
  }

  private say(cause: DropCause): void {
    this.post({ kind: 'notice', text: sayDropped(cause), isError: false });
  }

  private send(crossing: Crossing): void {
    if (crossing.kind === 'traffic') this.busyUntil = performance.now() + BUSY_MS;
    this.post({ kind: 'crossing', crossing });
  }
}
