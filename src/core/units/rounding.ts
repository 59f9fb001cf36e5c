const LOWEST_DECADE = -330;
const LARGEST_EXACT_DECADE = 22;
/** log₁₀ 2 as a fraction over 2¹⁸. Integer arithmetic keeps the look-ups below fast. */
const LOG10_OF_2 = 78_913;
const POWERS_OF_TEN = Float64Array.from({ length: 660 }, (_, i) => Number(`1e${i + LOWEST_DECADE}`));
const bits = new DataView(new ArrayBuffer(8));

export function powerOfTen(exponent: number): number {
  return POWERS_OF_TEN[exponent - LOWEST_DECADE];
}

/** ⌊log₁₀ size⌋, from the binary exponent: several times as fast as Math.log10, and right at each power of ten. */
export function decadeOf(size: number): number {
  bits.setFloat64(0, size, true);
  const estimate = (((bits.getUint32(4, true) >>> 20) - 1023) * LOG10_OF_2) >> 18;
  return size >= powerOfTen(estimate + 1) ? estimate + 1 : estimate;
}

/** The double nearest to `digits` × 10^−`places`. */
function decimal(digits: number, places: number): number {
  if (Math.abs(places) > LARGEST_EXACT_DECADE) return Number(`${digits}e${-places}`);
  return places >= 0 ? digits / powerOfTen(places) : digits * powerOfTen(-places);
}

/**
 * Moves `x` onto a decimal of 12 digits or fewer, when only the rounding of one product separates them. So 2.54 cm
 * is 1 in, although neither 2.54 nor the factor is a double.
 */
export function tidy(x: number): number {
  if (x === 0) return 0;
  const places = 11 - decadeOf(Math.abs(x));
  const scaled = x * powerOfTen(places);
  const digits = Math.floor(scaled + 0.5);
  return Math.abs(scaled - digits) <= 2 * Number.EPSILON * Math.abs(scaled) ? decimal(digits, places) : x;
}

/** Rounds a sum at the 15th digit of its larger term. What lies below is the terms' own rounding. */
export function roundSum(sum: number, largerTerm: number): number {
  const places = 14 - decadeOf(Math.abs(largerTerm));
  const digits = Math.floor(sum * powerOfTen(places) + 0.5);
  return Number.isFinite(digits) ? decimal(digits, places) : sum;
}
