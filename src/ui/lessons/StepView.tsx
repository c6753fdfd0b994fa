import { useEffect, useRef, useState } from 'react';
import type { Lesson, Step } from '../../lessons/lesson';
import type { Verdict } from '../../lessons/verdict';
import { outcome, predicted } from '../../lessons/wording';
import { stopPlaying, usePlayer } from '../actions/lessons/player';
import { beginLesson, goToStep, leaveLesson, setUpStep, showMe } from '../actions/lessons/steps';
import { Hints } from '../common/Hints';
import Narration from '../common/Narration';
import { Paragraph } from '../common/Paragraph';
import { useMachine } from '../state/machine-store';
import { complain } from '../state/notices';
import { markHelped, markPassed, useProgress } from '../state/progress';
import { Listing } from './Listing';
import { Prediction } from './Prediction';
import { nextLesson, standingsOf } from './standings';
import { StepDots } from './StepDots';
import { usePointing } from './use-pointing';
import { useVerdict } from './use-verdict';

const failed = complain('The lesson cannot go on');
/** The lower edge of the step's text is darkened. */
const FADED_PIXELS = 12;
const LISTED_AS_HINT = 'This challenge has no hints, so here is its program.';

/** A challenge that has no hints of its own offers what it holds back. */
function hintsOf({ hints, listing }: Step, { withheld }: Verdict): string[] {
  if (hints.length > 0) return hints;
  return listing?.role === 'answer' ? [LISTED_AS_HINT] : withheld ? [withheld] : [];
}

function guidance(step: Step, { lacking }: Verdict, prediction: string | undefined): string {
  if (step.question && prediction !== undefined)
    return `${predicted(step.question, prediction)} ${lacking ?? 'Now try it.'}`;
  if (step.tests.length > 0) return lacking ?? 'Not solved yet. Each START also tests your program.';
  return lacking ?? (step.isChallenge ? 'Not solved yet.' : '');
}

function Explanation({ paragraphs }: { paragraphs: string[] }) {
  const box = useRef<HTMLDivElement>(null);
  // Only the step's own text scrolls, never the page round it.
  useEffect(() => {
    const text = box.current?.closest('.step-text');
    if (!text || !box.current) return;
    const { offsetTop, offsetHeight } = box.current;
    text.scrollTo({ top: Math.min(offsetTop, offsetTop + offsetHeight + FADED_PIXELS - text.clientHeight) });
  }, []);
  return (
    <div className="step-explanation" ref={box}>
      {paragraphs.map((text, n) => (
        <Paragraph key={n} text={text} />
      ))}
    </div>
  );
}

export function StepView({ id, lesson, index }: { id: string; lesson: Lesson; index: number }) {
  const step = lesson.steps[index];
  const { question, listing } = step;
  const [attempt, setAttempt] = useState(0);
  const [prediction, setPrediction] = useState<string>();
  const [help, setHelp] = useState<'hint' | 'shown'>();
  const verdict = useVerdict(step, attempt);
  const playing = usePlayer((state) => state.playing !== undefined);
  const isStepping = useMachine(({ switches }) => switches.singInst || switches.singStep || switches.singTime);
  const marks = useProgress();
  const heading = useRef<HTMLHeadingElement>(null);

  const isAsking = question !== undefined && prediction === undefined && help !== 'shown';
  const passed = verdict.reached && !isAsking;
  const standings = standingsOf(marks, id, lesson);
  const isLast = index === lesson.steps.length - 1;
  const undone = standings.findIndex((standing, n) => !standing && n !== index);
  const following = undone < 0 ? nextLesson(marks, id) : undefined;
  const isDone = passed || standings[index] !== undefined;
  const leadsOn = isDone && isLast && (undone >= 0 || following !== undefined);
  const isListed = listing?.role !== 'answer' || passed || help === 'shown' || (help && step.hints.length === 0);

  const go = (to: number): void => void goToStep(id, to).catch(failed);
  const takeHelp = (kind: 'hint' | 'shown'): void => {
    markHelped(id, index);
    setHelp(help === 'shown' ? help : kind);
  };
  const show = (): void => {
    takeHelp('shown');
    showMe(lesson, index, () => setAttempt((count) => count + 1)).catch(failed);
  };

  usePointing(lesson, index, !passed && !isAsking);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  useEffect(() => (passed ? markPassed(id, index) : undefined), [passed, id, index]);

  const result =
    question && verdict.answer !== undefined ? outcome(question, prediction, verdict.answer) : 'That is it.';
  const ending = !isLast ? '' : undone < 0 ? ' That completes the lesson.' : ` Step ${undone + 1} is still to do.`;
  return (
    <>
      <header className="row">
        <button className="quiet" onClick={leaveLesson}>
          ‹ All lessons
        </button>
        <StepDots standings={standings} current={index} onChoose={go} />
      </header>
      <div className="step-text" role="group" aria-label="The step" tabIndex={0}>
        <small>{lesson.title}</small>
        <h2 ref={heading} tabIndex={-1}>
          {step.isChallenge && 'Challenge: '}
          {step.title}
        </h2>
        <div className="step-prose">
          {step.paragraphs.map((text, n) => (
            <Paragraph key={n} text={text} />
          ))}
          <div hidden={passed}>
            <Hints hints={hintsOf(step, verdict)} onTake={() => takeHelp('hint')} />
          </div>
          {passed && step.explanation.length > 0 && <Explanation paragraphs={step.explanation} />}
          {isListed && listing?.role === 'answer' && <small>One answer:</small>}
        </div>
        {listing && isListed && (
          <Listing words={listing.words} ticks={verdict.ticks} next={isStepping ? verdict.pc : undefined} />
        )}
        {step.points.length > 0 && <p className="visually-hidden">Use: {step.points.join(', ')}.</p>}
      </div>
      <footer className="stack">
        {isAsking && (
          <Prediction
            step={step}
            question={question}
            onMade={(made) => {
              // A device's own controls are not held back, and what has been seen cannot be predicted.
              if (verdict.reached) takeHelp('hint');
              setPrediction(made);
              heading.current?.focus({ preventScroll: true });
            }}
          />
        )}
        <div
          className={
            isAsking
              ? 'visually-hidden'
              : `step-verdict ${passed ? 'passed' : verdict.mistake && !playing ? 'mistaken' : ''}`
          }
        >
          <span role="status">
            {passed ? `✓ ${result}${ending}` : playing ? 'Watch the console.' : isAsking ? '' : verdict.mistake}
          </span>
          {!passed && !playing && !isAsking && !verdict.mistake && guidance(step, verdict, prediction)}
          {leadsOn && (
            <button
              className="primary"
              onClick={() => (following ? void beginLesson(following.id).catch(failed) : go(undone))}
            >
              {following ? `Next lesson: ${following.title}` : `Back to step ${undone + 1}`}
            </button>
          )}
        </div>
        <div className="row">
          <button onClick={playing ? stopPlaying : show}>{playing ? 'Enough' : 'Show me'}</button>
          {!lesson.keepsMachine && (
            <button
              className="quiet"
              onClick={() => void setUpStep(lesson, index).then(() => setAttempt((count) => count + 1), failed)}
            >
              Try afresh
            </button>
          )}
          <span className="spacer" />
          <button
            className={leadsOn ? undefined : 'primary'}
            disabled={!isDone}
            onClick={() => (isLast ? leaveLesson() : go(index + 1))}
          >
            {isLast ? 'Finish' : 'Next step'}
          </button>
        </div>
        {!isAsking && (verdict.hasActed || !(step.isChallenge || question)) && <Narration sentenceOnly />}
      </footer>
    </>
  );
}
