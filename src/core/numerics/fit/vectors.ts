/** Rows handled at a time: few enough to stay in the processor's cache, and to yield often. */
export const BLOCK_ROWS = 512;

export function columnsOf(count: number, rows: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(rows));
}

/** Views of the rows from `start` up to `end`. */
export function rowsOf(columns: readonly Float64Array[], start: number, end: number): readonly Float64Array[] {
  return start === 0 && end === columns[0].length ? columns : columns.map((column) => column.subarray(start, end));
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The length of a short vector, without overflow. */
export function norm(vector: Float64Array): number {
  return Math.hypot(...vector);
}

/** The least and the greatest size, leaving out zeros. */
export function magnitudes(values: Float64Array): { lowest: number; highest: number } {
  let lowest = Infinity;
  let highest = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > 0 && size < lowest) lowest = size;
    if (size > highest) highest = size;
  }
  return { lowest, highest };
}

export function withValue(vector: Float64Array, index: number, value: number): Float64Array {
  const copy = vector.slice();
  copy[index] = value;
  return copy;
}
