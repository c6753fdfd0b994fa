// Tables as spreadsheets save them.
import { InputError } from '../../isa/input-error';

export interface Row {
  line: number;
  cells: string[];
}

function split(text: string, separator: string): Row[] {
  const cell = new RegExp(` *(?:"((?:[^"]|"")*)" *|([^${separator}\\n]*))([${separator}\\n]|$)`, 'y');
  const rows: Row[] = [];
  let line = 1;
  let row: Row = { line, cells: [] };
  for (let match = cell.exec(text); match; match = cell.exec(text)) {
    const [whole, quoted, bare, end] = match as unknown as [string, string | undefined, string, string];
    if (quoted === undefined && bare.startsWith('"')) throw new InputError(`line ${line} has an unclosed quotation`);
    row.cells.push((quoted?.replaceAll('""', '"') ?? bare).trim());
    if (whole.includes('\n')) line += whole.split('\n').length - 1;
    if (end === separator) continue;
    if (row.cells.some(Boolean)) rows.push(row);
    if (end === '') break;
    row = { line, cells: [] };
  }
  return rows;
}

const isDecimal = (line: string): boolean => /^[-+]?\d+(,\d+)?(e[-+]?\d+)?$/i.test(line);

/** One column with decimal commas looks just like two columns of whole numbers. Only a heading tells them apart. */
function commaSeparates(lines: string[]): boolean {
  const first = lines.findIndex(isDecimal);
  const body = lines.slice(first).filter(Boolean);
  if (first < 0 || !body.every(isDecimal)) return true;
  const heading = lines.slice(0, first).findLast(Boolean);
  if (heading !== undefined || !body.every((line) => line.includes(','))) return heading?.includes(',') ?? false;
  const cause = `line ${first + 1} has "${body[0]}", which may be one number or two`;
  throw new InputError(`${cause}; add a first line that names the columns`);
}

function separatorOf(text: string): string {
  const lines = text
    .replace(/"[^"]*"/g, 'text')
    .split('\n')
    .map((line) => (/[^,;\s]/.test(line) ? line : ''));
  const figures = lines.filter((line) => /\d/.test(line));
  const isCommon = (mark: string): boolean => 2 * figures.filter((line) => line.includes(mark)).length > figures.length;
  return [';', '\t', '|'].find(isCommon) ?? (commaSeparates(lines.map((line) => line.trim())) ? ',' : ';');
}

/** The rows that are not blank. Cells are parted by commas, semicolons, bars or tabs. */
export function rowsOf(text: string): Row[] {
  const [hint, declared] = /^"?sep=([,;|\t])"?(?=\n)/i.exec(text) ?? [''];
  const table = text.slice(hint.length);
  return split(table, declared ?? separatorOf(table));
}
