import { InputError } from "../../errors";
import type { Program } from "../../language/program";
import type { Failure, Model, Points } from "../../numerics/fit/model";
import { curveAt } from "../../numerics/fit/prediction";
import { type FitData, placeOf } from "./data";

/** A fit as it was tried. */
export interface Attempt {
  readonly data: FitData;
  readonly points: Points;
  readonly program: Program;
  readonly model: Model;
  readonly parameterNames: readonly string[];
  /** What the model may call the first column of x. */
  readonly xNames: readonly string[];
}

const MOST_NAMED = 5;

/** Says why a fit failed, and what to try. */
export function explainFailure(failure: Failure, attempt: Attempt): InputError {
  const { parameterNames, xNames } = attempt;
  if (ignoresX(attempt)) {
    return new InputError(
      `The model does not use x, so ${listed(parameterNames)} were all taken for parameters. Call it ${xNames.join(" or ")}, or put its name in a header above the data.`,
    );
  }
  const culprits = failure.culprits.map((j) => parameterNames[j]);
  const example = `"${culprits[0] ?? parameterNames[0]} = 1"`;
  switch (failure.reason) {
    case "undefined":
      return explainUndefined(failure, attempt);
    case "idle":
      return new InputError(
        `The fit did not converge: ${listed(culprits)} had no effect on the best curve found. Give start values, such as ${example}, or use a simpler model.`,
      );
    case "confounded":
      return new InputError(
        `The fit did not converge: these data cannot tell ${listed(culprits)} apart. Fix one as a variable, such as ${example}, or use a simpler model.`,
      );
    case "unsettled":
      return new InputError(
        `The fit did not converge: ${listed(culprits) || "the parameters"} kept moving, so the data may not have this shape. Give start values, such as ${example}, or use a simpler model.`,
      );
  }
}

function ignoresX({ program, parameterNames }: Attempt): boolean {
  return ![...Array(program.inputCount).keys()].slice(parameterNames.length).some((input) => program.dependsOn(input));
}

function explainUndefined({ parameters }: Failure, { data, points, program, model }: Attempt): InputError {
  const point = curveAt(model, parameters, points.x).findIndex((value) => !Number.isFinite(value));
  if (point >= 0) {
    const cause = program.fault(Float64Array.of(...parameters, ...points.x.map((column) => column[point])));
    return new InputError(
      `The model has no value in ${placeOf(data, point)} for any start that was tried. ${cause ?? ""} Leave that point out, or give start values.`,
    );
  }
  return new InputError(
    points.xErrors
      ? "Where the curve is flat, an error in x alone gives a point infinite weight. Give yError as well."
      : "The model is too large or too steep to fit, from any start that was tried. Give start values, or subtract an offset from x.",
  );
}

export function listed(names: readonly string[]): string {
  const shown = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), "others"] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
