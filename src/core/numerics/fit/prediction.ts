// The fitted curve at any x, and its standard error there by first-order propagation: |Lᵀ·∇f|, where L·Lᵀ is the
// covariance. Bates and Watts, Nonlinear Regression Analysis and Its Applications (1988), section 2.3.
import type { Model, Solution } from "./model";
import { BLOCK_ROWS, columnsOf, rowsOf } from "./vectors";

export function curveAt(model: Model, parameters: Float64Array, x: readonly Float64Array[]): Float64Array {
  const values = new Float64Array(x[0].length);
  model.value(parameters, x, [values]);
  return values;
}

export function curveErrorAt(model: Model, solution: Solution, x: readonly Float64Array[]): Float64Array {
  const { parameters, covarianceRoot } = solution;
  const errors = new Float64Array(x[0].length);
  const block = columnsOf(1 + parameters.length, BLOCK_ROWS);
  for (let start = 0; start < errors.length; start += BLOCK_ROWS) {
    const end = Math.min(start + BLOCK_ROWS, errors.length);
    model.gradient(parameters, rowsOf(x, start, end), rowsOf(block, 0, end - start));
    for (let i = start; i < end; i++) {
      let variance = 0;
      for (let k = 0; k < parameters.length; k++) {
        variance += covarianceRoot.reduce((sum, row, j) => sum + row[k] * block[1 + j][i - start], 0) ** 2;
      }
      errors[i] = Math.sqrt(variance);
    }
  }
  return errors;
}
