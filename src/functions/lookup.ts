import { baseCells, dimensionCells, parseCells } from "../core/analysis/units/inspect";
import { constantTable, unitTable } from "../core/analysis/units/lists";
import { textArgument } from "../core/tables/arguments";
import { answer } from "./answer";

/**
 * Splits a quantity that is written as text into its number and its unit, in two columns.
 * @customfunction UNIT.PARSE UNIT.PARSE
 * @param text A quantity such as "4.7 kΩ" or "$1.2M", or a range of these.
 * @example =UNIT.PARSE("4.7 kOhm")
 * @example =UNIT.PARSE({"1 1/2 in";"$1.2M"})
 */
export function unitParse(
  text: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => parseCells(text, environment));
}

/**
 * Tells what a unit or a quantity measures, in base quantities such as [length] / [time]. Use it to see why two units do
 * not convert.
 * @customfunction UNIT.DIMENSION UNIT.DIMENSION
 * @param quantity A unit such as "psi", a quantity such as "5 km/h", an expression, or a range of these.
 * @example =UNIT.DIMENSION("km/h")
 * @example =UNIT.DIMENSION("3 kWh")
 */
export function unitDimension(
  quantity: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => dimensionCells(quantity, environment));
}

/**
 * Writes a quantity or a unit in the SI's base units: kg, m, s, A, K, mol and cd.
 * @customfunction UNIT.BASE UNIT.BASE
 * @param quantity A quantity such as "36 km/h", a unit such as "N", an expression, or a range of these.
 * @example =UNIT.BASE("36 km/h")
 * @example =UNIT.BASE("V")
 */
export function unitBase(
  quantity: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => baseCells(quantity, environment));
}

/**
 * Lists the known units in a table, each with its definition, its other spellings and its source.
 * @customfunction UNIT.LIST UNIT.LIST
 * @param search A quantity such as "pressure", a part of a name, or a unit to find others like it. Leave it out for all.
 * @example =UNIT.LIST("inductance")
 */
export function unitList(
  search?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => unitTable(textArgument(search, "search") ?? "", environment));
}

/**
 * Lists the constants that an expression can use, in a table: the workbook's own, then the physical constants of CODATA
 * 2022, each with its value, unit and uncertainty.
 * @customfunction UNIT.CONSTANTS UNIT.CONSTANTS
 * @param search Words from a constant's name or description, such as "Planck". Leave it out for all.
 * @example =UNIT.CONSTANTS("Avogadro")
 */
export function unitConstants(
  search?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (environment) => constantTable(textArgument(search, "search") ?? "", environment));
}
