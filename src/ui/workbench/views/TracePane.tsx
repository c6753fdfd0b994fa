import { narrateInstruction } from '../../../debugger/narrate-instruction';
import { disassemble } from '../../../isa/disassemble';
import { octal } from '../../../isa/word';
import { FROM_BREAK } from '../../../machine/cpu/state';
import type { Inspection } from '../../../worker/debug-requests';
import { request } from '../../state/connection';
import { complain } from '../../state/notices';
import { inspected } from '../inspected';
import { PaneFrame } from './PaneFrame';
import { useNameOf } from '../resident';

function Trace({ trace, still }: Inspection) {
  const nameOf = useNameOf();
  if (trace.length === 0)
    return (
      <p className="empty">
        {still ? 'Nothing has been executed yet.' : 'Halt or slow the machine to see its last instructions.'}
      </p>
    );
  return (
    <ol className="trace plain scrolling" aria-label="Recent instructions, newest first. Choose one to go back to it.">
      {trace.toReversed().map((step) => {
        const { at, address, word, origin, before, after } = step;
        return (
          <li key={at}>
            <button
              className="quiet"
              title={narrateInstruction(step, nameOf)}
              onClick={() => void request('seek', at).catch(complain('That moment cannot be reached'))}
            >
              <span>{octal(address)}</span>
              <span className="name">{nameOf(address)}</span>
              <span>
                {origin === FROM_BREAK ? 'interrupt' : disassemble(word, { address, bank: before.bank, nameOf })}
              </span>
              <span>
                L {after.link} AC {octal(after.ac)}
              </span>
            </button>
          </li>
        );
      })}
    </ol>
  );
}

export default inspected('processor', (inspection) => (
  <PaneFrame bar={<span className="hint">Newest first. Choose one to go back to it.</span>}>
    <Trace {...inspection} />
  </PaneFrame>
));
