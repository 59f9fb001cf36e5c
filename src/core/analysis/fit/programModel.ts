import type { Program } from "../../language/program";
import type { Curve, Model } from "../../numerics/fit/model";
import { columnsOf } from "../../numerics/fit/vectors";

type Input = Float64Array | number;

/** The relative step at which a central difference is most accurate. */
const STEP = Math.cbrt(Number.EPSILON);

/** A compiled model, whose inputs are its parameters and then the columns of x, as the fitter wants it. */
export function modelOf(program: Program, parameterCount: number): Model {
  const inputs = [...Array(program.inputCount).keys()];
  const parameters = inputs.slice(0, parameterCount);
  const linear = parameters.reduce<number[]>((set, j) => (program.isLinearIn([...set, j]) ? [...set, j] : set), []);
  let slopes: Curve | undefined;
  return {
    parameterCount,
    linear,
    value: (values, x, outputs) => program.runColumns([...values, ...x], outputs),
    gradient: withDerivatives(program, parameters),
    basis: withDerivatives(program, linear),
    slopes: (...args): void => {
      slopes ??= withDerivatives(program.withDerivatives(inputs.slice(parameterCount)), parameters);
      slopes(...args);
    },
  };
}

function withDerivatives(program: Program, indexes: readonly number[]): Curve {
  const derived = program.withDerivatives(indexes);
  return (parameters, x, outputs) => {
    const inputs = [...parameters, ...x];
    derived.runColumns(inputs, outputs);
    for (let i = 0; i < program.outputCount; i++) {
      indexes.forEach((index, j) => {
        const derivatives = outputs[program.outputCount + i * indexes.length + j];
        if (!hasGap(derivatives, outputs[i])) return;
        const differences = centralDifferences(program, inputs, index, derivatives.length)[i];
        derivatives.forEach((exact, row) => (derivatives[row] = Number.isNaN(exact) ? differences[row] : exact));
      });
    }
  };
}

/** The chain rule can meet 0·∞ where the derivative itself is plain: (K/x)^n at x = 0, or 1/(1 + exp(800)). */
function hasGap(derivatives: Float64Array, values: Float64Array): boolean {
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(derivatives[row])) return Number.isFinite(values[row]);
  }
  return false;
}

function centralDifferences(program: Program, inputs: readonly Input[], index: number, rows: number): Float64Array[] {
  const value = Number(inputs[index]);
  const step = STEP * (Math.abs(value) || 1);
  const [above, below] = [value + step, value - step].map((moved) => {
    const outputs = columnsOf(program.outputCount, rows);
    program.runColumns(
      inputs.map((input, k) => (k === index ? moved : input)),
      outputs,
    );
    return outputs;
  });
  return above.map((column, i) => column.map((high, row) => (high - below[i][row]) / (2 * step)));
}
