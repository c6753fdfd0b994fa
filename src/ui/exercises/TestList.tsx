// Each test, and for one that failed: what was given, what was expected and what came.
import { givenAsWritten } from '../../lessons/trials/given';
import type { Comparison, Failure, Trial } from '../../lessons/trials/trial';
import { asSentence, counted } from '../../media/phrases';
import { debugCase } from '../actions/exercises/practise';
import { complain } from '../state/notices';
import type { Results } from '../state/results-store';

const MOST_COMPARED = 24;
function Comparisons({ comparisons }: { comparisons: Comparison[] }) {
  const from = Math.max(0, comparisons.findIndex(({ holds }) => !holds) - MOST_COMPARED / 2);
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">
            <span className="visually-hidden">Item</span>
          </th>
          <th scope="col">Expected</th>
          <th scope="col">Actual</th>
        </tr>
      </thead>
      <tbody>
        {comparisons.slice(from, from + MOST_COMPARED).map(({ label, expected, actual, holds }, n) => (
          <tr key={n} className={holds ? undefined : 'wrong'}>
            <th scope="row">{label}</th>
            <td>{expected}</td>
            <td>
              {actual}
              {!holds && ' ✗'}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Details({ failure }: { failure: Failure }) {
  const given = failure.lines.flatMap(givenAsWritten);
  const { comparisons, cause } = failure;
  return (
    <>
      {given.length > 0 && (
        <p>
          Given <code>{given.join('; ')}</code>
          {given.some((one) => !one.startsWith('keys')) && <small> (words are in octal)</small>}
        </p>
      )}
      {comparisons.length > 0 ? <Comparisons comparisons={comparisons} /> : <p>{asSentence(cause)}</p>}
    </>
  );
}

export function TestList({ trials, results }: { trials: Trial[]; results: Results | undefined }) {
  const result = results?.result.cause === undefined ? results?.result : undefined;
  return (
    <ol className="plain test-list">
      {trials.map(({ title, points, isSecret }, n) => {
        const failure = result?.failures[n];
        const state = !result ? 'not run' : failure ? 'failed' : 'passed';
        const isOpened = results?.opened === n;
        return (
          <li key={n} className={`${state} ${isOpened ? 'opened' : ''}`}>
            <div className="test-title">
              <span role="img" aria-label={state}>
                {{ 'not run': '○', failed: '✗', passed: '✓' }[state]}
              </span>
              <b>{title}</b>
              <small>
                {isSecret && 'secret, '}
                {counted(points, 'point')}
              </small>
              {failure && (
                <button
                  aria-label={`Debug this case: ${title}`}
                  onClick={() => void debugCase(n).catch(complain('The case cannot be opened'))}
                >
                  Debug this case
                </button>
              )}
            </div>
            {isOpened && <p className="in-debugger">This case is in the machine. Follow it with Step or Run.</p>}
            {failure && <Details failure={failure} />}
          </li>
        );
      })}
    </ol>
  );
}
