import { memo, useMemo } from 'react';
import { notesOn, type Marked } from '../../lessons/exercises/marks';
import { parseExercise } from '../../lessons/exercises/parse-exercise';
import type { Trial } from '../../lessons/trials/trial';
import { asSentence } from '../../media/phrases';
import { visible } from '../../media/text';
import { openCell } from '../actions/exercises/marking';
import { complain } from '../state/notices';

const Row = memo(function Row({ row, trials, notes }: { row: Marked; trials: Trial[]; notes: string }) {
  const { student, file, points, failures, source } = row;
  return (
    <tr>
      <th scope="row" title={file}>
        {visible(student)}
      </th>
      <td className="points">{points}</td>
      {trials.map(({ title }, n) => (
        <td key={n}>
          <button
            className={`quiet ${failures[n] ? 'failed' : 'passed'}`}
            aria-label={`${student}, ${title}: ${failures[n] ? 'failed' : 'passed'}`}
            title={failures[n]?.cause}
            disabled={source.trim() === ''}
            onClick={() => void openCell(row, n).catch(complain('The case cannot be opened'))}
          >
            {failures[n] ? '✗' : '✓'}
          </button>
        </td>
      ))}
      <td className="notes">
        {notes && `${asSentence(notes)} `}
        {notes && <small>{visible(file.split('/').slice(-2).join('/'))}</small>}
      </td>
    </tr>
  );
});

export function MarksTable({ text, rows }: { text: string; rows: Marked[] }) {
  const exercise = useMemo(() => parseExercise(text), [text]);
  const { trials } = exercise;
  const notes = notesOn(exercise, rows);
  return (
    <div className="marks" role="group" aria-label="Marks" tabIndex={0}>
      <table>
        <caption>Choose a ✓ or a ✗ to open that program and case in the debugger.</caption>
        <thead>
          <tr>
            <th scope="col">Student</th>
            <th scope="col">Points of {rows[0].of}</th>
            {trials.map(({ title, points }, n) => (
              <th key={n} scope="col">
                {title} <small>({points})</small>
              </th>
            ))}
            <th scope="col">Notes</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, n) => (
            <Row key={n} row={row} trials={trials} notes={notes[n].join('; ')} />
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Passed</th>
            <td />
            {trials.map((_, n) => (
              <td key={n}>{rows.filter(({ failures }) => !failures[n]).length}</td>
            ))}
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
