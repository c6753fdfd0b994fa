import type { Trap } from '../../machine/breakpoints';
import { request } from '../state/connection';
import { useInspection } from '../state/inspection-store';
import { complain } from '../state/notices';

export const TRAP_NAMES = { break: 'Breakpoint', read: 'Read watch', write: 'Write watch' };

export function setTraps(traps: readonly Trap[]): void {
  useInspection.setState({ traps });
  request('setTraps', traps).catch(complain('The breakpoints cannot be set'));
}

export const hasTrap = (traps: readonly Trap[], { kind, address }: Trap): boolean =>
  traps.some((trap) => trap.kind === kind && trap.address === address);

export function toggleTrap(trap: Trap): void {
  const { traps } = useInspection.getState();
  setTraps(hasTrap(traps, trap) ? traps.filter((other) => !hasTrap([other], trap)) : [...traps, trap]);
}
