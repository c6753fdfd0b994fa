// In place of Load, while the editor holds a lesson or an exercise.
import type { Writing } from '../../../media/files/heading';
import { previewDraft, soundDraft } from '../../actions/exercises/drafts';
import { openMarking } from '../../actions/exercises/marking';
import { explained } from '../../common/explained';
import { openDialog, openManual } from '../../state/view-store';
import { checkDraft } from '../assembly';
import { attempt } from '../loading';

const CHECKS: Record<Writing, string> = {
  lesson: 'Does every step by its Show me, out of sight, and says which do not pass.',
  exercise: 'Runs every test on your solution, and on the starter.',
};

export default function DraftBar({ kind }: { kind: Writing }) {
  return (
    <>
      <button className="quiet" onClick={() => openManual(`${kind}s`)}>
        How to write one
      </button>
      <button onClick={attempt(previewDraft)} {...explained('Preview', 'Opens it as a student will see it.')}>
        Preview
      </button>
      <button onClick={attempt(checkDraft)} {...explained('Check', CHECKS[kind])}>
        Check
      </button>
      {kind === 'exercise' && <button onClick={attempt(() => openMarking(soundDraft()))}>Mark hand-ins</button>}
      <button className="primary" onClick={attempt(() => void (soundDraft() && openDialog('share')))}>
        Give it out
      </button>
    </>
  );
}
