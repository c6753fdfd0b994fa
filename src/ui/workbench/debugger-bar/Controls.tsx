// Running and stepping, in both directions, and the timeline.
import { useRef } from 'react';
import type { StepUnit } from '../../../debugger/units';
import { MICROSECOND, MILLISECOND, SECOND } from '../../../isa/timing';
import type { Inspection } from '../../../worker/debug-requests';
import { explained } from '../../common/explained';
import { HaltReason } from '../../common/HaltReason';
import { request } from '../../state/connection';
import { complain } from '../../state/notices';
import { press } from '../../state/operator';
import { whenLoaded } from '../loading';

const UNITS: Record<StepUnit, string> = {
  instruction: 'Instruction',
  'major-state': 'Major state',
  'time-state': 'Time state',
};
const NOTCHES = 1000;

function duration(nanoseconds: number): string {
  if (nanoseconds >= SECOND) return `${(nanoseconds / SECOND).toFixed(1)} s`;
  return nanoseconds >= MILLISECOND
    ? `${(nanoseconds / MILLISECOND).toFixed(1)} ms`
    : `${(nanoseconds / MICROSECOND).toFixed(1)} µs`;
}

function Action({
  name,
  text,
  act,
  disabled,
}: {
  name: string;
  text: string;
  act: () => Promise<void>;
  disabled?: boolean;
}) {
  // A button that is truly disabled would drop the keyboard's focus in the middle of a step over.
  return (
    <button
      aria-disabled={disabled}
      data-control={name}
      onClick={() => disabled || void act().catch(complain(`${name} is not possible`))}
      {...explained(name, text)}
    >
      {name}
    </button>
  );
}

function TimelineSlider({ timeline: { oldest, at, head, inPast } }: Inspection) {
  const seeking = useRef<{ next?: number }>(undefined);

  /** A drag asks faster than the machine can answer, so only the latest place is kept waiting. */
  async function seek(time: number): Promise<void> {
    if (seeking.current) return void (seeking.current.next = time);
    const pending: { next?: number } = (seeking.current = { next: time });
    try {
      for (let wanted = pending.next; wanted !== undefined; wanted = pending.next) {
        pending.next = undefined;
        await request('seek', wanted);
      }
    } finally {
      seeking.current = undefined;
    }
  }

  const go = (time: number): void => void seek(time).catch(complain('That moment cannot be reached'));
  const place = inPast ? `${duration(head - at)} ago` : 'Now';
  return (
    <div
      className="bench-bar timeline"
      {...explained(
        'Timeline',
        `Drag back through the last ${duration(head - oldest)}. Working the console in the past starts a new future from there.`,
      )}
    >
      <HaltReason className="halt" />
      <input
        type="range"
        className="spacer"
        aria-label="Timeline"
        aria-valuetext={place}
        max={NOTCHES}
        value={head > oldest ? Math.floor((NOTCHES * (at - oldest)) / (head - oldest)) : NOTCHES}
        onChange={({ target: { valueAsNumber: notch } }) =>
          go(notch === NOTCHES ? Infinity : Math.round(oldest + ((head - oldest) * notch) / NOTCHES))
        }
      />
      <span className="place">{place}</span>
      <button className="quiet" disabled={!inPast} onClick={() => go(Infinity)}>
        To the present
      </button>
    </div>
  );
}

interface Props {
  inspection: Inspection;
  unit: StepUnit;
  onUnit: (unit: StepUnit) => void;
}

export function Controls({ inspection, unit, onUnit }: Props) {
  const { still } = inspection;
  return (
    <section aria-label="Debugger controls">
      <div className="bench-bar">
        <Action
          name="Run back"
          text="Goes back to the last breakpoint or watch that was met."
          act={() => request('runBack', null)}
        />
        <Action
          name="Step back"
          text="Undoes one step, with its lamps, paper and tape."
          act={() => request('stepBack', unit)}
        />
        <select
          aria-label="Size of a step"
          className="spacer"
          value={unit}
          onChange={({ target }) => onUnit(target.value as StepUnit)}
        >
          {Object.entries(UNITS).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
        <Action
          name="Step"
          text="Takes one step. In the past, it retraces what happened."
          act={() => whenLoaded(() => request('step', unit))}
        />
        <Action
          name="Step over"
          text="Steps one instruction, running through any subroutine that it calls."
          act={() => whenLoaded(() => request('stepOver', null))}
          disabled={!still}
        />
        <Action
          name="Step out"
          text="Runs until this subroutine returns."
          act={() => request('stepOut', null)}
          disabled={!still}
        />
        <button
          className="primary run"
          onClick={() =>
            still ? void whenLoaded(() => request('go', null)).catch(complain('The program cannot run')) : press('stop')
          }
        >
          {still ? 'Run' : 'Halt'}
        </button>
      </div>
      <TimelineSlider {...inspection} />
    </section>
  );
}
