// Marsaglia's xorshift generator, Journal of Statistical Software 8(14), 2003.

/** Uniform between 0 and 1. */
export type Random = () => number;

/** The same numbers every time, so that a workbook gives the same answer every time. */
export function seededRandom(): Random {
  let state = 2463534242;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export function oneOf<T>(choices: ArrayLike<T>, random: Random): T {
  return choices[Math.floor(random() * choices.length)];
}

/** Uniform in the logarithm. */
export function between(lowest: number, highest: number, random: Random): number {
  return lowest * (highest / lowest) ** random();
}
