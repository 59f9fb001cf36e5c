import { compress } from "../core/analysis/data/compress";
import { histogram } from "../core/analysis/data/histogram";
import { solveLinear } from "../core/analysis/data/linearSystem";
import { differentiate } from "../core/analysis/data/slope";
import { answer } from "./answer";

/**
 * Gives the slope dy/dx at each row of measured data, with its unit: speed from position, for example. The steps in x
 * may be uneven. With errors, the slope's uncertainty stands in a second column.
 * @customfunction DATA.DERIVE DATA.DERIVE
 * @param x The x values, with or without a header such as "t (s)". Or two columns, x and then y.
 * @param y The y values. Leave it out when x has both columns.
 * @param unit The unit of the slope, such as "km/h". Without it, the unit follows from those of x and y.
 * @param xError The uncertainty of x: a number in its unit, a quantity, a percentage such as "2 %", or a range of
 * these.
 * @param yError The uncertainty of y: a number in its unit, a quantity, a percentage such as "2 %", or a range of
 * these.
 * @example =DATA.DERIVE({"t (s)";0;1;3},{"x (m)";0;5;45})
 * @example =DATA.DERIVE({"t (min)";0;2;4},{"T (°C)";20;26;30},"K/h")
 */
export function dataDerive(
  x: unknown[][],
  y?: unknown[][],
  unit?: unknown[][],
  xError?: unknown[][],
  yError?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => differentiate({ x, y, unit, xError, yError }, environment));
}

/**
 * Shortens and smooths a long table by replacing each block of rows with its mean. Give either the number of blocks or
 * their width.
 * @customfunction DATA.COMPRESS DATA.COMPRESS
 * @param data One or more columns, with or without headers. All are cut at the same rows.
 * @param points How many blocks to make, which is how many rows the result has.
 * @param width In place of points: the stretch of the first column that each block spans, such as "0.5 s".
 * @example =DATA.COMPRESS({3;5;4;8;9;13},2)
 * @example =DATA.COMPRESS({"t (s)","U (V)";0,5;0.5,7;1,2;1.5,4},,"1000 ms")
 */
export function dataCompress(
  data: unknown[][],
  points?: unknown[][],
  width?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => compress({ data, points, width }, environment));
}

/**
 * Counts how many values fall in each bin, and gives a table of from, to and count. A bin includes its lower edge, and
 * the last bin its upper edge too.
 * @customfunction DATA.HISTOGRAM DATA.HISTOGRAM
 * @param data The values, with or without a header such as "d (mm)".
 * @param bins The number of equal bins, or a range of rising edges; values outside the edges are not counted. Without
 * it, round edges are chosen to suit the data.
 * @example =DATA.HISTOGRAM({"d (mm)";9.8;10.1;10;9.9;10.2},2)
 * @example =DATA.HISTOGRAM({3;8;12;14;27},{0,10,20,30})
 */
export function dataHistogram(
  data: unknown[][],
  bins?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => histogram(data, bins, environment));
}

/**
 * Solves simultaneous linear equations, matrix × x = values, and gives each unknown with its unit.
 * @customfunction DATA.LINSOLVE DATA.LINSOLVE
 * @param matrix The coefficients, as numbers or quantities such as "2 kΩ": a row for each equation and a column for
 * each unknown. Write 0 where a term is missing.
 * @param values The right-hand side of each equation. Several columns are solved side by side.
 * @example =DATA.LINSOLVE({1,1;1,-1},{10;4})
 * @example =DATA.LINSOLVE({"30 Ω","-10 Ω";"-10 Ω","20 Ω"},{"10 V";0})
 */
export function dataLinsolve(
  matrix: unknown[][],
  values: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => solveLinear(matrix, values, environment));
}
