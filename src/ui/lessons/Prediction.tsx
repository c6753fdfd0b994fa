import { useEffect, useId, useState, type FormEvent } from 'react';
import { messageOf } from '../../isa/input-error';
import { givesAnswerAway } from '../../lessons/handwork';
import type { Question, Step } from '../../lessons/lesson';
import { answersInOctal, readPrediction } from '../../lessons/wording';
import { holdBack } from '../state/operator';

const TOO_SOON = 'Predict first, and then try it. A wrong guess costs nothing.';

interface Props {
  step: Step;
  question: Question;
  onMade: (prediction: string) => void;
}

export function Prediction({ step, question, onMade }: Props) {
  const [typed, setTyped] = useState('');
  const [trouble, setTrouble] = useState<string>();
  const id = useId();
  const isOctal = answersInOctal(question.subject);

  useEffect(
    () =>
      holdBack((input) => {
        const isTooSoon = givesAnswerAway(step, input);
        if (isTooSoon) setTrouble(TOO_SOON);
        return isTooSoon;
      }),
    [step],
  );

  function submit(event: FormEvent): void {
    event.preventDefault();
    try {
      onMade(readPrediction(question, typed));
    } catch (error) {
      setTrouble(messageOf(error));
    }
  }

  return (
    <form className="step-verdict prediction" onSubmit={submit}>
      <label htmlFor={id}>
        <b>First:</b> {question.text}
      </label>
      <input
        id={id}
        className="octal"
        value={typed}
        placeholder={isOctal ? 'octal' : undefined}
        inputMode={isOctal ? 'numeric' : 'text'}
        maxLength={200}
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        aria-invalid={trouble !== undefined}
        onChange={({ target }) => {
          setTyped(target.value);
          setTrouble(undefined);
        }}
      />
      <button className="primary">Predict</button>
      {trouble && <small role="alert">{trouble}</small>}
    </form>
  );
}
