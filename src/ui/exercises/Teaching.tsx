// Where a teacher begins.
import { newDraft, openDraft } from '../actions/exercises/drafts';
import { openMarking } from '../actions/exercises/marking';
import { exerciseText, useAllExercises } from '../state/exercise-texts';
import { allLessons, lessonText, ownWritings, sourceOfDraft } from '../state/lesson-texts';
import { chooseSource } from '../state/sources';
import { openDialog, openManual, openPanel } from '../state/view-store';

function edit(draft: string): void {
  chooseSource(sourceOfDraft(draft) ?? '');
  openPanel('workbench');
}

export default function Teaching() {
  const exercises = useAllExercises();
  const lessons = allLessons();
  const drafts = [...ownWritings('exercise'), ...ownWritings('lesson')].filter(({ id }) => sourceOfDraft(id));
  const groups = { Exercises: exercises, Lessons: lessons };
  const copy = (id: string): void =>
    openDraft(
      [...exercises, ...lessons].find((one) => one.id === id)?.name ?? '',
      exerciseText(id) ?? lessonText(id) ?? '',
    );
  return (
    <div className="stack roomy teaching">
      <section className="stack">
        <h2>Plan</h2>
        <p>Six classes, with their lessons and homework. You need no server, and nobody needs an account.</p>
        <div className="row">
          <button className="primary" onClick={() => openManual('teaching')}>
            The teacher&apos;s guide
          </button>
          <button onClick={() => openDialog('share')}>Give out a link</button>
        </div>
      </section>
      <section className="stack">
        <h2>Mark</h2>
        <p>Drop what the class has handed in, and get a table of marks.</p>
        <div className="row">
          <button onClick={() => openMarking()}>Mark hand-ins</button>
        </div>
      </section>
      <section className="stack">
        <h2>Write</h2>
        <div className="row">
          <button onClick={() => newDraft('exercise')}>New exercise</button>
          <button onClick={() => newDraft('lesson')}>New lesson</button>
        </div>
        <select aria-label="Change a copy of" value="" onChange={({ target }) => copy(target.value)}>
          <option value="">Change a copy of…</option>
          {Object.entries(groups).map(([label, group]) => (
            <optgroup key={label} label={label}>
              {group
                .filter(({ id }) => !sourceOfDraft(id))
                .map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        {drafts.length > 0 && (
          <ul className="plain" aria-label="Your drafts">
            {drafts.map(({ id, name }) => (
              <li key={id}>
                <button className="quiet" onClick={() => edit(id)}>
                  {name}
                </button>
              </li>
            ))}
          </ul>
        )}
      </section>
    </div>
  );
}
