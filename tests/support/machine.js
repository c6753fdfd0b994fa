// An operator's hands, for tests that drive a machine directly.
import { BY_MNEMONIC } from '../../src/isa/instructions';
import { STANDARD_CONFIG } from '../../src/machine/config';
import { Machine } from '../../src/machine/machine';

export const SECOND = 1e9;
/** Instruction codes by mnemonic: `I.LAC | 0o200`. */
export const I = Object.fromEntries([...BY_MNEMONIC].map(([mnemonic, { code }]) => [mnemonic, code]));
export const INDIRECT = 0o20000;

export function build(options = {}, memory = {}) {
  const machine = new Machine({ ...STANDARD_CONFIG, ...options });
  for (const [address, words] of Object.entries(memory)) {
    machine.apply({ kind: 'deposit', address: Number(address), words: [words].flat() });
  }
  return machine;
}

export const flip = (machine, switches) => machine.apply({ kind: 'switches', switches });
export const press = (machine, key) => machine.apply({ kind: 'press', key });
export const mount = (machine, tape) => machine.apply({ kind: 'mount-tape', tape: Uint8Array.from(tape), label: '' });
export const type = (machine, text, byHand = false) => machine.apply({ kind: 'type', text, byHand });
export const runToHalt = (machine, seconds = 10) => machine.run(seconds * SECOND, () => !machine.running);
export const paperOf = (machine) => machine.devices.teletype.paper.lines.join('\n');

export function start(machine, address = 0o100) {
  flip(machine, { address });
  press(machine, 'start');
  return machine;
}
