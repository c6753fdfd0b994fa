// What the D/A channels have done. Each change is three words: seconds, microseconds, and the word that was sent.
import { voltsOfCode } from './volts';

export const WORDS_PER_CHANGE = 3;
export const channelOfWord = (word: number): number => (word >> 12) & 0o77;

export interface Change {
  seconds: number;
  channel: number;
  volts: number;
}

export const changesIn = (trace: Int32Array): Change[] =>
  Array.from({ length: Math.floor(trace.length / WORDS_PER_CHANGE) }, (_, index) => {
    const at = index * WORDS_PER_CHANGE;
    const word = trace[at + 2];
    return { seconds: trace[at] + trace[at + 1] / 1e6, channel: channelOfWord(word), volts: voltsOfCode(word) };
  });

/** A row for each change, and a column for each channel that changed. A cell is empty until its channel is known. */
export function tracesCsv(trace: Int32Array): string {
  const changes = changesIn(trace);
  const channels = [...new Set(changes.map(({ channel }) => channel))].sort((a, b) => a - b);
  const held = channels.map(() => '');
  const rows = changes.map(({ seconds, channel, volts }) => {
    held[channels.indexOf(channel)] = volts.toFixed(3);
    return [seconds.toFixed(6), ...held];
  });
  const heading = ['time (s)', ...channels.map((channel) => `channel ${channel.toString(8)} (V)`)];
  return [heading, ...rows].map((cells) => `${cells.join(',')}\n`).join('');
}
