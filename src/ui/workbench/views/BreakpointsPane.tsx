import { sourceLines } from '../../../assembler/scanner';
import { octal } from '../../../isa/word';
import type { Inspection } from '../../../worker/debug-requests';
import { CAUSE_NAMES } from '../../common/cause-names';
import { setBreakpoints, useSources } from '../../state/sources';
import { inspected } from '../inspected';
import { PaneFrame } from './PaneFrame';
import { useNameOf, useResident } from '../resident';
import { setTraps, toggleBreakpoint, toggleTrap } from '../traps';
import { warningText } from '../warnings';

function BreakpointsPane({ traps, warnings }: Inspection) {
  const nameOf = useNameOf();
  const resident = useResident((state) => state.resident);
  const residentId = resident?.loaded.source.id;
  const sources = useSources((state) => state.sources).filter(({ id }, n) => n === 0 || id === residentId);

  const onLines = sources.flatMap(({ id, name, text, breakpoints = [] }) => {
    const lines = breakpoints.length > 0 ? sourceLines(text) : [];
    return breakpoints.map((line) => {
      const address = id === residentId ? resident?.addressOf.get(line) : undefined;
      const label = address === undefined ? undefined : nameOf(address);
      const place = address === undefined ? '' : ` at ${octal(address, 1)}${label ? ` ${label}` : ''},`;
      return {
        name: `Breakpoint${place} on line ${line} of ${name}`,
        code: lines.at(line - 1)?.replace(/\s+/g, ' '),
        remove: () => toggleBreakpoint(id, line),
      };
    });
  });
  const byAddress = traps.map((trap) => ({
    name: `${CAUSE_NAMES[trap.kind]} at ${octal(trap.address, 1)} ${nameOf(trap.address) ?? ''}`.trim(),
    code: '',
    remove: () => toggleTrap(trap),
  }));
  const rows = [...onLines, ...byAddress];

  function removeAll(): void {
    for (const { id, breakpoints } of sources) if (breakpoints?.length) setBreakpoints(id, []);
    setTraps([]);
  }

  const bar = (
    <button disabled={rows.length === 0} onClick={removeAll}>
      Remove all
    </button>
  );
  return (
    <PaneFrame bar={bar}>
      <ul className="traps plain scrolling" aria-label="Breakpoints, watches and warnings" tabIndex={0}>
        {rows.length === 0 && (
          <li className="empty">
            Click in the margin of a line, or press F9, for a breakpoint. Choose a word under Memory to watch it.
          </li>
        )}
        {rows.map(({ name, code, remove }, n) => (
          <li key={n} className="bench-bar">
            <span>{name}</span>
            <code className="spacer">{code}</code>
            <button className="quiet" aria-label={`Remove: ${name}`} onClick={remove}>
              Remove
            </button>
          </li>
        ))}
        {warnings.map((warning, n) => (
          <li key={n} className="warning">
            ⚠ {warningText(warning, nameOf)}
          </li>
        ))}
      </ul>
    </PaneFrame>
  );
}

export default inspected('processor', BreakpointsPane);
