// The page's side of the conversation with the worker, which it restarts if it dies.
import { InputError } from '../../isa/input-error';
import { AtRisk, asking, type Risk, type Topic } from '../../keeping/rule';
import type { ArgumentOf, RequestName, ResultOf, ToPage, ToWorker } from '../../worker/messages';
import type { Crossing } from '../../worker/partnership';
import { showSnapshot } from './frames';
import { useInspection } from './inspection-store';
import { reportKeeping } from './keeping-store';
import { attempt } from './local-storage';
import { complain, notify, showStanding } from './notices';
import { ask } from './risk-store';

const SLOT = 'pdp15-panel slot';
const PING_MS = 1000;
/** Counted in pings, not seconds, so that a sleeping laptop is not taken for a dead worker. */
const PINGS_OF_PATIENCE = 6;
/** While it unpacks a large file or rehearses a lesson, a worker answers nothing. */
const PINGS_OF_PATIENCE_WITH_WORK = 90;
const QUICK_REQUESTS: RequestName[] = ['inputs', 'examine', 'inspect', 'speed', 'setTraps', 'setBench', 'isBlank'];
const CRASH_MEMORY_MS = 30_000;

/** The fragment of a tab that is opened to be the far end of this one's cable. */
export const SECOND_TAB = '#second-machine';
export const isSecondTab = location.hash === SECOND_TAB && window.opener !== null;

type Port = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

let port: Port | undefined;
let slot: string | null = null;
let lastRequest = 0;
let silentPings = 0;
/** The worker's script has arrived, and it has said something. */
let started = false;
/** Only the worker has something that the user made. */
let irreplaceable = false;
let crashes: number[] = [];
const waiting = new Map<
  number,
  { name: RequestName; resolve: (result: never) => void; reject: (error: Error) => void }
>();

const post = (message: ToWorker): void => port?.postMessage(message);

export const crossToWorker = (crossing: Crossing): void => post({ kind: 'crossing', crossing });

/** One promise, so that what waits on it keeps its order. */
let secondTab: Promise<typeof import('../actions/second-tab')> | undefined;
const withSecondTab = (use: (module: Awaited<NonNullable<typeof secondTab>>) => void): void =>
  void (secondTab ??= import('../actions/second-tab')).then(use).catch(complain('The other tab cannot be reached'));

function requestOnce<Result>(name: RequestName, argument: unknown, agreed: readonly Topic[]): Promise<Result> {
  if (!port) return Promise.reject(new InputError('the machine is not running'));
  const id = ++lastRequest;
  post({ kind: 'request', id, name, argument, agreed });
  return new Promise((resolve, reject) => waiting.set(id, { name, resolve, reject }));
}

const saveFromWorker = (risk: Risk) => async () => (await import('../actions/work/save-files')).saveWhatIsAtRisk(risk);

/** If it would lose something, the user is asked first. Their no rejects with Declined. */
export const request = <Name extends RequestName>(name: Name, argument: ArgumentOf<Name>): Promise<ResultOf<Name>> =>
  asking(
    (agreed) => requestOnce(name, argument, agreed),
    (risk) => ask(risk, saveFromWorker(risk)),
  );

function receive(message: ToPage): void {
  silentPings = 0;
  if (!started) showStanding('starting', undefined);
  started = true;
  if (message.kind === 'snapshot') {
    const { snapshot, unhurried } = message;
    showSnapshot(snapshot, snapshot.after === lastRequest, () => void (unhurried || post({ kind: 'taken' })));
  } else if (message.kind === 'inspection') {
    useInspection.setState({ inspection: message.inspection });
  } else if (message.kind === 'crossing') {
    withSecondTab(({ crossToOtherTab }) => crossToOtherTab(message.crossing));
  } else if (message.kind === 'notice') {
    notify(message);
  } else if (message.kind === 'keeping') {
    irreplaceable = message.keeping.behind && message.keeping.trouble !== undefined;
    reportKeeping('machine', message.keeping);
  } else if (message.kind === 'slot') {
    slot = message.slot;
    attempt(() => sessionStorage.setItem(SLOT, message.slot));
  } else if (message.kind !== 'pong') {
    const asker = waiting.get(message.id);
    waiting.delete(message.id);
    if (message.kind === 'result') asker?.resolve(message.result as never);
    else asker?.reject(message.kind === 'risk' ? new AtRisk(message.risk) : new InputError(message.cause));
  }
}

