// A table of voltages for the A/D converter: a column for each channel, and a row for each conversion.
import { InputError } from '../../isa/input-error';
import { rowsOf, type Row } from './csv';
import { decodeText, plainTypography } from '../text';
import { textFileOf } from '../text-file';
import { FULL_SCALE_VOLTS, codeOfVolts } from './volts';

export const WIRED_CHANNELS = 8;
export const MAX_SAMPLES = 100_000;

const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
/** Headings of columns that place a sample rather than measure it. */
const NOT_A_SIGNAL =
  /^((time|timestamp|zeit|temps|tiempo|date|seconds?|index|row)(?![a-z])|(t|s|ms|n|no\.?|#|sample)\s*($|[([/]))/i;
const MILLIVOLTS = /(?<![a-z])(mv|millivolts?)(?![a-z])/i;

const isNumber = (cell = ''): boolean => NUMBER.test(cell);
const numbersIn = ({ cells }: Row): number => cells.filter(isNumber).length;

function columnOf(body: Row[], column: number, unit: number): Int32Array {
  // One column may be shorter than the rest, but a gap would shift every later sample.
  const length = body.findLastIndex(({ cells }) => cells[column]) + 1;
  return Int32Array.from(body.slice(0, length), ({ line, cells }) => {
    const cell = cells.at(column) ?? '';
    const where = `line ${line}, column ${column + 1}`;
    if (cell === '') throw new InputError(`${where} is empty; a number of volts belongs there`);
    if (!isNumber(cell)) throw new InputError(`${where} has "${cell.slice(0, 30)}"; a number of volts belongs there`);
    const volts = Number(cell.replace(',', '.')) * unit;
    if (Math.abs(volts) <= FULL_SCALE_VOLTS) return codeOfVolts(volts);
    throw new InputError(`${where} has ${cell}, beyond the converter's 10 volts; scale it, or head the column "time"`);
  });
}

/** Most lines of its start have a number for a cell, even if it has mistakes too. */
export function looksLikeSamples(file: Uint8Array): boolean {
  const lines = plainTypography(decodeText(file.subarray(0, 8000)))
    .split('\n')
    .filter((line) => /[^\s,;]/.test(line));
  const numeric = lines.filter((line) =>
    line.split(/[,;|\t]/).some((cell) => isNumber(cell.replaceAll('"', '').trim())),
  );
  return numeric.length > 0 && 2 * numeric.length >= lines.length;
}

/** Each column of numbers, as the converter's codes. Titles, headings, labels and times are passed over. */
export function samplesIn(file: Uint8Array): Int32Array[] {
  const rows = rowsOf(plainTypography(textFileOf(file))).filter(({ cells }) => !/^# /.test(cells[0]));
  const first = rows.findIndex((row) => numbersIn(row) > 0);
  if (first < 0) throw new InputError('no line of it has a number of volts');
  const body = rows.slice(first);
  if (body.length > MAX_SAMPLES) throw new InputError(`it has ${body.length} rows, and the most is ${MAX_SAMPLES}`);

  // A row of names may have a row of units under it. A title has only one cell.
  const headings = rows
    .slice(0, first)
    .filter(({ cells }, n) => n === first - 1 || cells.filter(Boolean).length > 1)
    .slice(-2);
  const isHeaded = (column: number, pattern: RegExp): boolean =>
    headings.some(({ cells }) => pattern.test(cells[column] ?? ''));
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => !isHeaded(column, NOT_A_SIGNAL) && body.some(({ cells }) => isNumber(cells[column])),
  );
  if (columns.length === 0) throw new InputError('it has times, but no column of volts');
  if (columns.length > WIRED_CHANNELS) {
    throw new InputError(`it has ${columns.length} columns of numbers, and only ${WIRED_CHANNELS} channels are wired`);
  }
  return columns.map((column) => columnOf(body, column, isHeaded(column, MILLIVOLTS) ? 1e-3 : 1));
}
