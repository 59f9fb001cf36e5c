// Step size control, over an explicit method and an implicit one for stiff stretches.
// Hairer, Nørsett and Wanner, "Solving Ordinary Differential Equations I", section II.4.
import type { Work } from "../../work";
import { StepBudget } from "./budget";
import { DormandPrince } from "./dormandPrince";
import { Field, RESOLUTION } from "./field";
import { type Breakdown, type DifferentiableProblem, firstNotFinite, type Outcome } from "./problem";
import { Radau } from "./radau";
import { KeptRows, type Schedule } from "./schedule";
import { SingularityWatch } from "./singularities";
import { Step } from "./step";
import { StiffnessWatch } from "./stiffness";
import { type Accuracy, NEGLIGIBLE, Tolerance } from "./tolerance";

const SAFETY = 0.9;
const MOST_GROWTH = 6;
const MOST_SHRINKAGE = 0.2;
/** As shares of the row spacing: the first step, and the finest time that is told from zero. */
const FIRST_STEP = 1e-3;
const FINEST_TIME = 1e-40;
/** In units of the time's resolution: enough for the stages of a step to lie apart. */
const SHORTEST_STEP = 8;
const OPERATIONS_PER_PAUSE = 1_000;

export function* solveAdaptive(
  problem: DifferentiableProblem,
  schedule: Schedule,
  every: number,
  accuracy: Accuracy,
): Work<Outcome> {
  const run = new AdaptiveRun(problem, schedule, every, accuracy);
  const budget = new StepBudget(schedule.timeAt(0), schedule.timeAt(schedule.steps));
  const stepsPerPause = Math.ceil(OPERATIONS_PER_PAUSE / (problem.slopes.cost + problem.initial.length ** 2));
  for (let attempts = 1; run.row <= schedule.steps; attempts++) {
    const breakdown = run.attemptStep();
    if (breakdown) return breakdown;
    // Steps that end on a row were counted before the run, and one at the limit must not fail for its first few.
    if (budget.isExceeded(attempts - run.row, run.step.start)) return { cause: "step limit", time: run.step.start };
    if (attempts % stepsPerPause === 0) yield run.row / (schedule.steps + 1);
  }
  return run.rows.values;
}

class AdaptiveRun {
  readonly rows: KeptRows;
  readonly step: Step;
  /** The index in the schedule of the next time to reach. */
  row = 1;
  private readonly field: Field;
  private readonly tolerance: Tolerance;
  private readonly explicit: DormandPrince;
  private implicit: Radau | undefined;
  private readonly stiffness: StiffnessWatch;
  private readonly singularities: SingularityWatch;
  private readonly between: Float64Array;
  /** The length that error control asks of the next step. */
  private wanted: number;
  private hasImplicitFailed = false;

  constructor(
    problem: DifferentiableProblem,
    private readonly schedule: Schedule,
    every: number,
    accuracy: Accuracy,
  ) {
    this.rows = new KeptRows(schedule, every, problem.initial);
    this.step = new Step(schedule.timeAt(0), problem.initial);
    this.field = new Field(problem);
    this.tolerance = new Tolerance(this.field, accuracy);
    this.explicit = new DormandPrince(this.field);
    this.stiffness = new StiffnessWatch(this.field);
    this.singularities = new SingularityWatch(this.field, this.tolerance);
    this.between = new Float64Array(problem.initial.length);
    this.wanted = FIRST_STEP * this.spacingBefore(1);
  }

  attemptStep(): Breakdown | undefined {
    const { step, field, tolerance, stiffness } = this;
    const finest = FINEST_TIME * this.spacingBefore(this.row);
    const shortest = SHORTEST_STEP * Math.max(RESOLUTION * Math.abs(step.start), finest);
    const isShortest = this.wanted <= shortest;
    step.end = this.chooseEnd(Math.max(this.wanted, shortest));
    field.beginStep(step.start, step.end, finest);
    tolerance.beginStep(step);

    const method = stiffness.isStiff ? (this.implicit ??= new Radau(field, tolerance)) : this.explicit;
    const hasResult = method.attempt(step) && firstNotFinite(step.after) < 0 && firstNotFinite(step.errors) < 0;
    let excess = hasResult ? tolerance.excess(step, step.errors) : Infinity;
    if (excess <= 1 && !this.keepPassedRow()) excess = Infinity;
    this.adjustLength(excess, method.errorOrder);
    if (excess <= 1) return this.accept();
    // Only a second attempt is sure to have had the allowance for rounding.
    return ++step.rejections > 1 && isShortest && !this.passesRow() ? this.lastResort(hasResult) : undefined;
  }

