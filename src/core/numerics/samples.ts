/** Points of a curve y(x), with the standard uncertainty of each coordinate where it has one. */
export interface Samples {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly xErrors?: Float64Array;
  readonly yErrors?: Float64Array;
}

export const ROWS_PER_PAUSE = 16_384;

/** The index of the first value that goes against the direction of those before it, or −1. */
export function firstTurn(values: Float64Array): number {
  let direction = 0;
  for (let i = 1; i < values.length; i++) {
    const change = values[i] - values[i - 1];
    if (change * direction < 0) return i;
    if (direction === 0) direction = Math.sign(change);
  }
  return -1;
}

/** The index of the first value that equals the one before it, or −1. */
export function firstRepeat(values: Float64Array): number {
  for (let i = 1; i < values.length; i++) if (values[i] === values[i - 1]) return i;
  return -1;
}
