import { attempt, InputError } from "../errors";
import type { Environment } from "../language/environment";
import { conversion, type Conversion } from "../units/conversion";
import { printUnit } from "../units/print";
import type { Quantity } from "../units/quantity";
import type { Unit } from "../units/unit";
import type { Work } from "../work";
import { locate } from "./arguments";
import { inBlocks } from "./cells";
import { readGrid, type FaultHandler, type Grid } from "./grid";
import type { CellRange } from "./range";

/** One series of values in one unit. */
export interface Column {
  readonly name?: string;
  /** Absent where neither the header nor the cells give one. */
  readonly unit?: Unit;
  /** NaN for a blank, until the blank rows are taken out. */
  readonly values: Float64Array;
  /** The uncertainty of each value, as a difference in `unit`. */
  readonly errors?: Float64Array;
}

/** A cell's value in its own unit, without its uncertainty. */
export function quantityAt({ values, units, unitIndexes }: Grid, index: number): Quantity {
  return { value: values[index], unit: units[unitIndexes?.[index] ?? 0] };
}

/** Ends the reading at the first bad cell, with an error such as `In row 3 of y: …`. */
export function refuseFault(series: CellRange, label: string): FaultHandler {
  return (index, error): never => {
    throw locate(`In ${series.place(index)} of ${label}`, error);
  };
}

/** Reads a range of one series. Text quantities are converted to the header's unit, or else to the first one's. */
export function* readColumn(series: CellRange, environment: Environment, onFault: FaultHandler): Work<Column> {
  const grid = yield* readGrid(series, environment, onFault);
  const unit = grid.units.find((candidate) => !candidate.isNone);
  if (unit && grid.unitIndexes) yield* convertCells(grid, grid.unitIndexes, unit, onFault);
  return { name: series.headers[0]?.name || undefined, unit, values: grid.values, errors: grid.uncertainties };
}

function* convertCells(grid: Grid, unitIndexes: Uint32Array, unit: Unit, onFault: FaultHandler): Work<void> {
  const { values, uncertainties } = grid;
  const conversions = grid.units.map((from) => (from.isNone ? undefined : attempt(() => conversion(from, unit))));
  const convert = (index: number, by: Conversion | InputError | undefined): InputError | undefined => {
    const value = values[index];
    if (by instanceof InputError) return by;
    if (!by) return value === 0 && !unit.isReading && !unit.level ? undefined : missingUnit(value, unit);
    if (uncertainties) uncertainties[index] *= Math.abs(by.slope(value));
    values[index] = by.apply(value);
    return Number.isFinite(values[index])
      ? undefined
      : new InputError(`The value is out of range in ${printUnit(unit)}.`);
  };
  yield* inBlocks(values.length, (start, end) => {
    for (let index = start; index < end; index++) {
      const from = unitIndexes[index];
      if (Number.isNaN(values[index]) || grid.units[from] === unit) continue;
      const fault = convert(index, conversions[from]);
      if (!fault) continue;
      values[index] = NaN;
      onFault(index, fault);
    }
  });
}

function missingUnit(value: number, unit: Unit): InputError {
  const symbol = printUnit(unit);
  return new InputError(
    `${value} has no unit, but other cells have one. Write "${value} ${symbol}", or put (${symbol}) in a header.`,
  );
}
