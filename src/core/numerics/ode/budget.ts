// The limit on an adaptive run's steps. A run that plainly cannot finish within it is stopped at a tenth of it.
import { LIMITS } from "../../limits";

const STEPS_PER_LAP = LIMITS.odeSteps / 20;
/** A fast transient may yet die away, so only a pace that misses the limit by this factor counts as hopeless. */
const HOPELESS = 100;

export class StepBudget {
  private nextLook = STEPS_PER_LAP;
  private lastLap = 0;

  constructor(
    private lapStart: number,
    private readonly end: number,
  ) {}

  isExceeded(steps: number, time: number): boolean {
    if (steps < this.nextLook) return false;
    const lap = Math.abs(time - this.lapStart);
    const isSteady = lap <= 2 * this.lastLap;
    const stepsLeft = (STEPS_PER_LAP * Math.abs(this.end - time)) / lap;
    this.nextLook += STEPS_PER_LAP;
    this.lapStart = time;
    this.lastLap = lap;
    return steps >= LIMITS.odeSteps || (isSteady && stepsLeft > HOPELESS * LIMITS.odeSteps);
  }
}
