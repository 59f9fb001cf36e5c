// Evenly spaced points, computed in whole numbers of the last decimal place where the input is decimal.

/** The largest power of ten that a double holds exactly. */
const MOST_PLACES = 22;
const MOST_DIGITS = 1e15;

/** `start + index * step` as a person would work it out: three steps of 0.1 are 0.3, not 0.30000000000000004. */
export function evenSpacing(start: number, step: number, lastIndex: number): (index: number) => number {
  const reach = Math.abs(start) + Math.abs(step) * lastIndex;
  for (let places = 0, scale = 1; places <= MOST_PLACES && reach * scale < MOST_DIGITS; places++, scale *= 10) {
    const first = Math.round(start * scale);
    const stride = Math.round(step * scale);
    if (isSame(first / scale, start) && isSame(stride / scale, step)) {
      return (index: number): number => (first + index * stride) / scale;
    }
  }
  return (index: number): number => start + index * step;
}

/** Equal but for the rounding of a division or a unit conversion. */
function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 2 * Number.EPSILON * Math.abs(b);
}
