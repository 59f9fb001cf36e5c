// Numbers as decimal digits, so that rounding and moving the point add no error of their own.

import { decadeOf, powerOfTen } from "../units/rounding";

export interface Decimal {
  readonly isNegative: boolean;
  /** With no zero at the start. Empty for zero. */
  readonly digits: string;
  /** The power of ten of the first digit. */
  readonly exponent: number;
}

export const EXCEL_DIGITS = 15;

const ZERO: Decimal = { isNegative: false, digits: "", exponent: 0 };

/** The digits that Excel sees, in which 1.005 is no less than that; or all that a double has, when more are wanted. */
export function decimalOf(x: number, digitsWanted: number = EXCEL_DIGITS): Decimal {
  if (x === 0) return ZERO;
  const text = Math.abs(x).toExponential(digitsWanted > EXCEL_DIGITS ? undefined : EXCEL_DIGITS - 1);
  const mark = text.indexOf("e");
  return {
    isNegative: x < 0,
    digits: text[0] + text.slice(2, Math.max(mark, 2)),
    exponent: Number(text.slice(mark + 1)),
  };
}

export function shifted(decimal: Decimal, places: number): Decimal {
  if (places === 0 || decimal.digits === "") return decimal;
  return { isNegative: decimal.isNegative, digits: decimal.digits, exponent: decimal.exponent + places };
}

/** Rounds to a multiple of 10^`place`, halves away from zero. */
export function roundedAt(decimal: Decimal, place: number): Decimal {
  const { isNegative, digits, exponent } = decimal;
  const kept = exponent - place + 1;
  if (kept >= digits.length) return decimal;
  if (kept < 0 || digits[kept] < "5") return kept > 0 ? { isNegative, digits: digits.slice(0, kept), exponent } : ZERO;
  let last = kept - 1;
  while (last >= 0 && digits[last] === "9") last--;
  if (last < 0) return { isNegative, digits: "1", exponent: exponent + 1 };
  return { isNegative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), exponent };
}

export function roundedTo(decimal: Decimal, significantDigits: number): Decimal {
  return roundedAt(decimal, decimal.exponent - significantDigits + 1);
}

const MOST_QUICK_DIGITS = 9;
const QUICK_DECADES = 290;

/** `x` to a number of significant digits. For a few digits, arithmetic is several times as fast as text. */
export function significant(x: number, digits: number): Decimal {
  const size = Math.abs(x);
  const decade = decadeOf(size);
  if (digits > MOST_QUICK_DIGITS || Math.abs(decade) > QUICK_DECADES) return roundedTo(decimalOf(x, digits), digits);
  // What would round up to a half at Excel's last digit counts as a half.
  const half = 0.5 + 0.5 * powerOfTen(digits - EXCEL_DIGITS);
  const text = String(Math.floor(size * powerOfTen(digits - 1 - decade) + half) | 0);
  return { isNegative: x < 0, digits: text, exponent: decade + text.length - digits };
}

export interface Punctuation {
  readonly point: string;
  /** Between thousands, or "" for none. */
  readonly group: string;
}

/** Without an exponent. Zeros at the end are dropped, down to `leastDecimals`. */
export function positional(decimal: Decimal, leastDecimals: number, { point, group }: Punctuation): string {
  const { isNegative, digits, exponent } = decimal;
  let end = digits.length;
  while (end > 0 && digits[end - 1] === "0") end--;
  const whole = exponent < 0 ? "0" : digits.slice(0, exponent + 1).padEnd(exponent + 1, "0");
  const decimals = exponent < 0 ? "0".repeat(-exponent - 1) + digits.slice(0, end) : digits.slice(exponent + 1, end);
  const fraction = decimals.padEnd(leastDecimals, "0");
  const grouped = group ? whole.replace(/\B(?=(?:\d{3})+$)/g, group) : whole;
  return (isNegative ? "-" : "") + grouped + (fraction && point + fraction);
}
