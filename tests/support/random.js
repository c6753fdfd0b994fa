/** A small seeded generator, so that recorded cases can be made again. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((Math.imul(state, 0x2c1b3c6d) >>> 0) / 2 ** 32) * limit);
  };
  return {
    below,
    chance: (odds) => below(1000) < odds * 1000,
    pick: (choices) => choices[below(choices.length)],
  };
}
