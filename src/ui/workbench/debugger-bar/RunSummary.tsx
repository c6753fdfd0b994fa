// What the run has cost so far, and the latest thing in it that looked wrong.
import type { Counts } from '../../../debugger/tally';
import { MICROSECOND, SECOND } from '../../../isa/timing';
import { counted } from '../../../media/phrases';
import type { Inspection } from '../../../worker/debug-requests';
import { explained } from '../../common/explained';
import { request } from '../../state/connection';
import { complain } from '../../state/notices';
import { useBenchOptions } from '../bench';
import { useNameOf } from '../resident';
import { warningText } from '../warnings';

const figure = (count: number, maximumFractionDigits = 2): string =>
  count.toLocaleString('en', { maximumFractionDigits });

function countsText({ instructions, cycles, nanoseconds, isWhole }: Counts): string {
  const time =
    nanoseconds < 10 * SECOND ? `${figure(nanoseconds / MICROSECOND)} µs` : `${figure(nanoseconds / SECOND, 1)} s`;
  const part = isWhole || nanoseconds === 0 ? '' : ' (part of the run)';
  return `${counted(instructions, 'instruction')} · ${counted(cycles, 'cycle')} · ${time}${part}`;
}

function Option({ name, text, option }: { name: string; text: string; option: 'counting' | 'stopAtWarnings' }) {
  const checked = useBenchOptions((options) => options[option]);
  return (
    <label {...explained(name, text)}>
      <input type="checkbox" checked={checked} onChange={() => useBenchOptions.setState({ [option]: !checked })} />
      {name}
    </label>
  );
}

export function RunSummary({ counts, warnings, timeline, standing }: Inspection) {
  const nameOf = useNameOf();
  const last = warnings.at(-1);
  const cost = counts ? countsText(counts) : 'Nothing is counted.';
  const number = warnings.length > 1 ? `${warnings.length} warnings. ` : '';
  const quiet = counts && standing.resident ? 'No warnings.' : '';
  const warned = last ? `⚠ ${number}${warningText(last, nameOf)}` : quiet;
  return (
    <section className="run-summary" aria-label="This run">
      <span className="counts" title={cost}>
        {cost}
      </span>
      <span>
        <button
          className="quiet"
          disabled={timeline.inPast || !counts}
          onClick={() => void request('zeroCounts', null).catch(complain('The counts cannot be zeroed'))}
          {...explained('Zero', 'Starts the counts again from here, to time one part of a program.')}
        >
          Zero
        </button>
        <Option name="Count" option="counting" text="Counts and checks the run. Without it, top speed is higher." />
      </span>
      <span className={last && 'warning'} aria-live="polite" title={warned}>
        {warned}
      </span>
      <Option
        name="Stop at warnings"
        option="stopAtWarnings"
        text="Halts when your program executes its data, runs off its end, or reads a word that nothing set."
      />
    </section>
  );
}
