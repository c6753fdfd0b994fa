// The tapes in the reader and the punch.
import { create } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { MAX_TAPE_FRAMES } from '../../media/paper-tape/frames';
import type { Snapshot } from '../../worker/snapshot';

export const useReaderTape = create<{ tape: Uint8Array; label: string }>(() => ({ tape: new Uint8Array(), label: '' }));

/** Changes with every frame while tape moves. */
export const tapeMotion = createStore(() => ({ readerPosition: 0, punched: new Uint8Array() }));

const roll = new Uint8Array(MAX_TAPE_FRAMES);

export function takeTapes({ reader, punch, readerPosition }: Snapshot): void {
  if (reader) useReaderTape.setState(reader);
  if (readerPosition !== tapeMotion.getState().readerPosition) tapeMotion.setState({ readerPosition });
  if (!punch) return;
  roll.set(punch.frames, punch.from);
  tapeMotion.setState({ punched: roll.subarray(0, punch.from + punch.frames.length) });
}
