// The exercise that the source in the editor belongs to: its task, and how its tests went.
import { useEffect, useRef, useState } from 'react';
import { withoutSecrets, type Exercise } from '../../lessons/exercises/exercise';
import { counted } from '../../media/phrases';
import { openDraft } from '../actions/exercises/drafts';
import { openMarking } from '../actions/exercises/marking';
import { runTests, sittingFor, startAfresh } from '../actions/exercises/practise';
import { Hints } from '../common/Hints';
import { Paragraph } from '../common/Paragraph';
import { exerciseNamed, useAllExercises } from '../state/exercise-texts';
import { sourceOfDraft } from '../state/lesson-texts';
import { complain } from '../state/notices';
import { markHelped } from '../state/progress';
import { useResults, type Results } from '../state/results-store';
import { chooseSource, useSources } from '../state/sources';
import { HandIn } from './HandIn';
import { NextExercise } from './ExerciseList';
import './task.css';
import { TestList } from './TestList';

function summaryOf({ result: { cause, failures, points, of } }: Results): string {
  if (cause !== undefined) return `The program was not run: ${cause}.`;
  const passed = failures.filter((failure) => !failure).length;
  if (passed === failures.length) return `✓ ${passed === 1 ? 'The test passes' : `All ${passed} tests pass`}.`;
  const score = points === passed && of === failures.length ? '' : `: ${points} of ${counted(of, 'point')}`;
  return `${passed} of ${counted(failures.length, 'test')} pass${passed === 1 ? 'es' : ''}${score}.`;
}

function limitsOf({ limits: { words, microseconds } }: Exercise): string | undefined {
  const limits = [words && counted(words, 'word'), microseconds && counted(microseconds, 'microsecond')];
  return limits.some(Boolean) ? `The program may take ${limits.filter(Boolean).join(' and ')}.` : undefined;
}

function Task({ id, whole }: { id: string; whole: Exercise }) {
  const [source] = useSources((state) => state.sources);
  const stored = useResults((state) => state[source.id]);
  const [testing, setTesting] = useState(false);
  const tests = useRef<HTMLElement>(null);
  const practice = sittingFor(id);
  // A draft may have changed since.
  const results = stored?.sitting.text === practice.text ? stored : undefined;
  const exercise = (results?.sitting ?? practice).withSecrets ? whole : withoutSecrets(whole);
  const { title, paragraphs, hints, trials, leftOut } = exercise;
  const [draft, student] = [sourceOfDraft(id), stored?.student];
  const isFresh = results?.source === source.text;
  const isDone = isFresh && results.result.failures.every((failure) => !failure);

  useEffect(() => {
    const focus = tests.current?.querySelector('.opened') ?? tests.current?.querySelector('.failed') ?? tests.current;
    // Only the pane scrolls, not the page.
    if (results && focus instanceof HTMLElement) focus.closest('.task-body')?.scrollTo({ top: focus.offsetTop - 4 });
  }, [results]);

  function test(): void {
    setTesting(true);
    void runTests()
      .catch(complain('The tests cannot be run'))
      .finally(() => setTesting(false));
  }

  return (
    <section className="task card" aria-label="Exercise">
      <div className="task-bar">
        <button
          className="primary"
          disabled={trials.length === 0}
          aria-disabled={testing}
          onClick={testing ? undefined : test}
        >
          Run the tests
        </button>
        {student === undefined ? (
          <HandIn title={title} standing={isFresh ? summaryOf(results) : undefined} />
        ) : (
          <button onClick={() => openMarking()}>Back to the marks</button>
        )}
        {draft !== undefined && student === undefined && (
          <button onClick={() => chooseSource(draft)}>Back to the draft</button>
        )}
      </div>
      <p role="status" className={`task-standing ${isDone ? 'passed' : ''}`}>
        {testing ? 'Testing…' : results && (student ? `${student}: ` : '') + summaryOf(results)}
        {!testing && results && !isFresh && ' The source has changed since.'}
      </p>
      <div className="task-body" role="group" aria-label="The task" tabIndex={0}>
        <h2>{title}</h2>
        {[...paragraphs, limitsOf(exercise) ?? []].flat().map((text, n) => (
          <Paragraph key={n} text={text} />
        ))}
        {hints.length > 0 && <Hints hints={hints} onTake={() => student === undefined && markHelped(id, 0)} />}
        <section ref={tests} aria-label="Tests">
          <TestList trials={trials} results={results} />
          {leftOut > 0 && <small>Marking adds {counted(leftOut, 'secret test')}.</small>}
        </section>
        {student === undefined && (
          <div className="row">
            {isDone && <NextExercise after={id} />}
            <button className="quiet" onClick={() => startAfresh(id)}>
              Begin a new source
            </button>
            {practice.withSecrets && (whole.solution || trials.some(({ isSecret }) => isSecret)) && (
              <button className="quiet" onClick={() => openDraft(title, practice.text)}>
                Edit the exercise
              </button>
            )}
          </div>
        )}
      </div>
    </section>
  );
}

export default function TaskPane() {
  const { id, exercise } = useSources((state) => state.sources[0]);
  useAllExercises();
  const whole = exercise === undefined ? undefined : exerciseNamed(exercise);
  if (exercise !== undefined && whole) return <Task key={id} id={exercise} whole={whole} />;
  return (
    <section className="task card" aria-label="Exercise">
      <p className="task-standing">
        This source belongs to an exercise that is no longer here. Open its link or file again, or bring it back under
        My work.
      </p>
    </section>
  );
}
