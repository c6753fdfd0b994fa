// The lines that `show` prints.
import { octal } from '../isa/word';
import { POSITIONS, READ_POSITION, type Position } from '../machine/console/registers';
import { MAJOR_STATES } from '../machine/cpu/state';
import { requireMemory } from '../machine/inputs';
import type { Machine } from '../machine/machine';
import type { ShowItem } from './command';

/** The knob of a production console engraves some positions differently from the manual. */
const OTHER_NAMES: Partial<Record<string, Position>> = { MMA: 'MA', MMB: 'MB', 'PL,SC': 'L,SC', LSC: 'L,SC' };

export function positionNamed(name: string): Position | undefined {
  const wanted = name.toUpperCase();
  return POSITIONS.find((position) => position === wanted) ?? OTHER_NAMES[wanted];
}

const flag = (on: boolean): string => octal(Number(on));

const READINGS: Partial<Record<string, (machine: Machine) => string>> = {
  l: ({ cpu }) => octal(cpu.link),
  sc: ({ cpu }) => octal(cpu.sc),
  bank: ({ cpu }) => flag(cpu.bank),
  mb: ({ cpu }) => octal(cpu.mi),
  user: ({ cpu }) => flag(cpu.user),
  pie: ({ cpu }) => flag(cpu.piEnabled),
  run: (machine) => flag(machine.running),
  time: ({ scheduler }) => scheduler.elapsed.toFixed(0),
  state: ({ cpu }) => `${MAJOR_STATES[cpu.major]} ${cpu.time}`,
};
export const SHOWN_NAMES = Object.keys(READINGS);

export function reading(machine: Machine, name: string): string {
  const position = positionNamed(name);
  return READINGS[name]?.(machine) ?? octal(position ? READ_POSITION[position](machine) : 0);
}

export function showLines(machine: Machine, item: ShowItem): string[] {
  if ('name' in item) return [`${item.name.toUpperCase()} ${reading(machine, item.name)}`];
  requireMemory(machine, item.to);
  const addresses = Array.from({ length: item.to - item.from + 1 }, (_, offset) => item.from + offset);
  return addresses.map((at) => `${octal(at)} ${octal(machine.core.peek(at))}`);
}
