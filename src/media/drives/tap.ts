// The .tap image of a magnetic tape. A record is its length in 32 bits, its bytes padded to even, and its length again.

export const MARKER_BYTES = 4;
export const MAX_RECORD_BYTES = 1 << 16;
const END_OF_MEDIUM = 0xffffffff;
/** In a length, this marks a record that was recovered with errors. */
const FLAWED = 0x80000000;

export interface Bytes {
  readonly length: number;
  byteAt(at: number): number;
}

/** `beyond` is the position on its far side. */
export type TapeObject =
  | { kind: 'record'; start: number; length: number; flawed: boolean; beyond: number }
  | { kind: 'file mark' | 'end' | 'damage'; beyond: number };

const markerAt = (tape: Bytes, at: number): number =>
  (tape.byteAt(at) | (tape.byteAt(at + 1) << 8) | (tape.byteAt(at + 2) << 16) | (tape.byteAt(at + 3) << 24)) >>> 0;

export const markerBytes = (length: number): number[] => [0, 8, 16, 24].map((shift) => (length >> shift) & 0xff);
export const recordSpan = (length: number): number => length + (length & 1) + 2 * MARKER_BYTES;

export function objectAfter(tape: Bytes, at: number): TapeObject {
  const marker = markerAt(tape, at);
  if (at + MARKER_BYTES > tape.length || marker === END_OF_MEDIUM) return { kind: 'end', beyond: at };
  if (marker === 0) return { kind: 'file mark', beyond: at + MARKER_BYTES };
  const length = marker % FLAWED;
  const beyond = at + recordSpan(length);
  const sound = length <= MAX_RECORD_BYTES && beyond <= tape.length && markerAt(tape, beyond - MARKER_BYTES) === marker;
  if (!sound) return { kind: 'damage', beyond: at };
  return { kind: 'record', start: at + MARKER_BYTES, length, flawed: marker >= FLAWED, beyond };
}

export function objectBefore(tape: Bytes, at: number): TapeObject {
  if (at < MARKER_BYTES) return { kind: 'end', beyond: 0 };
  const marker = markerAt(tape, at - MARKER_BYTES);
  const beyond = at - (marker === 0 ? MARKER_BYTES : recordSpan(marker % FLAWED));
  const object = beyond >= 0 ? objectAfter(tape, beyond) : undefined;
  return object?.beyond === at ? { ...object, beyond } : { kind: 'damage', beyond: at };
}

/** Damage after two file marks in a row, which end the data, is only what an earlier use of the reel left. */
export function surveyTape(bytes: Uint8Array): { records: number; damageAt: number | undefined } {
  const tape = { length: bytes.length, byteAt: (at: number) => bytes[at] };
  let records = 0;
  let ended = false;
  for (let at = 0, marks = 0; ;) {
    const { kind, beyond } = objectAfter(tape, at);
    const cut = kind === 'end' && at < bytes.length && at + MARKER_BYTES > bytes.length;
    if (kind === 'end' || kind === 'damage') {
      return { records, damageAt: (kind === 'damage' || cut) && !ended ? at : undefined };
    }
    if (kind === 'record') records++;
    marks = kind === 'record' ? 0 : marks + 1;
    ended ||= records > 0 && marks === 2;
    at = beyond;
  }
}
