import { counted } from '../../media/phrases';
import { clearClass, markBy, saveMarks, stopMarking } from '../actions/exercises/marking';
import { openFiles } from '../actions/files/open-files';
import { Dialog } from '../common/Dialog';
import { FileButton } from '../common/FileButton';
import { useAllExercises } from '../state/exercise-texts';
import { useMarking } from '../state/marking-store';
import { openDialog } from '../state/view-store';
import './marking.css';
import { MarksTable } from './MarksTable';

const add = (...files: File[]): void => void openFiles(files);

function Standing() {
  const { submissions, rows, exercise, underWay } = useMarking();
  if (submissions.length === 0) return null;
  if (!exercise) return `${counted(submissions.length, 'file')} to mark. Choose the exercise, or drop its file here.`;
  if (underWay) return 'Marking…';
  if (rows.length < submissions.length) return `Stopped after ${rows.length} of ${submissions.length}.`;
  const mean = rows.reduce((sum, { points }) => sum + points, 0) / rows.length;
  const full = rows.filter(({ failures }) => failures.every((failure) => !failure)).length;
  return `${rows.length} marked, and ${full} of them pass${full === 1 ? 'es' : ''} every test. The mean is ${Number(mean.toFixed(1))} of ${rows[0].of}.`;
}

export default function MarkingDialog() {
  const { submissions, passedOver, rows, exercise, doubts, underWay } = useMarking();
  const exercises = useAllExercises();
  const isWhole = rows.length > 0 && rows.length === submissions.length;
  return (
    <Dialog title="Mark hand-ins" onClose={() => openDialog(undefined)} wide>
      <div className="stack marking">
        <div className="row">
          <label className="row spacer">
            Exercise
            <select
              className="spacer"
              value={exercise?.id ?? ''}
              onChange={({ target }) => markBy(target.value || undefined)}
            >
              <option value="">Choose one</option>
              {exercises.map(({ id, name, exercise: { leftOut } }) => (
                <option key={id} value={id}>
                  {leftOut > 0 ? `${name} (the students' copy)` : name}
                </option>
              ))}
            </select>
          </label>
          <FileButton takes="files" onChoose={add}>
            Add files
          </FileButton>
          <FileButton takes="folder" onChoose={add}>
            Add a folder
          </FileButton>
        </div>
        {submissions.length === 0 && (
          <p className="marking-empty">
            Drop hand-ins or plain sources here, or a folder of them, or the zip that Moodle, Canvas or Google Classroom
            gives you. Each program is run again on this computer, and nothing leaves it.
          </p>
        )}
        {doubts.map(({ line, message }, n) => (
          <p key={n} className="marking-doubt">
            ⚠ These marks may be wrong: {message}
            {line > 1 && ` (line ${line})`}.
          </p>
        ))}
        <div className="row">
          <span role="status" className={underWay ? undefined : 'spacer'}>
            <Standing />
          </span>
          {underWay && (
            <progress className="spacer" aria-label="Marked so far" value={rows.length} max={submissions.length} />
          )}
          {underWay && <button onClick={stopMarking}>Stop</button>}
          {!underWay && exercise && submissions.length > 0 && (
            <button className="quiet" onClick={() => markBy(exercise.id)}>
              Mark again
            </button>
          )}
          {submissions.length + passedOver.length > 0 && (
            <button className="quiet" onClick={clearClass}>
              Clear
            </button>
          )}
          {submissions.length > 0 && (
            <button className="primary" disabled={!isWhole} onClick={saveMarks}>
              Save as CSV
            </button>
          )}
        </div>
        {exercise && rows.length > 0 && <MarksTable text={exercise.text} rows={rows} />}
        {passedOver.length > 0 && (
          <details>
            <summary>{counted(passedOver.length, 'file')} passed over</summary>
            <ul>
              {passedOver.map(({ file, reason }) => (
                <li key={file}>
                  {file}: {reason}.
                </li>
              ))}
            </ul>
          </details>
        )}
      </div>
    </Dialog>
  );
}
