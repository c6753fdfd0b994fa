// Two machines with a cable between them, each at a speed of its own.
import { CONNECTORS } from '../../src/machine/devices/lookup';

/** `apply` lets a test keep a machine's history. Gives the function that carries what is new both ways. */
export function join(one, other, apply = (machine, input) => machine.apply(input)) {
  const [connector] = CONNECTORS;
  const ends = [one, other].map((machine, n) => {
    apply(machine, connector.join);
    return { news: connector.follow(machine, n === 0), far: n === 0 ? other : one };
  });
  return () => ends.forEach(({ news, far }) => news().forEach((input) => apply(far, structuredClone(input))));
}
