// The Model 33's keyboard. It also sends the control keys that a browser keeps for itself.
import { useState } from 'react';
import { moveFocusWithArrows } from '../common/arrow-keys';
import { complain } from '../state/notices';
import { ALT_MODE, RUBOUT, typeOnShown, withControl } from './keys';

const ROWS = [
  [...'1234567890:-', 'PASTE'],
  ['ALT MODE', ...'QWERTYUIOP', 'LINE FEED', 'RETURN'],
  ['CTRL', ...'ASDFGHJKL;', 'RUBOUT'],
  ['SHIFT', ...'ZXCVBNM,./', 'SPACE'],
];
const NAMED: Partial<Record<string, string>> = {
  'ALT MODE': ALT_MODE,
  'LINE FEED': '\n',
  RETURN: '\r',
  RUBOUT,
  SPACE: ' ',
};
const SHIFTABLE = '123456789:-;,./KLMNOP';

/** The Model 33's shift key flips one bit of the code. */
const shifted = (key: string): string =>
  SHIFTABLE.includes(key) ? String.fromCharCode(key.charCodeAt(0) ^ 0o20) : key;

/** The Model 33 had no such key, but a tablet has no other way to paste. */
const paste = async (): Promise<void> => typeOnShown(await navigator.clipboard.readText(), false);

export function OnScreenKeyboard() {
  const [held, setHeld] = useState({ CTRL: false, SHIFT: false });

  function strike(key: string): void {
    if (key === 'PASTE') return void paste().catch(complain('The clipboard cannot be read'));
    const character = NAMED[key] ?? (held.SHIFT ? shifted(key) : key);
    typeOnShown(held.CTRL && /[@-_]/.test(character) ? withControl(character) : character, true);
    setHeld({ CTRL: false, SHIFT: false });
  }

  return (
    <div className="keyboard" role="group" aria-label="Teletype keys" onKeyDown={moveFocusWithArrows}>
      {ROWS.map((row) => (
        <div key={row[0]}>
          {row.map((key) =>
            key === 'CTRL' || key === 'SHIFT' ? (
              <button
                key={key}
                className="named"
                aria-pressed={held[key]}
                onClick={() => setHeld({ ...held, [key]: !held[key] })}
              >
                {key}
              </button>
            ) : (
              <button
                key={key}
                className={key.length > 1 ? 'named' : undefined}
                tabIndex={key === row[0] ? 0 : -1}
                onClick={() => strike(key)}
              >
                {held.SHIFT && key.length === 1 ? shifted(key) : key}
              </button>
            ),
          )}
        </div>
      ))}
    </div>
  );
}
