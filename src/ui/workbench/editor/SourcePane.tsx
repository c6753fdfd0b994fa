import { lazy, useEffect, useRef } from 'react';
import { counted } from '../../../media/phrases';
import { wordCount } from '../../../media/program-image';
import { explained } from '../../common/explained';
import { Later } from '../../common/Later';
import { useInspection } from '../../state/inspection-store';
import { useSources } from '../../state/sources';
import { useInspecting } from '../../state/use-inspecting';
import { useAssembled } from '../assembly';
import { useOpenBench } from '../bench';
import { mountEditor } from './mount-editor';
import { FileBar } from './FileBar';
import { SystemButton, SystemVerdict } from './ForASystem';
import { attempt, load, planIn, punchAndRun } from '../loading';
import type { Plan } from '../plan';
import '../parts.css';
import './source-pane.css';

const DraftBar = lazy(() => import('./DraftBar'));

const DRAFT_STANDING = {
  unchecked: 'No errors. Check tries it out.',
  lesson: '✓ Every step passes by its Show me.',
  exercise: '✓ Your solution passes every test, and the starter does not.',
};

const OUTLOOK: Record<Plan, string> = {
  'go-on': 'Loaded.',
  'start-again': 'Loaded. It has ended, so Run or Step starts it again.',
  load: 'Run or Step will load it.',
  leave: 'Memory holds something else. Press Load to put it in memory.',
};

export default function SourcePane() {
  useInspecting('processor');
  useOpenBench();
  const { id } = useSources((state) => state.sources[0]);
  const { assembly, writing, language, isSound } = useAssembled();
  const plan = useInspection(({ inspection }) => inspection && planIn(inspection.standing));
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<ReturnType<typeof mountEditor>>(undefined);
  useEffect(() => {
    editor.current = holder.current ? mountEditor(holder.current) : undefined;
    return () => editor.current?.destroy();
  }, [id]);

  const { errors, warnings } = assembly;
  const remark = errors.at(0) ?? warnings.at(0);
  return (
    <section className="source-pane" aria-label="Source editor">
      <div className="bench-bar">
        <FileBar />
        <SystemButton />
        {writing ? (
          <Later>
            <DraftBar kind={writing} />
          </Later>
        ) : (
          <>
            <button
              hidden={language !== undefined}
              onClick={attempt(punchAndRun)}
              {...explained('Punch and run', 'Punches a tape with a loader, and reads it in with READ IN.')}
            >
              Punch and run
            </button>
            <button
              hidden={language !== undefined}
              className={plan === 'leave' ? 'primary' : undefined}
              onClick={attempt(load)}
              {...explained(
                'Load',
                'Resets the machine, puts the program straight into memory, and sets PC to its start.',
              )}
            >
              Load
            </button>
          </>
        )}
      </div>
      <div ref={holder} className={writing ? 'editor draft' : 'editor'} />
      <SystemVerdict />
      <div className="verdict" role="status" hidden={language !== undefined}>
        {writing && !remark && DRAFT_STANDING[isSound ? writing : 'unchecked']}
        {!writing &&
          errors.length === 0 &&
          `${counted(wordCount(assembly.image), 'word')}, no errors. ${plan ? OUTLOOK[plan] : ''} `}
        {remark && (
          <button className="quiet" onClick={() => editor.current?.goTo(remark)}>
            {errors.length > 1 && `${errors.length} errors. `}
            {errors.length === 0 && `${counted(warnings.length, 'warning')}. `}
            Line {remark.line}
            {!writing && `, column ${remark.column}`}: {remark.message}
          </button>
        )}
      </div>
    </section>
  );
}
