import { snapExponent } from "./exponent";

/**
 * A product of powers of base quantities. The set of bases is open: those of the SI, information, each currency and
 * whatever a workbook adds. An angle has no dimension.
 */
export class Dimension {
  static readonly NONE = new Dimension(new Map());

  /** The same for equal dimensions. */
  readonly key: string;

  private constructor(readonly powers: ReadonlyMap<string, number>) {
    const terms: string[] = [];
    for (const [base, power] of powers) terms.push(`${base}^${power}`);
    this.key = terms.sort().join(" ");
  }

  static base(name: string): Dimension {
    return new Dimension(new Map([[name, 1]]));
  }

  get isNone(): boolean {
    return this.powers.size === 0;
  }

  powerOf(base: string): number {
    return this.powers.get(base) ?? 0;
  }

  times(other: Dimension): Dimension {
    return this.isNone ? other : this.timesPower(other, 1);
  }

  over(other: Dimension): Dimension {
    return this.timesPower(other, -1);
  }

  pow(power: number): Dimension {
    return power === 1 ? this : Dimension.NONE.timesPower(this, power);
  }

  equals(other: Dimension): boolean {
    return this.key === other.key;
  }

  private timesPower(other: Dimension, exponent: number): Dimension {
    if (other.isNone) return this;
    const powers = new Map(this.powers);
    for (const [base, power] of other.powers) {
      const sum = snapExponent(this.powerOf(base) + power * exponent);
      if (sum === 0) powers.delete(base);
      else powers.set(base, sum);
    }
    return new Dimension(powers);
  }
}