function stopWorker(): void {
  port?.terminate();
  port = undefined;
  for (const { reject } of waiting.values()) reject(new InputError('the machine was being restarted'));
  waiting.clear();
}

function isOverdue(): boolean {
  const hasWork = irreplaceable || [...waiting.values()].some(({ name }) => !QUICK_REQUESTS.includes(name));
  return silentPings > (hasWork ? PINGS_OF_PATIENCE_WITH_WORK : PINGS_OF_PATIENCE);
}

/** Gives the function that disconnects. */
export function connect(startWorker: () => Port, { stored = true } = {}): () => void {
  const open = (fresh: boolean): void => {
    lastRequest = silentPings = 0;
    started = irreplaceable = false;
    port = startWorker();
    port.onmessage = ({ data }: MessageEvent<ToPage>) => receive(data);
    port.onerror = () => restart();
    post({ kind: 'open', slot, storage: !stored ? 'none' : fresh ? 'fresh' : 'resume' });
    post({ kind: 'ping' });
    const { depth, bench, inspection } = useInspection.getState();
    if (depth !== 'none') request('inspect', depth).catch(() => undefined);
    if (bench) request('setBench', bench).catch(() => undefined);
    if (inspection?.traps.length) request('setTraps', inspection.traps).catch(() => undefined);
  };

  const restart = (): void => {
    stopWorker();
    crashes = [...crashes.filter((time) => Date.now() - time < CRASH_MEMORY_MS), Date.now()];
    if (crashes.length > 3) {
      const text = started
        ? 'The machine cannot run in this page. Reload it, or try another browser.'
        : "The machine's own script cannot be loaded. Check the network, and reload the page.";
      return showStanding('starting', { text, isError: true });
    }
    const fresh = started && crashes.length === 3;
    const text = fresh
      ? 'The machine keeps failing, so this is a new one. The old one is under My work.'
      : 'The machine stopped unexpectedly, and has been restarted from its last saved state.';
    if (started) notify({ text, isError: true });
    open(fresh);
  };

  const watchdog = setInterval(() => {
    if (!port) return;
    silentPings++;
    if (started && isOverdue()) restart();
    else if (started) post({ kind: 'ping' });
    else if (silentPings === 3) showStanding('starting', { text: 'The machine is still loading.', isError: false });
  }, PING_MS);

  const listening = new AbortController();
  const { signal } = listening;
  const storeNow = (): void => void request('storeNow', null).catch(() => undefined);
  document.addEventListener('visibilitychange', () => document.hidden && storeNow(), { signal });
  addEventListener('beforeunload', storeNow, { signal });
  // A worker that is frozen in the page cache keeps its locks, and a write under way would block every other page.
  addEventListener('pagehide', ({ persisted }) => persisted && stored && !irreplaceable && stopWorker(), { signal });
  addEventListener('pageshow', ({ persisted }) => persisted && !port && open(false), { signal });

  slot = attempt(() => sessionStorage.getItem(SLOT));
  open(isSecondTab);
  if (isSecondTab) withSecondTab(({ callFirstTab }) => callFirstTab());
  // A reload must carry on with the machine, not ask for another.
  if (location.hash === SECOND_TAB) history.replaceState(null, '', location.pathname + location.search);
  return () => {
    clearInterval(watchdog);
    listening.abort();
    stopWorker();
  };
}
