// A dropped program in one of DEC's languages becomes a source, for the companion to run.
import { MAX_SOURCE_CHARACTERS, baseName } from '../../../media/files/file';
import type { Identified } from '../../../media/files/identify';
import { LANGUAGE_NAMES } from '../../../media/files/languages';
import { showsSystem, useSituations } from '../../state/companion-store';
import { useErrand } from '../../state/errand-store';
import { addSource } from '../../state/sources';
import { openPanel, useView } from '../../state/view-store';
import { tell } from '../files/messages';
import { isGuideFree } from './follow-papers';
import { runSource } from './run-source';

export function keepSource({ name, text }: Identified<'text'>): boolean {
  if (text.length > MAX_SOURCE_CHARACTERS) return false;
  addSource(baseName(name).replace(/\.(docx|odt)$/i, ''), text);
  return true;
}

/** False if there is no system to take it, and it should also be opened as any other text is. */
export function takeSource(file: Identified<'text'>): boolean {
  const { language, candidates } = file;
  const name = baseName(file.name);
  const hasSystem = showsSystem(useSituations.getState());
  if (!language || (!hasSystem && candidates.includes('source')) || !keepSource(file)) return false;
  const what = `${name} is ${LANGUAGE_NAMES[language]}`;
  if (!hasSystem && language === 'focal') {
    const act = (): void => void runSource({ name, text: file.text, language });
    tell(`${what}, and is kept in the workbench too. Our own FOCAL can run it.`, [{ label: 'Type in and run', act }]);
    return false;
  }
  if (!hasSystem) {
    tell(`${what}, and is kept in the workbench too. Once one of DEC's systems is booted, its companion can run it.`);
    return false;
  }
  useErrand.setState({ droppedAt: performance.now(), outcome: undefined });
  if (isGuideFree()) openPanel('companion');
  else if (useView.getState().panel !== 'workbench') {
    tell(`${what}, which the companion can run.`, [{ label: 'Open the companion', act: () => openPanel('companion') }]);
  }
  return true;
}
