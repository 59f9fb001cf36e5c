import { convertCells } from "../core/analysis/units/convert";
import { answer } from "./answer";

/**
 * Converts a value or a range to another unit, and gives plain numbers. Give the unit that it has and the unit that you
 * want; or only the one that you want, if the value or its header carries its unit.
 * @customfunction UNIT.CONVERT UNIT.CONVERT
 * @param value A number, a quantity such as "5 km", or a range of these, with or without a header such as "d (km)".
 * @param from The unit of the value, such as "km/h". If you leave out the next argument, this is the unit that you want.
 * @param to The unit that you want, such as "mph".
 * @example =UNIT.CONVERT(100,"km/h","mph")
 * @example =UNIT.CONVERT("5 ft 11 in","cm")
 * @example =UNIT.CONVERT({"T (°F)";32;212},"°C")
 */
export function unitConvert(
  value: unknown[][],
  from: unknown[][],
  to?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => convertCells(value, from, to, environment));
}
