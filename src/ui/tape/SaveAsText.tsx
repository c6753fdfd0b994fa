import { useEffect, useState } from 'react';
import { punchedText } from '../../media/paper-tape/text-tape';
import { downloadText } from '../actions/download';
import { tapeMotion } from '../state/tape-store';
import { punched } from './punched';

const REST_MS = 300;

/** The tape is looked at once the punch has rested. */
export default function SaveAsText() {
  const [text, setText] = useState<string>();
  useEffect(() => {
    const look = () => setTimeout(() => setText(punchedText(tapeMotion.getState().punched)), REST_MS);
    let timer = look();
    const unsubscribe = tapeMotion.subscribe((now, before) => {
      if (now.punched === before.punched) return;
      clearTimeout(timer);
      timer = look();
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, []);
  if (text === undefined) return null;
  const save = (): void => downloadText('punched.txt', punchedText(punched()) ?? text);
  return (
    <button className="quiet" aria-label="Save the punching as text" onClick={save}>
      As text
    </button>
  );
}
