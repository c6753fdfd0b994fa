// Whether work is being kept, as every store of it reports.
import { create } from 'zustand';
import type { Keeping } from '../../worker/messages';
import { complain, showStanding } from './notices';
import { isEmbedded } from './view-store';

type Store = 'machine' | 'sources' | 'lessons' | 'progress' | 'recording';

const reports: Partial<Record<Store, Keeping>> = {};

export const useKeeping = create(() => ({
  trouble: undefined as string | undefined,
  /** Something that the user did to the machine is on its way to storage. */
  storing: false,
  /** The browser has promised not to clear the site's storage by itself. */
  persistent: false,
}));

export const saveAllWork = (): void =>
  void import('../actions/work/work-file')
    .then(({ saveWork }) => saveWork())
    .catch(complain('Your work cannot be saved'));

let askedToPersist = false;

/** Firefox puts this to the user, so it waits until there is something to keep. Plain http has no such call. */
export async function askToPersist(): Promise<void> {
  askedToPersist = true;
  const persistent = await navigator.storage?.persist?.().catch(() => false);
  useKeeping.setState({ persistent: persistent ?? false });
}

export function reportKeeping(store: Store, keeping: Keeping): void {
  reports[store] = keeping;
  const trouble = Object.values(reports).find((report) => report.trouble)?.trouble;
  useKeeping.setState({ trouble, storing: !trouble && Boolean(reports.machine?.behind) });
  const actions = [{ label: 'Save my work to a file', act: saveAllWork }];
  const text = `Your work is not being kept. ${trouble} Save it before you leave.`;
  showStanding('storage', trouble ? { text, isError: true, actions } : undefined);
  if (keeping.used && !askedToPersist && !isEmbedded) void askToPersist();
}

addEventListener('beforeunload', (event) => {
  if (Object.values(reports).some(({ behind }) => behind)) event.preventDefault();
});
