// The page's side of the conversation with the worker, which it restarts if it dies.
import { InputError } from '../../isa/input-error';
import type { ArgumentOf, RequestName, ResultOf, ToPage, ToWorker } from '../../worker/messages';
import { showSnapshot } from './frames';
import { useInspection } from './inspection-store';
import { attempt } from './local-storage';
import { notify } from './notices';

const SLOT = 'pdp15-panel slot';
const PING_MS = 1000;
/** Counted in pings, not seconds, so that a sleeping laptop is not taken for a dead worker. */
const PINGS_OF_PATIENCE = 6;
const CRASH_MEMORY_MS = 30_000;

type Port = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

let port: Port | undefined;
let slot: string | null = null;
let lastRequest = 0;
let silentPings = 0;
let crashes: number[] = [];
const waiting = new Map<number, { resolve: (result: never) => void; reject: (error: Error) => void }>();

const post = (message: ToWorker): void => port?.postMessage(message);

export function request<Name extends RequestName>(name: Name, argument: ArgumentOf<Name>): Promise<ResultOf<Name>> {
  const id = ++lastRequest;
  post({ kind: 'request', id, name, argument });
  return new Promise((resolve, reject) => waiting.set(id, { resolve, reject }));
}

function receive(message: ToPage): void {
  silentPings = 0;
  if (message.kind === 'snapshot') {
    showSnapshot(message.snapshot, message.snapshot.after === lastRequest, () => post({ kind: 'taken' }));
  } else if (message.kind === 'inspection') {
    useInspection.setState({ inspection: message.inspection });
  } else if (message.kind === 'notice') {
    notify(message);
  } else if (message.kind === 'slot') {
    slot = message.slot;
    attempt(() => sessionStorage.setItem(SLOT, message.slot));
  } else if (message.kind !== 'pong') {
    const asker = waiting.get(message.id);
    waiting.delete(message.id);
    if (message.kind === 'result') asker?.resolve(message.result as never);
    else asker?.reject(new InputError(message.cause));
  }
}

/** Gives the function that disconnects. */
export function connect(startWorker: () => Port, { stored = true } = {}): () => void {
  const open = (fresh: boolean): void => {
    lastRequest = silentPings = 0;
    port = startWorker();
    port.onmessage = ({ data }: MessageEvent<ToPage>) => receive(data);
    port.onerror = () => restart();
    post({ kind: 'open', slot, storage: !stored ? 'none' : fresh ? 'fresh' : 'resume' });
    const { depth, traps } = useInspection.getState();
    if (depth !== 'none') request('inspect', depth).catch(() => undefined);
    if (traps.length > 0) request('setTraps', traps).catch(() => undefined);
  };

  const restart = (): void => {
    port?.terminate();
    port = undefined;
    for (const { reject } of waiting.values()) reject(new InputError('the machine was being restarted'));
    waiting.clear();
    crashes = [...crashes.filter((time) => Date.now() - time < CRASH_MEMORY_MS), Date.now()];
    if (crashes.length > 3) {
      return notify({ text: 'The machine cannot run in this page. Reload it, or try another browser.', isError: true });
    }
    const fresh = crashes.length === 3;
    const text = fresh
      ? 'The machine keeps failing, so this is a new one. The old one is under Machine, in Stored machines.'
      : 'The machine stopped unexpectedly, and has been restarted from its last saved state.';
    notify({ text, isError: true });
    open(fresh);
  };

  const watchdog = setInterval(() => {
    if (port && ++silentPings > PINGS_OF_PATIENCE) restart();
    else post({ kind: 'ping' });
  }, PING_MS);
  const storeIfHidden = (): void => {
    if (document.hidden) request('storeNow', null).catch(() => undefined);
  };
  document.addEventListener('visibilitychange', storeIfHidden);

  slot = attempt(() => sessionStorage.getItem(SLOT));
  open(false);
  return () => {
    clearInterval(watchdog);
    document.removeEventListener('visibilitychange', storeIfHidden);
    port?.terminate();
    port = undefined;
  };
}
