export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function secondsFor(action) {
  const began = performance.now();
  action();
  return (performance.now() - began) / 1000;
}

/** Prints one figure against its target, such as `['>=', 1]`. A miss makes the run fail. */
export function report(name, value, unit, target) {
  const met = !target || (target[0] === '>=' ? value >= target[1] : value < target[1]);
  const verdict = target ? `${target[0]} ${target[1]}  ${met ? 'ok' : 'MISSED'}` : '';
  console.log(`${name.padEnd(58)}${Number(value.toPrecision(3)).toString().padStart(8)} ${unit.padEnd(9)}${verdict}`);
  if (!met) process.exitCode = 1;
}
