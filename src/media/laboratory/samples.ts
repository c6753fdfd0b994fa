// A table of voltages for the A/D converter: a column for each channel, and a row for each conversion.
import { InputError } from '../../isa/input-error';
import { textIn } from '../files/choose';
import { isNumber, rowsOf, type Row } from './csv';
import { layoutOf, type Column } from './headings';
import { FULL_SCALE_VOLTS, WIRED_CHANNELS, codeOfVolts } from './volts';

export const MAX_SAMPLES = 100_000;

/** As "2,500" and "2.500" are in millivolts. */
const MAY_BE_THOUSANDS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

function tableIn(file: Uint8Array): { columns: Column[]; body: Row[] } {
  const { columns, body } = layoutOf(rowsOf(textIn(file, 'samples'), MAX_SAMPLES));
  if (body.length > MAX_SAMPLES) throw new InputError(`it has ${body.length} rows, and the most is ${MAX_SAMPLES}`);
  const signals = columns.filter(({ unit }) => unit).length;
  if (signals === 0) throw new InputError('it has times, but no column of volts');
  if (signals > WIRED_CHANNELS) {
    throw new InputError(`it has ${signals} columns of numbers, and only ${WIRED_CHANNELS} channels are wired`);
  }
  return { columns, body };
}

/** A comma parts thousands in a table whose other numbers have decimal points, and the other way about. */
function thousandsMark(body: Row[]): string | undefined {
  const isDecimalMark = (mark: string): boolean =>
    body.some(({ cells }) =>
      cells.some((cell) => cell.includes(mark) && isNumber(cell) && !MAY_BE_THOUSANDS.test(cell)),
    );
  const [point, comma] = ['.', ','].map(isDecimalMark);
  return point === comma ? undefined : point ? ',' : '.';
}

function codesOf(body: Row[], column: number, unit: number): Int32Array {
  const thousands = unit < 1 ? thousandsMark(body) : undefined;
  const isInDoubt = unit < 1 && !thousands && body.some(({ cells }) => /^[-+]?\d+$/.test(cells[column]));
  // One column may be shorter than the rest, but a gap would shift every later sample.
  const length = body.findLastIndex(({ cells }) => cells[column]) + 1;
  return Int32Array.from(body.slice(0, length), ({ line, cells }) => {
    const cell = cells.at(column) ?? '';
    const where = `line ${line}, column ${column + 1}`;
    if (cell === '') throw new InputError(`${where} is empty; a number of volts belongs there`);
    if (!isNumber(cell)) throw new InputError(`${where} has "${cell.slice(0, 30)}"; a number of volts belongs there`);
    const mayBeThousands = MAY_BE_THOUSANDS.test(cell);
    if (mayBeThousands && isInDoubt && cell.includes(',')) {
      throw new InputError(`${where} has ${cell}, whose comma may part thousands or decimals; write it with no comma`);
    }
    const volts = Number((mayBeThousands && thousands ? cell.replace(thousands, '') : cell).replace(',', '.')) * unit;
    if (Math.abs(volts) <= FULL_SCALE_VOLTS) return codeOfVolts(volts);
    throw new InputError(`${where} has ${cell}, beyond the converter's 10 volts; scale it, or head the column "time"`);
  });
}

/** Each column of numbers, as the converter's codes. Titles, headings, labels and times are passed over. */
export function samplesIn(file: Uint8Array): Int32Array[] {
  const { columns, body } = tableIn(file);
  return columns.flatMap(({ at, unit }) => (unit ? [codesOf(body, at, unit.volts)] : []));
}

/** Says which column of numbers goes where. */
export function describeColumns(file: Uint8Array): string {
  let channel = 0;
  const sentences = tableIn(file).columns.map(({ at, heading, unit }) => {
    const column = `Column ${at + 1}${heading && `, "${heading.slice(0, 40)}",`}`;
    return unit
      ? `${column} feeds channel ${channel++}, in ${unit.name}.`
      : `${column} is a time or an index, and is passed over.`;
  });
  return sentences.join(' ');
}
