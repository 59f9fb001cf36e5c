// Student's t: Abramowitz and Stegun, Handbook of Mathematical Functions (1964), table 26.10 and expansion 26.7.5.

const FOR_FEW_DEGREES = [12.7062, 4.3027, 3.1824, 2.7764, 2.5706];
const NORMAL = 1.959964;

/**
 * How many standard errors each way hold the truth 95 % of the time, to five digits. Errors known beforehand have
 * infinite degrees.
 */
export function coverageFactor(degreesOfFreedom: number): number {
  if (degreesOfFreedom <= FOR_FEW_DEGREES.length) return FOR_FEW_DEGREES[degreesOfFreedom - 1];
  const square = NORMAL ** 2;
  const terms = [
    1,
    (square + 1) / 4,
    ((5 * square + 16) * square + 3) / 96,
    (((3 * square + 19) * square + 17) * square - 15) / 384,
    ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160,
  ];
  return NORMAL * terms.reduceRight((sum, term) => term + sum / degreesOfFreedom);
}
