// The touch console's switches. Where it is narrow, the mode rockers and the knobs are tucked away until wanted.
import { useState } from 'react';
import { MODES } from '../../machine/console/switches';
import { explained } from '../common/explained';
import { useMachine } from '../state/machine-store';
import { useView } from '../state/view-store';
import { AllKeys } from './Keys';
import { PowerKnob } from './PowerKnob';
import { RegisterKnob } from './RegisterKnob';
import { ModeRockers, WordRockers } from './Rockers';

type Shown = Record<'modes' | 'knobs' | 'address' | 'data', boolean>;

const MODE_CONTROLS = ['MODE', ...MODES.map(([, name]) => name)];
const KNOB_CONTROLS = ['REGISTER SELECT', 'REPEAT RATE', 'POWER'];

/** The knobs take the place of the address and data rockers, unless a lesson wants those too. */
function shownFor(pointed: readonly string[], sparesRows: boolean): Shown {
  const knobs = pointed.some((name) => KNOB_CONTROLS.includes(name));
  const hasRoom = !knobs && !sparesRows;
  return {
    modes: pointed.some((name) => MODE_CONTROLS.includes(name)),
    knobs,
    address: hasRoom || pointed.some((name) => /^ADDRESS( \d+)?$/.test(name)),
    data: hasRoom || pointed.some((name) => /^DATA( \d+)?$/.test(name)),
  };
}

export function TouchDeck() {
  const pointed = useView((state) => state.pointed);
  const sparesRows = useView((state) => state.sparesRows);
  const modesSet = useMachine((state) => MODES.filter(([toggle]) => state.switches[toggle]).length);
  // The user's choice holds until a lesson points somewhere else.
  const [choice, setChoice] = useState<{ despite: string; shown: Shown }>();
  const despite = pointed.join();
  if (choice && choice.despite !== despite) setChoice(undefined);
  const shown = choice?.shown ?? shownFor(pointed, sparesRows);
  const choose = (change: Partial<Shown>): void => setChoice({ despite, shown: { ...shown, ...change } });
  const tucked = Object.entries(shown).flatMap(([part, isShown]) => (isShown ? [] : [part]));
  return (
    <div className="console-deck" data-tucked={tucked.join(' ')}>
      <div className="deck-choices">
        <button
          aria-expanded={shown.modes}
          {...explained('Modes', `Shows SING STEP and the other mode rockers. Now set: ${modesSet || 'none'}.`)}
          onClick={() => choose({ modes: !shown.modes })}
        >
          Modes
          {modesSet > 0 && <small aria-hidden="true">{modesSet} set</small>}
        </button>
        <button
          aria-expanded={shown.knobs}
          {...explained('Knobs', 'Shows the two knobs in place of the address and data rockers.')}
          onClick={() => choose({ knobs: !shown.knobs, address: shown.knobs, data: shown.knobs })}
        >
          Knobs
        </button>
        {!shown.address && !shown.knobs && (
          <button
            {...explained('Rockers', 'Shows the address and data rockers.')}
            onClick={() => choose({ address: true, data: true })}
          >
            Rockers
          </button>
        )}
      </div>
      <WordRockers word="address" />
      <WordRockers word="data" />
      <div className="knobs">
        <PowerKnob />
        <RegisterKnob />
      </div>
      <AllKeys />
      <ModeRockers />
    </div>
  );
}
