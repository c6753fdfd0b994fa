import { useEffect, useLayoutEffect, useRef } from 'react';
import { useSources } from '../state/sources';
import { setTask, setWorkbenchTask } from '../state/stage-store';
import { useView } from '../state/view-store';
import DebuggerBar from './debugger-bar/DebuggerBar';
import SourcePane from './editor/SourcePane';

/** The id of the source in the editor, if it answers an exercise. */
const useAnswering = (): string | undefined => useSources(({ sources: [{ id, exercise }] }) => exercise && id);

/** An exercise's task stays on the stage for as long as its source is in the editor. */
function useTask(): void {
  const answering = useAnswering();
  useLayoutEffect(() => {
    if (!answering) return undefined;
    useView.setState({ inExercise: true });
    setTask(['Task'], { holdsTask: true });
    return () => {
      useView.setState({ inExercise: false });
      if (useView.getState().panel === 'workbench') setWorkbenchTask();
      else setTask([]);
    };
  }, [answering]);
}

/** Its two parts take their own places in the page's grid. Its other views are panes of the stage. */
export default function Workbench() {
  const editor = useRef<HTMLDivElement>(null);
  useTask();
  // Under a high zoom the page is longer than the window.
  const answering = useAnswering();
  useEffect(() => {
    if (answering) scrollTo({ top: 0 });
    else editor.current?.scrollIntoView({ block: 'nearest' });
  }, [answering]);
  return (
    <aside className="workbench-parts" aria-label="Workbench">
      <div ref={editor} className="editor-region">
        <SourcePane />
      </div>
      <div className="debugger-region">
        <DebuggerBar />
      </div>
    </aside>
  );
}
