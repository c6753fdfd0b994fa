// The editor's part in running a source under one of DEC's systems.
import type { Source } from '../../../companion/running';
import { LANGUAGE_NAMES } from '../../../media/files/languages';
import { Capitals, CompileAndRun } from '../../common/CompileAndRun';
import { ErrandStatus, ErrorMeanings } from '../../common/ErrandReport';
import { useSituation } from '../../common/use-situation';
import { useSituations } from '../../state/companion-store';
import { useSources } from '../../state/sources';
import { useAssembled } from '../assembly';

const ABSOLUTE = /^[^\s/]*\s+\.(ABSP?|FULLP?|LOC)\b/im;

/** MACRO-15 that does not say where it belongs can also go to a monitor, if there is one. */
function useSourceForSystem(): Source | undefined {
  const { name, text } = useSources((state) => state.sources[0]);
  const { language, writing } = useAssembled();
  const hasMonitor = useSituations((all) => ![undefined, 'focal'].includes(all[0]?.system ?? all[1]?.system));
  return language || (hasMonitor && !writing && !ABSOLUTE.test(text))
    ? { name, text, language: language ?? 'macro' }
    : undefined;
}

export function SystemButton() {
  const source = useSourceForSystem();
  const language = useAssembled((state) => state.language);
  return source && <CompileAndRun source={source} primary={language !== undefined} />;
}

export function SystemVerdict() {
  const source = useSourceForSystem();
  const language = useAssembled((state) => state.language);
  const { situation } = useSituation();
  if (!source) return null;
  return (
    <div className="system-verdict" role="group" aria-label="Under DEC's system" tabIndex={0}>
      <ErrandStatus />
      <ErrorMeanings situation={situation} />
      <Capitals source={source} />
      {language && !situation.system && (
        <small>
          {language === 'focal'
            ? 'This is FOCAL. Running it loads our own interpreter first.'
            : `This is ${LANGUAGE_NAMES[language]}, for one of DEC's systems. Drop a kit on the page, and boot it.`}
        </small>
      )}
    </div>
  );
}
