/** Fills `outputs` with a row for each row of `x`. Where the model is undefined it writes NaN or an infinity. */
export type Curve = (parameters: Float64Array, x: readonly Float64Array[], outputs: readonly Float64Array[]) => void;

/** f(x; p), with its exact derivatives. */
export interface Model {
  readonly parameterCount: number;
  /** Parameters in which f is linear, all together. They need no start. */
  readonly linear: readonly number[];
  /** f. */
  readonly value: Curve;
  /** f, then ∂f/∂p for each parameter. */
  readonly gradient: Curve;
  /** f, then ∂f/∂p for each linear parameter. */
  readonly basis: Curve;
  /** f and ∂f/∂x for each column of x, then the gradient of each of those in turn. */
  readonly slopes: Curve;
}

/** Finite numbers, in columns of one length. */
export interface Points {
  readonly x: readonly Float64Array[];
  readonly y: Float64Array;
  readonly yErrors?: Float64Array;
  /** One for each column of x. */
  readonly xErrors?: readonly Float64Array[];
}

/** A minimum of χ². */
export interface Solution {
  readonly parameters: Float64Array;
  /** The rows of L, where L·Lᵀ is the covariance that the points' errors imply (errors of 1, where none are given). */
  readonly covarianceRoot: readonly Float64Array[];
  readonly chiSquare: number;
}

/** Why the best point that was found is no solution. */
export interface Failure {
  /**
   * undefined: χ² is not a number there. idle: a parameter does nothing. confounded: some undo each other's effect.
   * unsettled: χ² still falls.
   */
  readonly reason: "undefined" | "idle" | "confounded" | "unsettled";
  /** The parameters at fault. */
  readonly culprits: readonly number[];
  readonly parameters: Float64Array;
  readonly chiSquare: number;
}

export type Outcome = Solution | Failure;

export function isSolution(outcome: Outcome): outcome is Solution {
  return "covarianceRoot" in outcome;
}

export function nonlinearParameters(model: Model): number[] {
  return Array.from({ length: model.parameterCount }, (_, j) => j).filter((j) => !model.linear.includes(j));
}

/** χ² with no curve at all, against which a cost is large or negligible. */
export function costOfNothing({ y, yErrors }: Points): number {
  return y.reduce((sum, value, i) => sum + (value / (yErrors?.[i] || 1)) ** 2, 0);
}

export function pickRows(points: Points, rows: readonly number[]): Points {
  const pick = (column: Float64Array): Float64Array => Float64Array.from(rows, (row) => column[row]);
  return {
    x: points.x.map(pick),
    y: pick(points.y),
    yErrors: points.yErrors && pick(points.yErrors),
    xErrors: points.xErrors?.map(pick),
  };
}