  /** The shortest step has failed too. The other method may do better; if not, it is accepted as it is. */
  private lastResort(hasResult: boolean): Breakdown | undefined {
    const { step, field, stiffness } = this;
    if (stiffness.isStiff ? !hasResult : !this.hasImplicitFailed && stiffness.favoursChange(step)) {
      this.hasImplicitFailed = stiffness.isStiff;
      stiffness.change();
      return undefined;
    }
    if (hasResult) return this.singularities.lend(step, this.spacingBefore(this.row)) ?? this.accept();
    return field.breakdown ?? { cause: "unbounded", time: step.start, state: this.largestState() };
  }

  /**
   * A step passes over a row, which is then interpolated, only while steps are shorter than the rows' spacing and all
   * goes smoothly. The implicit method always lands, as its interpolant is far less accurate than its steps.
   */
  private chooseEnd(length: number): number {
    const { start } = this.step;
    const rowTime = this.schedule.timeAt(this.row);
    const left = Math.abs(rowTime - start);
    const spacing = Math.min(this.spacingBefore(this.row), this.spacingBefore(this.row + 1));
    const mustLand = length >= spacing || this.stiffness.isStiff || this.step.rejections > 0;
    if (mustLand && length >= left) return rowTime;
    // Two even steps, not a full one and a sliver.
    return start + Math.sign(rowTime - start) * (mustLand && 2 * length > left ? left / 2 : length);
  }

  private adjustLength(excess: number, errorOrder: number): void {
    const ideal = SAFETY * excess ** (-1 / errorOrder);
    const factor = Math.max(MOST_SHRINKAGE, Math.min(ideal, this.step.rejections > 0 ? 1 : MOST_GROWTH));
    const length = Math.abs(this.step.length);
    // A step that was cut short to land on a row says nothing against the longer one that was wanted.
    this.wanted = factor < 1 ? factor * Math.min(length, this.wanted) : Math.max(factor * length, this.wanted);
  }

  private passesRow(): boolean {
    return (this.step.end - this.schedule.timeAt(this.row)) * Math.sign(this.step.length) > 0;
  }

  /** False when the row within the step cannot be interpolated. */
  private keepPassedRow(): boolean {
    if (!this.passesRow()) return true;
    if (this.rows.wants(this.row)) {
      const time = this.schedule.timeAt(this.row);
      if (!this.explicit.interpolate(this.step, time, this.between)) return false;
      this.rows.add(time, this.between);
    }
    this.row++;
    return true;
  }

  private accept(): Breakdown | undefined {
    const { step, schedule, singularities } = this;
    const { after } = step;
    for (let i = 0; i < after.length; i++) if (Math.abs(after[i]) < 100 * NEGLIGIBLE) after[i] = 0;
    step.noteExtremes();
    this.stiffness.observe(step);
    const breakdown = singularities.observe(step);
    if (breakdown) return breakdown;
    if (step.end === schedule.timeAt(this.row)) {
      if (this.rows.wants(this.row)) this.rows.add(step.end, after);
      if (this.row++ === schedule.steps) return singularities.finish(step);
    }
    step.moveOn();
    this.hasImplicitFailed = false;
    return undefined;
  }

  /** Zero past the last row, which makes every step land there. */
  private spacingBefore(row: number): number {
    return row <= this.schedule.steps ? Math.abs(this.schedule.stepAt(row - 1)) : 0;
  }

  private largestState(): number {
    const sizes = this.step.before.map(Math.abs);
    return sizes.indexOf(Math.max(...sizes));
  }
}
