// One step of an adaptive run, and what a method must do with it.

export class Step {
  start: number;
  end: number;
  /** How many attempts from this start have failed. */
  rejections = 0;
  /** The states at `start`. */
  readonly before: Float64Array;
  /** The states at `end`, and an estimate of each one's error. A method fills both. */
  readonly after: Float64Array;
  readonly errors: Float64Array;

  constructor(time: number, initial: Float64Array) {
    this.start = this.end = time;
    this.before = initial.slice();
    this.after = initial.slice();
    this.errors = new Float64Array(initial.length);
  }

  /** Negative in a backwards run. */
  get length(): number {
    return this.end - this.start;
  }
}

export interface AdaptiveMethod {
  /** The error estimate grows as this power of the step's length. */
  readonly errorOrder: number;
  /** False when the step gave no result at all. */
  attempt(step: Step): boolean;
}
