// Dormand and Prince's explicit pair of order 8, with error estimates of orders 5 and 3 and dense output of order 7
// (DOP853): Hairer, Nørsett and Wanner, "Solving Ordinary Differential Equations I", section II.10.
import {
  FIFTH_ORDER_ERROR,
  INTERPOLANT_WEIGHTS,
  NODES,
  STAGE_WEIGHTS,
  THIRD_ORDER_ERROR,
} from "./dormandPrinceTableau";
import type { Field } from "./field";
import type { AdaptiveMethod, Step } from "./step";

/** A weighted sum of the stages' slopes, without its zero terms. */
interface Combination {
  readonly stages: Uint8Array;
  readonly weights: Float64Array;
  /** What the weights add up to, were they not rounded. */
  readonly total: number;
}

function combination(weights: readonly number[], total: number): Combination {
  const stages = Uint8Array.from(weights.keys()).filter((stage: number) => stage > 0 && weights[stage] !== 0);
  return { stages, weights: Float64Array.from(stages, (stage: number) => weights[stage]), total };
}

/** The estimate is sharp, so errors would add up to many tolerances over a run. This costs a third more steps. */
const CAUTION = 10;
const END_STAGE = 12;
const STAGES = STAGE_WEIGHTS.map((weights: readonly number[], stage: number) => combination(weights, NODES[stage]));
const FIFTH = combination(FIFTH_ORDER_ERROR, 0);
const THIRD = combination(THIRD_ORDER_ERROR, 0);
const INTERPOLANT = INTERPOLANT_WEIGHTS.map((weights: readonly number[]) => combination(weights, 0));

export class DormandPrince implements AdaptiveMethod {
  readonly errorOrder = 8;
  /** Stage by stage, the slope of each state. */
  private readonly slopes: Float64Array;
  private readonly slopeOfStage: readonly Float64Array[];
  private readonly point: Float64Array;

  constructor(private readonly field: Field) {
    const { size } = field;
    this.slopes = new Float64Array(NODES.length * size);
    this.slopeOfStage = NODES.map((_: number, stage: number) => this.slopes.subarray(stage * size, (stage + 1) * size));
    this.point = new Float64Array(size);
  }

  attempt(step: Step): boolean {
    if (!this.evaluateStages(step, 0, END_STAGE)) return false;
    const { before, after, errors, length } = step;
    for (let i = 0; i < before.length; i++) {
      after[i] = before[i] + length * this.combine(STAGES[END_STAGE], i);
      const fifth = this.combine(FIFTH, i);
      const ratio = fifth === 0 ? 0 : (0.1 * this.combine(THIRD, i)) / fifth;
      errors[i] = (CAUTION * length * fifth) / Math.sqrt(1 + ratio * ratio);
    }
    return true;
  }

  /** The states at a time within the step just attempted. False when they cannot be had. */
  interpolate(step: Step, time: number, state: Float64Array): boolean {
    if (!this.evaluateStages(step, END_STAGE, NODES.length)) return false;
    const { before, after, length } = step;
    const done = (time - step.start) / length;
    const left = 1 - done;
    for (let i = 0; i < before.length; i++) {
      const [a, b, c, d] = INTERPOLANT.map((term: Combination) => length * this.combine(term, i));
      const change = after[i] - before[i];
      const bendAtStart = length * this.slopeOfStage[0][i] - change;
      const bendAtEnd = change - length * this.slopeOfStage[END_STAGE][i];
      const highest = a + done * (b + left * (c + done * d));
      state[i] = before[i] + done * (change + left * (bendAtStart + done * (bendAtEnd - bendAtStart + left * highest)));
    }
    return true;
  }

  private evaluateStages(step: Step, first: number, last: number): boolean {
    const { point } = this;
    const { before, start, length } = step;
    for (let stage = first; stage < last; stage++) {
      for (let i = 0; i < point.length; i++) {
        point[i] = stage === 0 ? before[i] : before[i] + length * this.combine(STAGES[stage], i);
      }
      if (!this.field.evaluate(start + NODES[stage] * length, point, this.slopeOfStage[stage])) return false;
    }
    return true;
  }

  /** Sums differences from the first slope, so that the large weights cancel exactly where the rate is constant. */
  private combine({ stages, weights, total }: Combination, state: number): number {
    const { slopes } = this;
    const { size } = this.field;
    const first = slopes[state];
    let sum = 0;
    for (let k = 0; k < stages.length; k++) sum += weights[k] * (slopes[stages[k] * size + state] - first);
    return total * first + sum;
  }
}
