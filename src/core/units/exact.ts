const PI_DIGITS = 314159265358979323846264338327950288419717n;
const PI_SCALE = 10n ** 41n;
const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const UNWIELDY = 10n ** 100n;
const DECIMAL = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/;

/** A fraction times a power of π. The sizes of units stay in this form, and are rounded once, when they are used. */
export class Exact {
  static readonly ZERO = new Exact(0n, 1n, 0);
  static readonly ONE = new Exact(1n, 1n, 0);
  static readonly PI = new Exact(1n, 1n, 1);

  private constructor(
    private readonly numerator: bigint,
    private readonly denominator: bigint,
    private readonly piPower: number,
  ) {}

  /** A decimal, as it is written: 0.1 is one tenth, not the nearest double. */
  static of(decimal: string | number): Exact {
    const match = DECIMAL.exec(String(decimal));
    if (!match) throw new RangeError(`${decimal} is no decimal`);
    const [, whole, fraction = "", exponent = "0"] = match;
    const shift = Number(exponent) - fraction.length;
    const [digits, power] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
    return shift < 0 ? new Exact(digits, power, 0) : new Exact(digits * power, 1n, 0);
  }

  times(other: Exact): Exact {
    if (this === Exact.ONE) return other;
    if (other === Exact.ONE) return this;
    const piPower = this.piPower + other.piPower;
    return new Exact(this.numerator * other.numerator, this.denominator * other.denominator, piPower);
  }

  over(other: Exact): Exact {
    return this.times(other.pow(-1));
  }

  minus(other: Exact): Exact {
    const [a, b] = [this.withoutPi(), other.withoutPi()];
    return new Exact(a.numerator * b.denominator - b.numerator * a.denominator, a.denominator * b.denominator, 0);
  }

  /** Exact for a whole power. A root is as good as a double. */
  pow(power: number): Exact {
    if (power === 1 || this === Exact.ONE) return this;
    if (power < 0) return new Exact(this.denominator, this.numerator, -this.piPower).pow(-power);
    const whole = Math.floor(power);
    const raised = new Exact(this.numerator ** BigInt(whole), this.denominator ** BigInt(whole), this.piPower * whole);
    return whole === power ? raised : raised.times(Exact.of(this.toNumber() ** (power - whole)));
  }

  /** The same, or its nearest double once it has grown unwieldy, as units that are powers of each other would. */
  bounded(): Exact {
    const isSmall = this.numerator < UNWIELDY && this.denominator < UNWIELDY && Math.abs(this.piPower) < 10;
    return isSmall ? this : Exact.of(this.toNumber());
  }

  /** The nearest double. */
  toNumber(): number {
    const { numerator, denominator } = this.withoutPi();
    return numerator < 0n ? -divide(-numerator, denominator) : divide(numerator, denominator);
  }

  private withoutPi(): Exact {
    if (this.piPower === 0) return this;
    return new Exact(this.numerator, this.denominator, 0).times(new Exact(PI_DIGITS, PI_SCALE, 0).pow(this.piPower));
  }
}

function divide(numerator: bigint, denominator: bigint): number {
  if (numerator <= LARGEST_SAFE && denominator <= LARGEST_SAFE) return Number(numerator) / Number(denominator);
  if (numerator === 0n) return 0;
  // A quotient of over 60 bits, with its last bit set by any remainder, rounds as the true quotient does.
  const shift = 68 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  const top = shift > 0 ? numerator << BigInt(shift) : numerator;
  const bottom = shift > 0 ? denominator : denominator << BigInt(-shift);
  const quotient = Number((top / bottom) | (top % bottom === 0n ? 0n : 1n));
  const half = shift >> 1;
  return quotient * 2 ** -half * 2 ** (half - shift);
}
