import { Dialogue } from '../../../companion/dialogue';
import { compileAndRun, type Source } from '../../../companion/running';
import { showsSystem, useSituations } from '../../state/companion-store';
import { InputError } from '../../../isa/input-error';
import { useErrand } from '../../state/errand-store';
import { beat } from '../../state/operator';
import { isNarrow } from '../../state/screen';
import { openPanel } from '../../state/view-store';
import { runErrand } from './errands';

const POLL_MS = 30;
const LOADING_MS = 30_000;

async function loadOurFocal({ desk }: Dialogue): Promise<void> {
  const { underWay } = useErrand.getState();
  desk.tell('Loading our own FOCAL');
  await (await import('../run-from-library')).runFromLibrary('focal');
  for (let waited = 0; !desk.situation(0).ready; waited += POLL_MS) {
    if (waited > LOADING_MS) throw new InputError('FOCAL did not start');
    await beat(POLL_MS);
    underWay?.signal.throwIfAborted();
  }
}

export const runSource = (source: Source): Promise<void> =>
  runErrand(`${source.name} did not run to its end`, async (talk) => {
    if (source.language === 'focal' && !showsSystem(useSituations.getState())) {
      await loadOurFocal(talk);
      talk = new Dialogue(talk.desk, 0);
    }
    if (!showsSystem(useSituations.getState())) {
      throw new InputError("none of DEC's systems is running. Drop a kit, such as dos15.zip, on the page and boot it");
    }
    // A phone's workbench has no room for the paper.
    if (isNarrow()) openPanel('companion');
    await compileAndRun(talk, source, useErrand.getState().capitals);
    return `${source.name} has run. What it printed is on the paper.`;
  });
