// The one obvious first thing to do, written on the blank paper.
import { STARTERS } from '../../library/starters';
import { switchesFor } from '../../machine/console/registers';
import { explained } from '../common/explained';
import { useMachine } from '../state/machine-store';
import { complain } from '../state/notices';
import { flip } from '../state/operator';
import { usePaper } from '../state/paper-store';
import { useReaderTape } from '../state/tape-store';
import { openDialog } from '../state/view-store';
import { runProgram } from '../tape/load-and-run';
import './welcome.css';

function run({ image, title }: (typeof STARTERS)[number]): void {
  flip(switchesFor('AC'));
  runProgram(image, title).catch(complain(`${title} cannot be run`));
}

export function StarterButtons() {
  return STARTERS.map((program) => (
    <button
      key={program.title}
      className="quiet"
      onClick={() => run(program)}
      {...explained(program.title, program.summary)}
    >
      ▸ {program.title}
    </button>
  ));
}

export function Welcome() {
  const blank = usePaper(
    ({ sheets }) => sheets.length === 1 && sheets[0].lines.length === 1 && sheets[0].lines[0] === '',
  );
  const noTape = useReaderTape(({ tape }) => tape.length === 0);
  const idle = useMachine(({ ready, activity }) => ready && activity === 'halted');
  if (!blank || !noTape || !idle) return null;
  return (
    <div className="welcome">
      <p>This is a PDP-15, a computer of 1970. Its memory holds nothing until you give it a program.</p>
      <div className="row">
        <button className="primary" onClick={() => run(STARTERS[0])}>
          Run a first program from tape
        </button>
        <button onClick={() => openDialog('help')}>Toggle one in by hand</button>
      </div>
    </div>
  );
}
