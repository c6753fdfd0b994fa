// Opens a second tab, and passes messages between its worker and ours. They go from window to window, so they
// need no server or storage, reach no third tab, and are not slowed as a hidden tab's timers are.
import { create } from 'zustand';
import type { Crossing } from '../../worker/partnership';
import { SECOND_TAB, crossToWorker, isSecondTab } from '../state/connection';
import { attempt } from '../state/local-storage';
import { notify } from '../state/notices';
import { setTask } from '../state/stage-store';

/** Tabs of releases that differ in it do not hear each other. */
const PROTOCOL = 'pdp15-panel partner 1';
const LOOK_MS = 500;
const SILENT_LOOKS = 4;
const PATIENCE_MS = 15_000;

type Greeting = { kind: 'anyone?' } | { kind: 'here' };
interface Envelope {
  protocol: string;
  message: Crossing | Greeting;
  /** What a new tab should show. */
  panes: string[];
}

/** The other tab is still there, and can be joined again. */
export const useOtherTab = create(() => ({ answers: false }));

// A page that was opened from a file has no origin to name.
const isFile = location.protocol === 'file:';
const opener = window.opener as Window | null;

let other = isFile || attempt(() => opener?.origin === location.origin) ? opener : null;
let session: number | undefined;
let panes: string[] = [];
/** Only a tab that we have just opened is given the machine, and only such a tab takes one. */
let owesCopy = false;
let awaitsCopy = isSecondTab;
let unanswered = 0;

const isOurs = (origin: string): boolean => origin === location.origin || (isFile && origin === 'null');
const isRelated = (source: Window): boolean => source === opener || source.opener === window;

function post(message: Envelope['message']): void {
  other?.postMessage({ protocol: PROTOCOL, message, panes } satisfies Envelope, isFile ? '*' : location.origin);
}

function noteSession(crossing: Crossing): void {
  if (crossing.kind === 'join') session = crossing.session;
  if (crossing.kind === 'drop' && (crossing.session ?? session) === session) session = undefined;
}

export function crossToOtherTab(crossing: Crossing): void {
  noteSession(crossing);
  post(crossing);
}

function pass(crossing: Crossing): void {
  noteSession(crossing);
  crossToWorker(crossing);
}

function hear({ message, panes: wanted }: Envelope): void {
  unanswered = 0;
  useOtherTab.setState({ answers: true });
  if (message.kind === 'here') return;
  if (message.kind === 'anyone?') return post({ kind: 'here' });
  if (message.kind === 'call') {
    if (!owesCopy) return;
    owesCopy = false;
  } else if (message.kind === 'join' && message.copy) {
    if (!awaitsCopy) return;
    awaitsCopy = false;
    document.title = `Second machine · ${document.title}`;
    setTask(wanted);
  }
  pass(message);
}

addEventListener('message', ({ data, origin, source }: MessageEvent<Partial<Envelope> | null>) => {
  if (data?.protocol !== PROTOCOL || !data.message || !isOurs(origin)) return;
  const { message } = data;
  const sender = source as Window | null;
  // A page that is closing may have no window by the time that it is heard.
  const isFarewell = message.kind === 'drop' && session !== undefined && message.session === session;
  if (isFarewell) return pass(message);
  // After a reload we know the other tab only if it opened this one.
  const isFree = session === undefined && !owesCopy && !useOtherTab.getState().answers;
  if (isFree && sender && isRelated(sender)) other = sender;
  if (sender && sender === other) hear(data as Envelope);
});

const gone = (): Crossing => ({ kind: 'drop', session, cause: 'far-gone' });

addEventListener('pagehide', () => session !== undefined && crossToOtherTab(gone()));

setInterval(() => {
  if (other?.closed) {
    if (session !== undefined) pass(gone());
    other = null;
    owesCopy = false;
  }
  if (!other || unanswered > SILENT_LOOKS) useOtherTab.setState({ answers: false });
  if (!other || session !== undefined) return;
  unanswered++;
  post({ kind: 'anyone?' });
}, LOOK_MS);

/** It must be called straight from a click, or the browser will refuse. */
export function openSecondTab(shown: string[]): void {
  const opened = window.open(location.href.replace(/[?#].*/, '') + SECOND_TAB);
  if (!opened) {
    const text = 'The browser has blocked the second tab. Allow pop-ups for this page, and try again.';
    return notify({ text, isError: true });
  }
  [other, panes, owesCopy] = [opened, shown, true];
  useOtherTab.setState({ answers: false });
}

export const joinAgain = (): void => crossToWorker({ kind: 'call', wantsCopy: false });

export function callFirstTab(): void {
  post({ kind: 'call', wantsCopy: true });
  const text = 'The first tab has not answered, so this is a new machine, joined to nothing.';
  const giveUp = (): void => {
    if (awaitsCopy) notify({ text, isError: true });
    awaitsCopy = false;
  };
  setTimeout(giveUp, PATIENCE_MS);
}
