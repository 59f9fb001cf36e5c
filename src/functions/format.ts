import { formatCells } from "../core/analysis/units/format";
import { answer } from "./answer";

/**
 * Writes a quantity as text for people to read, with the SI prefix that suits its size: 0.0000047 F becomes 4.7 µF.
 * @customfunction UNIT.FORMAT UNIT.FORMAT
 * @param value A number, a quantity such as "4700 ohm", an expression, or a range of these.
 * @param unit The unit of a number; or the unit to convert a quantity or an expression to.
 * @param format A number of significant figures (5 if left out). Or text: ".2p" for two decimals and no prefix, "pkm"
 * for kilometers, or words such as eng, words, ascii, latex and concise.
 * @example =UNIT.FORMAT(0.0000047,"F")
 * @example =UNIT.FORMAT(1420405751.786,"Hz",3)
 * @example =UNIT.FORMAT("9.81044 ± 0.05284 m/s^2")
 */
export function unitFormat(
  value: unknown[][],
  unit?: unknown[][],
  format?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => formatCells(value, unit, format, environment));
}
