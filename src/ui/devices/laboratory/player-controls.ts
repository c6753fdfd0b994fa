// Keys, gamepads and fingers that hold DATA switches up, for two players.
import { useMachine } from '../../state/machine-store';
import { flip } from '../../state/operator';
import { TYPING_FIELD } from '../../actions/typing';

/** In the order of the switches. */
export const ACTIONS = ['left', 'right', 'thrust', 'fire'] as const;
/** These letters have the same places on QWERTY, QWERTZ and AZERTY. */
export const PLAYERS = [
  { name: 'Player 1', firstSwitch: 0, letters: 'SFED' },
  { name: 'Player 2', firstSwitch: 14, letters: 'JLIK' },
];
export const bitOf = (player: number, action: number): number => 0o400000 >> (PLAYERS[player].firstSwitch + action);

const KEY_BITS = new Map<string, number>(
  PLAYERS.flatMap(({ letters }, player) =>
    Array.from(letters, (letter, n) => [`Key${letter}`, bitOf(player, n)] as const),
  ),
);
/** For each action, on the standard gamepad. */
const PAD_BUTTONS = [[14], [15], [1, 6, 12], [0, 7]];
const STICK_TILT = 0.5;
const PAD_LOOK_MS = 16;

/** The switches that each key, pad or finger holds. */
const held = new Map<string, number>();
const allHeld = (): number => [...held.values()].reduce((all, bits) => all | bits, 0);

/** Moves only the switches that this changes, so the rockers still work beside it. */
export function hold(holder: string, bits: number): void {
  const before = allHeld();
  held.set(holder, bits);
  const now = allHeld();
  if (now !== before) flip({ data: (useMachine.getState().switches.data & ~before) | now });
}

function releaseAll(): void {
  for (const holder of held.keys()) hold(holder, 0);
  held.clear();
}

function padBits({ buttons, axes }: Gamepad, player: number): number {
  const tilted = [axes[0] < -STICK_TILT, axes[0] > STICK_TILT];
  return PAD_BUTTONS.reduce(
    (bits, numbers, action) =>
      tilted[action] || numbers.some((number) => buttons.at(number)?.pressed) ? bits | bitOf(player, action) : bits,
    0,
  );
}

function gamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // A frame, or a page that is not secure, may have none.
    return [];
  }
}

/** The Teletype has the focus after every load, so it does not count as a choice. */
const isWriting = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.id !== TYPING_FIELD &&
  target.closest('input, textarea, select, dialog, [contenteditable]') !== null;

/** Takes the players' keys while `legend` is on show, until the result is called. */
export function takeControls(legend: HTMLElement): () => void {
  const isShown = (): boolean => legend.offsetParent !== null;
  const onKeyDown = (event: KeyboardEvent): void => {
    const bit = KEY_BITS.get(event.code);
    if (event.ctrlKey || event.metaKey || event.altKey || isWriting(event.target) || !isShown()) return;
    // A near miss would otherwise bring the Teletype forward, perhaps over the scope.
    const isMiss = event.code.startsWith('Key') && document.activeElement?.id !== TYPING_FIELD;
    if (!bit && !isMiss) return;
    event.preventDefault();
    event.stopPropagation();
    if (bit) hold(event.code, bit);
  };
  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', ({ code }) => held.has(code) && hold(code, 0), options);
  addEventListener('blur', releaseAll, { signal: stop.signal });
  const looking = setInterval(() => {
    const pads = gamepads();
    PLAYERS.forEach(({ name }, player) => hold(name, player < pads.length ? padBits(pads[player], player) : 0));
  }, PAD_LOOK_MS);
  return () => {
    stop.abort();
    clearInterval(looking);
    releaseAll();
  };
}
