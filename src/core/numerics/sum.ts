// Compensated summation: Neumaier, "Rundungsfehleranalyse einiger Verfahren zur Summation endlicher Summen", 1974.

/** A running sum whose rounding error does not grow with the number of terms. */
export class Sum {
  private rounded = 0;
  private lost = 0;

  add(term: number): void {
    const before = this.rounded;
    const after = before + term;
    this.lost += Math.abs(before) >= Math.abs(term) ? before - after + term : term - after + before;
    this.rounded = after;
  }

  get value(): number {
    return this.rounded + this.lost;
  }
}
