import { meterErrors } from "../core/analysis/meter/limit";
import { answer } from "./answer";

/**
 * Gives a digital multimeter's limit of error for a reading: a percentage of the reading plus some digits, on the
 * lowest range that can show it. The TTi 1604 on DC is built in; for another meter, give its accuracy.
 * @customfunction DMM.ERROR DMM.ERROR
 * @param reading What the meter showed: a number, a quantity such as "1.5 V", or a range of these.
 * @param unit The unit of the reading and of the result, which may end in DC (the default) or AC: "mV DC".
 * @param accuracy Your meter's data sheet as a table, a row for each range: full scale, resolution, percent of the
 * reading (0.5 for 0.5 %), digits.
 * @example =DMM.ERROR(12.5,"V DC")
 * @example =DMM.ERROR("25 mA")
 * @example =DMM.ERROR(120,"V AC",{"60 V","10 mV",1,3;"600 V","0.1 V",1,3})
 */
export function dmmError(
  reading: unknown[][],
  unit?: unknown[][],
  accuracy?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => meterErrors({ reading, unit, accuracy }, environment));
}
