import { mediumOf } from '../../src/media/drives/medium';
import { punchDeck } from '../../src/media/laboratory/cards';
import { I, SECOND, build, flip, runToHalt, start } from './machine';

/**
 * Halted in the middle of an instruction, half-way through copying "PDP-15" from the reader to paper and punch.
 * A DECtape holds 123456 in its first word, the tube has a point at 7, 7, and there is a card in the hopper.
 */
export function sampleMachine() {
  const copy = [I.RSA, I.RSF, I.JMP | 0o101, I.RRB, I.SNA, I.HLT, I.PSA, I.TLS, I.TSF, I.JMP | 0o110, I.JMP | 0o100];
  const point = [I.LAW | 7, 0o700524, 0o700664, I.HLT];
  const config = { memoryK: 4, dectapes: 1, storageTube: true, cardReader: true };
  const machine = build(config, { 0o100: copy, 0o200: point });
  runToHalt(start(machine, 0o200));
  machine.apply({ kind: 'mount-cards', deck: punchDeck(new TextEncoder().encode('A CARD')), label: 'deck' });
  machine.apply({ kind: 'mount-tape', tape: new TextEncoder().encode('PDP-15'), label: 'letters' });
  const reel = new Uint8Array(new Int32Array(256).with(0, 0o123456).buffer);
  machine.apply({ kind: 'mount', unit: 'dt0', medium: mediumOf(reel, 'reel') });
  start(machine).run(0.35 * SECOND);
  flip(machine, { singTime: true, data: 0o123456 });
  runToHalt(machine);
  while (!machine.cpu.busy) (machine.apply({ kind: 'press', key: 'cont' }), runToHalt(machine));
  return machine;
}
