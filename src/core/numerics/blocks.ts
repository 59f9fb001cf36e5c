// Block means: the arithmetic mean of each run of consecutive rows, by compensated sums.
// Blocks are given by their cuts: block i holds the rows from cuts[i] up to, but not including, cuts[i + 1].
import { Sum } from "./sum";

/** Cuts the rows into blocks whose sizes differ by one at most. There are never more blocks than rows. */
export function cutByCount(rows: number, blocks: number): Uint32Array {
  const count = Math.min(rows, blocks);
  return new Uint32Array(count + 1).map((_, i) => Math.ceil((i * rows) / count));
}

/** Cuts wherever `x`, which rises or falls, passes another multiple of `width` from its first value. */
export function cutByWidth(x: Float64Array, width: number): Uint32Array {
  const cuts: number[] = [];
  let block = NaN;
  for (let row = 0; row < x.length; row++) {
    // 0.3 starts the fourth block of 0.1, though 0.3 / 0.1 is a little under 3.
    const rounding = 4 * Number.EPSILON * (Math.abs(x[row]) + Math.abs(x[0]));
    const next = Math.floor((Math.abs(x[row] - x[0]) + rounding) / width);
    if (next !== block) cuts.push(row);
    block = next;
  }
  cuts.push(x.length);
  return Uint32Array.from(cuts);
}

export function blockMeans(values: Float64Array, cuts: Uint32Array): Float64Array {
  const means = new Float64Array(cuts.length - 1);
  for (let block = 0; block < means.length; block++) {
    const sum = new Sum();
    for (let row = cuts[block]; row < cuts[block + 1]; row++) sum.add(values[row]);
    means[block] = sum.value / (cuts[block + 1] - cuts[block]);
  }
  return means;
}

/** The standard uncertainty of each block's mean, from independent errors. */
export function blockErrors(errors: Float64Array, cuts: Uint32Array): Float64Array {
  const largest = errors.reduce((a: number, b: number) => Math.max(a, b), Number.MIN_VALUE);
  const meanSquares = blockMeans(
    errors.map((error: number) => (error / largest) ** 2),
    cuts,
  );
  return meanSquares.map((square: number, i: number) => largest * Math.sqrt(square / (cuts[i + 1] - cuts[i])));
}
