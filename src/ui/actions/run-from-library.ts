import { CATALOGUE, wiringFor, type CatalogueEntry } from '../../library/catalogue';
import { InputError } from '../../isa/input-error';
import { libraryTape } from '../../library/library-tape';
import { fetchProgram } from '../../library/shelf';
import { withNeeds, type Config } from '../../machine/config';
import { switchesFor } from '../../machine/console/registers';
import { useBooting } from '../state/companion-store';
import { request } from '../state/connection';
import { useMachine } from '../state/machine-store';
import { inform } from '../state/notices';
import { operate } from '../state/operator';
import { setTask } from '../state/stage-store';
import { openPanel, useView } from '../state/view-store';
import { readIn } from './load-and-run';

/** The reader takes ten seconds over this many. */
const MOST_WORDS_TO_WATCH = 1000;

export function libraryEntry(id: string): CatalogueEntry {
  const entry = CATALOGUE.find((known) => known.id === id);
  if (!entry) throw new InputError(`this release has no program "${id}" in its library`);
  return entry;
}

/** The same object, if it lacks nothing. */
export function fittedFor({ needs, memoryK = 0 }: CatalogueEntry, config: Config): Config {
  const roomy = config.memoryK < memoryK ? { ...config, memoryK } : config;
  return withNeeds(roomy, needs);
}

/** Fits whatever the program needs, then runs it through the reader. */
export async function runFromLibrary(id: string): Promise<void> {
  const entry = libraryEntry(id);
  const { title, words, howToUse, shows = [], group, isFocal } = entry;
  const program = await fetchProgram(id);
  // A display needs the guide's room, and on a small screen so does anything.
  const hasRoom = document.querySelector("main[data-layout='desk']") !== null;
  if (!hasRoom || group === 'Laboratory' || shows.includes('Display')) openPanel(undefined);
  await operate({ kind: 'press', key: 'stop' });
  const { config } = useMachine.getState();
  const fitted = fittedFor(entry, config);
  if (fitted !== config) await operate({ kind: 'configure', config: fitted });
  for (const input of wiringFor(entry)) await operate(input);
  setTask(shows);
  await operate({ kind: 'switches', switches: switchesFor('AC') });
  inform(`${howToUse}${fitted === config ? '' : ' The options that it needs have been fitted.'}`);
  const { frames, ...placement } = libraryTape(program, fitted);
  await readIn(placement, { tape: frames, label: title });
  // When FOCAL signs on, the companion takes no room from the library, a small screen's console or a program.
  if (isFocal || !hasRoom || useView.getState().panel) useBooting.setState({ booting: false });
  if (words > MOST_WORDS_TO_WATCH) await request('skipTape', null);
}
