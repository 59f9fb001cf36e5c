import type { Model, Points, Solution } from "../../numerics/fit/model";
import { ChiSquare } from "../../numerics/fit/objective";
import { curveAt, curveErrorAt } from "../../numerics/fit/prediction";
import { coverageFactor } from "../../numerics/fit/coverage";
import { norm } from "../../numerics/fit/vectors";
import type { Quantity } from "../../units/quantity";
import type { Unit } from "../../units/unit";
import type { Work } from "../../work";

interface FittedParameter {
  readonly name: string;
  readonly value: number;
  /** The standard error. There is none where the points have no errors and no scatter is left to measure. */
  readonly error: number | undefined;
  readonly unit: Unit;
}

/** A constant or variable of the user's that the model used. */
export interface FixedValue {
  readonly name: string;
  readonly quantity: Quantity;
}

export interface Fit {
  /** The model, in the expression language. */
  readonly formula: string;
  readonly parameters: readonly FittedParameter[];
  readonly fixed: readonly FixedValue[];
  /** There is none where y is constant. */
  readonly rSquared: number | undefined;
  readonly chiSquare: number;
  readonly degreesOfFreedom: number;
  /** The curve in y's unit, at any x in the columns' units. */
  curve(x: readonly Float64Array[]): Float64Array;
  /** Half the width of the curve's 95 % confidence band. */
  band(x: readonly Float64Array[]): Float64Array | undefined;
}

/** What a model's parameters mean. */
export interface Meaning {
  readonly formula: string;
  readonly parameters: readonly { readonly name: string; readonly unit: Unit }[];
  readonly fixed: readonly FixedValue[];
}

/** `working` is the form in which to evaluate the curve, which for a polynomial is not the one that is shown. */
export function* describeFit(
  meaning: Meaning,
  points: Points,
  shown: Solution,
  working: { readonly model: Model; readonly solution: Solution },
): Work<Fit> {
  const { model, solution } = working;
  const { chiSquare, covarianceRoot } = shown;
  const degreesOfFreedom = points.y.length - model.parameterCount;
  const hasErrors = points.yErrors !== undefined || degreesOfFreedom > 0;
  const scatter = points.yErrors ? 1 : Math.sqrt(chiSquare / degreesOfFreedom);
  const { aboutMean } = yield* new ChiSquare(model, points).squaresOfY(solution.parameters);
  return {
    formula: meaning.formula,
    parameters: meaning.parameters.map(({ name, unit }, j) => ({
      name,
      value: shown.parameters[j],
      error: hasErrors ? scatter * norm(covarianceRoot[j]) : undefined,
      unit,
    })),
    fixed: meaning.fixed,
    rSquared: aboutMean > 0 ? 1 - chiSquare / aboutMean : undefined,
    chiSquare,
    degreesOfFreedom,
    curve: (x) => curveAt(model, solution.parameters, x),
    band: (x): Float64Array | undefined => {
      if (!hasErrors) return undefined;
      const factor = scatter * coverageFactor(points.yErrors ? Infinity : degreesOfFreedom);
      return curveErrorAt(model, solution, x).map((error) => factor * error);
    },
  };
}
