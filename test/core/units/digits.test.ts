import fc from "fast-check";
import { decimalOf, positional, roundedTo, significant } from "../../../src/core/format/decimal";
import { decadeOf, tidy } from "../../../src/core/units/rounding";

const SEEDED = { seed: 15, numRuns: 3000 };
const PLAIN = { point: ".", group: "" };

test("the decade is right on both sides of every power of ten", () => {
  for (let decade = -300; decade <= 300; decade++) {
    const power = Number(`1e${decade}`);
    expect([decadeOf(power * (1 - Number.EPSILON)), decadeOf(power)]).toEqual([decade - 1, decade]);
  }
});

test("tidying moves a number by a rounding error at most", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
      return Math.abs(tidy(x) - x) <= 4 * Number.EPSILON * Math.abs(x);
    }),
    SEEDED,
  );
});

test("rounding by arithmetic agrees with rounding the digits, halves included", () => {
  const anyDecimal = fc
    .tuple(
      fc.integer({ min: -999_999, max: 999_999 }),
      fc.constantFrom("", "5", "49999999"),
      fc.integer({ min: -40, max: 40 }),
    )
    .map(([digits, tail, exponent]) => Number(`${digits}${tail}e${exponent}`));
  fc.assert(
    fc.property(anyDecimal, fc.integer({ min: 1, max: 9 }), (x, digits) => {
      expect(positional(significant(x, digits), 0, PLAIN)).toBe(positional(roundedTo(decimalOf(x), digits), 0, PLAIN));
    }),
    SEEDED,
  );
});
