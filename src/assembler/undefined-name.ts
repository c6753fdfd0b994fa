// The likeliest reason why a name has no value.
import { BY_MNEMONIC } from '../isa/instructions';
import { keyOf, type Scanner } from './scanner';
import { brief, type Span } from './source-error';
import type { UserSymbol } from './symbols';

const LINKING = new Set('.GLOBL .IODEV .CBD .CBDR .CBS .CBC .CBE'.split(' '));
const SYSTEM_MACROS = new Set(
  (
    '.INIT .READ .WRITE .WAIT .WAITR .CLOSE .EXIT .SEEK .ENTER .FSTAT .DLETE .RENAM .CLEAR .MTAPE .TRAN .TIMER ' +
    '.RAND .RTRAN .USER .OVRLA .GTBUF .GVBUF .GET .PUT'
  ).split(' '),
);
const ONLY_ABSOLUTE = "this assembler makes only absolute programs; use DEC's MACRO under DOS-15 for relocatable ones";

/** Says so if the name belongs to the world of the monitors and the linking loader. */
export function whyRelocatable(key: string): string | undefined {
  if (LINKING.has(key)) return `${key} is for the linking loader, and ${ONLY_ABSOLUTE}`;
  if (SYSTEM_MACROS.has(key)) return `${key} is a DOS-15 system macro, and ${ONLY_ABSOLUTE}`;
  return undefined;
}

export function whyUndefined(line: Scanner, span: Span, field: string, symbol: UserSymbol | undefined): string {
  const name = brief(span.text);
  if (symbol) return `${name} has no value yet: line ${symbol.line} sets it from something that comes later`;
  if (BY_MNEMONIC.has(keyOf(span.text))) {
    return `${name} is an instruction, not an address: join instructions with !, as in CLA!CLL, or write (${name}`;
  }
  const before = line.text.slice(Math.max(0, span.at - 8), span.at);
  if (before.endsWith('/')) return `${name} is not defined; if it begins a comment, put a space before the /`;
  if (/;\s*$/.test(before)) return `${name} is not defined; a comment begins with /, and ; begins another statement`;
  if (field === 'address') return `${name} is not defined`;
  if (name.startsWith('.')) return `${name} is not defined, and is not a directive`;
  return `${name} is not defined, and is not an instruction; a label starts in column 1`;
}
