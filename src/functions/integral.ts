import { integrate, integratePath, integrateRunning } from "../core/analysis/data/integral";
import { answer } from "./answer";

/**
 * Integrates y over x by the trapezoid rule: the area under measured points, with its unit. With errors, its
 * uncertainty stands in a second column.
 * @customfunction TRAPINT TRAPINT
 * @param x The x values, with or without a header such as "t (s)". Or two columns, x and then y.
 * @param y The y values. Leave it out when x has both columns.
 * @param unit The unit of the result, such as "kWh". Without it, the result is text that carries its unit.
 * @param xError The uncertainty of x: a number in its unit, a quantity, a percentage such as "2 %", or a range of
 * these.
 * @param yError The uncertainty of y: a number in its unit, a quantity, a percentage such as "2 %", or a range of
 * these.
 * @param dependent TRUE adds the errors linearly, for the worst case. By default they are independent, and add in
 * quadrature.
 * @example =TRAPINT({"t (s)";0;5;10},{"v (m/s)";0;3;4})
 * @example =TRAPINT({"t (min)";0;20;60},{"P (W)";500;2000;1000},"kWh")
 * @example =TRAPINT({0;1;2},{2;4;2},,,0.1)
 */
export function trapint(
  x: unknown[][],
  y?: unknown[][],
  unit?: unknown[][],
  xError?: unknown[][],
  yError?: unknown[][],
  dependent?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => integrate({ x, y, unit, xError, yError, dependent }, environment));
}

/**
 * Gives the running integral of y over x by the trapezoid rule, a row for each row of the data: distance from speed, or
 * charge from current. With errors, its uncertainty stands in a second column.
 * @customfunction TRAPINT.CUMULATIVE TRAPINT.CUMULATIVE
 * @param x The x values, with or without a header such as "t (s)". Or two columns, x and then y.
 * @param y The y values. Leave it out when x has both columns.
 * @param unit The unit of the result, such as "km". Without it, the unit follows from those of x and y.
 * @param xError The uncertainty of x: a number in its unit, a quantity, a percentage such as "2 %", or a range of
 * these.
 * @param yError The uncertainty of y: a number in its unit, a quantity, a percentage such as "2 %", or a range of
 * these.
 * @param dependent TRUE adds the errors linearly, for the worst case. By default they are independent, and add in
 * quadrature.
 * @example =TRAPINT.CUMULATIVE({"t (s)";0;5;10},{"v (m/s)";0;3;4})
 * @example =TRAPINT.CUMULATIVE({"t (min)";0;30;90},{"I (A)";2;2;1},"mAh")
 */
export function trapintCumulative(
  x: unknown[][],
  y?: unknown[][],
  unit?: unknown[][],
  xError?: unknown[][],
  yError?: unknown[][],
  dependent?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => integrateRunning({ x, y, unit, xError, yError, dependent }, environment));
}

/**
 * Integrates y over x along the points in their order, so x may turn round: the work of a p–V cycle, or the area of a
 * hysteresis loop. To close a loop, repeat its first point at the end. Clockwise is positive.
 * @customfunction TRAPINT.PATH TRAPINT.PATH
 * @param x The x values, with or without a header such as "t (s)". Or two columns, x and then y.
 * @param y The y values. Leave it out when x has both columns.
 * @param unit The unit of the result, such as "J". Without it, the result is text that carries its unit.
 * @example =TRAPINT.PATH({"V (L)";1;4;4;1},{"p (kPa)";300;300;100;300},"J")
 */
export function trapintPath(
  x: unknown[][],
  y?: unknown[][],
  unit?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => integratePath({ x, y, unit }, environment));
}
