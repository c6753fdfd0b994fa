// Each Teletype's paper, in sheets of a hundred lines, so that printing renders only the last.
import { create } from 'zustand';
import type { PaperChange } from '../../worker/snapshot';

const SHEET_LINES = 100;

export interface Sheet {
  /** The number of its first line, counted from the start of the roll. */
  first: number;
  lines: string[];
}

const newRoll = () => create(() => ({ sheets: [{ first: 0, lines: [''] }] as Sheet[], column: 0, bells: 0 }));
const rolls: ReturnType<typeof newRoll>[] = [];

export const paperOn = (line: number) => (rolls[line] ??= newRoll());

/** The console Teletype's. */
export const usePaper = paperOn(0);

export const paperLines = (line = 0): string[] =>
  paperOn(line)
    .getState()
    .sheets.flatMap(({ lines }) => lines);

export function takePaper({ gone, from, lines, column, bells }: PaperChange, line = 0): void {
  const old = paperOn(line)
    .getState()
    .sheets.filter(({ first }) => first >= gone && first < from);
  const sheets = old.filter(({ first }) => first + SHEET_LINES <= from);
  const open = old.at(sheets.length);
  const start = open?.first ?? from;
  const fresh = [...(open?.lines.slice(0, from - start) ?? []), ...lines];
  for (let at = 0; at < fresh.length; at += SHEET_LINES) {
    sheets.push({ first: start + at, lines: fresh.slice(at, at + SHEET_LINES) });
  }
  paperOn(line).setState({ sheets, column, bells });
}
