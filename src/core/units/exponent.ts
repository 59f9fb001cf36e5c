const LARGEST_DENOMINATOR = 10_000;
const TOLERANCE = 1e-13;

/** The small fraction that `x` stands for, found by continued fractions: 0.1 + 0.2 is 3/10, and π is none. */
export function asFraction(x: number): [numerator: number, denominator: number] | undefined {
  if (!Number.isFinite(x)) return undefined;
  let [numerator, earlierNumerator, denominator, earlierDenominator] = [Math.floor(x), 1, 1, 0];
  let rest = x - numerator;
  while (Math.abs(x - numerator / denominator) > TOLERANCE * Math.max(1, Math.abs(x))) {
    const whole = Math.floor(1 / rest);
    rest = 1 / rest - whole;
    [numerator, earlierNumerator] = [whole * numerator + earlierNumerator, numerator];
    [denominator, earlierDenominator] = [whole * denominator + earlierDenominator, denominator];
    if (!(denominator <= LARGEST_DENOMINATOR)) return undefined;
  }
  return [numerator, denominator];
}

/** Undoes the rounding of a sum or product of exponents, so that equal fractions are equal numbers. */
export function snapExponent(x: number): number {
  if (Number.isInteger(x)) return x;
  const fraction = asFraction(x);
  return fraction ? fraction[0] / fraction[1] : x;
}

const DIGITS = "0123456789-+";
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

export function toSuperscript(integer: number): string {
  return String(integer).replace(/./g, (digit) => SUPERSCRIPTS[DIGITS.indexOf(digit)]);
}

export function fromSuperscript(text: string): number {
  return Number(text.replace(/./g, (mark) => DIGITS[SUPERSCRIPTS.indexOf(mark)]));
}

/** What follows a caret: "2", "0.5", "(1/3)". */
export function exponentText(power: number): string {
  const fraction = asFraction(power);
  return fraction && LARGEST_DENOMINATOR % fraction[1] !== 0 ? `(${fraction[0]}/${fraction[1]})` : String(power);
}
