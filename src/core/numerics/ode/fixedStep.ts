// Euler's method, the midpoint rule and the classical Runge–Kutta method, on given steps.
// Hairer, Nørsett and Wanner, "Solving Ordinary Differential Equations I", section II.1.
import type { Work } from "../../work";
import { type Breakdown, breakdownAt, firstNotFinite, type Outcome, type Problem, startingInputs } from "./problem";
import { KeptRows, type Schedule } from "./schedule";

/** A Runge–Kutta method in which each stage follows the slope of the stage before it alone. */
export interface FixedMethod {
  /** How far into the step the stage after each one lies. The last leads to the next step. */
  readonly reaches: Float64Array;
  readonly weights: Float64Array;
  /** The weights' sum. Dividing once keeps a constant rate exact. */
  readonly divisor: number;
}

export const EULER: FixedMethod = { reaches: Float64Array.of(1), weights: Float64Array.of(1), divisor: 1 };
export const MIDPOINT: FixedMethod = { reaches: Float64Array.of(0.5, 1), weights: Float64Array.of(0, 1), divisor: 1 };
export const RUNGE_KUTTA: FixedMethod = {
  reaches: Float64Array.of(0.5, 0.5, 1, 1),
  weights: Float64Array.of(1, 2, 2, 1),
  divisor: 6,
};

const OPERATIONS_PER_PAUSE = 20_000;

export function* solveFixed(method: FixedMethod, problem: Problem, schedule: Schedule, every: number): Work<Outcome> {
  const run = new FixedRun(method, problem, schedule, every);
  const stepsPerPause = Math.ceil(OPERATIONS_PER_PAUSE / (problem.rates.cost + problem.initial.length));
  for (let first = 0; first < schedule.steps; first += stepsPerPause) {
    const breakdown = run.advance(first, Math.min(first + stepsPerPause, schedule.steps));
    if (breakdown) return breakdown;
    yield first / schedule.steps;
  }
  return run.rows.values;
}

class FixedRun {
  readonly rows: KeptRows;
  private readonly inputs: Float64Array;
  private readonly state: Float64Array;
  private readonly slope: Float64Array;
  private readonly weighted: Float64Array;

  constructor(
    private readonly method: FixedMethod,
    private readonly problem: Problem,
    private readonly schedule: Schedule,
    every: number,
  ) {
    this.rows = new KeptRows(schedule, every, problem.initial);
    this.inputs = startingInputs(problem, schedule.timeAt(0));
    this.state = problem.initial.slice();
    this.slope = new Float64Array(problem.initial.length);
    this.weighted = new Float64Array(problem.initial.length);
  }

  advance(first: number, last: number): Breakdown | undefined {
    const { inputs, state, slope, weighted, schedule, rows } = this;
    const { reaches, weights, divisor } = this.method;
    const { rates } = this.problem;
    const size = state.length;
    for (let index = first; index < last; index++) {
      const start = inputs[0];
      const end = schedule.timeAt(index + 1);
      const step = schedule.stepAt(index);
      for (let stage = 0; stage < weights.length; stage++) {
        rates.run(inputs, slope);
        if (firstNotFinite(slope) >= 0) return breakdownAt(inputs, slope);
        const weight = weights[stage];
        const reach = reaches[stage] * step;
        // start + step could round to a time past the end.
        inputs[0] = reach === step ? end : start + reach;
        for (let i = 0; i < size; i++) {
          weighted[i] += weight * slope[i];
          inputs[1 + i] = state[i] + reach * slope[i];
        }
      }
      for (let i = 0; i < size; i++) {
        const value = state[i] + step * (weighted[i] / divisor);
        if (value - value !== 0) return { cause: "unbounded", time: end, state: i };
        inputs[1 + i] = state[i] = value;
        weighted[i] = 0;
      }
      if (rows.wants(index + 1)) rows.add(end, state);
    }
    return undefined;
  }
}
