// While a game that asks for them is running, the players' keys: named on the glass, where a finger can hold them too.
import { useEffect, useRef, useState } from 'react';
import { explained } from '../../common/explained';
import { request } from '../../state/connection';
import { useMachine } from '../../state/machine-store';
import { ACTIONS, PLAYERS, bitOf, hold, takeControls } from './player-controls';

const LOOK_MS = 400;

function useGameRunning(): boolean {
  const running = useMachine(({ activity }) => activity === 'running' || activity === 'waiting');
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    if (!running) return;
    let looking = true;
    const look = (): void =>
      void request('wantsPlayers', null)
        .catch(() => false)
        .then((answer) => looking && setWanted(answer));
    const timer = setInterval(look, LOOK_MS);
    look();
    return () => {
      looking = false;
      clearInterval(timer);
      setWanted(false);
    };
  }, [running]);
  return running && wanted;
}

function Control({ player, action }: { player: number; action: number }) {
  const { firstSwitch, letters } = PLAYERS[player];
  const bit = bitOf(player, action);
  const isUp = useMachine(({ switches }) => (switches.data & bit) !== 0);
  const rocker = `DATA ${String(firstSwitch + action).padStart(2, '0')}`;
  return (
    <span
      data-up={isUp}
      onPointerDown={({ currentTarget, pointerId }) => {
        currentTarget.setPointerCapture(pointerId);
        hold(`pointer ${pointerId}`, bit);
      }}
      onLostPointerCapture={({ pointerId }) => hold(`pointer ${pointerId}`, 0)}
      {...explained(
        rocker,
        `It is set while you hold ${letters[action]}, this sign, or its control on gamepad ${player + 1}.`,
      )}
    >
      <kbd>{letters[action]}</kbd> {ACTIONS[action]}
    </span>
  );
}

function Legend() {
  const legend = useRef<HTMLDivElement>(null);
  useEffect(() => (legend.current ? takeControls(legend.current) : undefined), []);
  return (
    <div className="players" ref={legend}>
      {PLAYERS.map(({ name }, player) => (
        <div key={name} role="group" aria-label={`${name}'s keys`}>
          {ACTIONS.map((label, action) => (
            <Control key={label} player={player} action={action} />
          ))}
        </div>
      ))}
    </div>
  );
}

export function Players() {
  return useGameRunning() && <Legend />;
}
