// What integrals and slopes both ask of their points.
import { count, InputError } from "../../errors";
import type { Samples } from "../../numerics/samples";
import type { Argument } from "../../tables/cells";
import type { Column } from "../../tables/columns";
import type { Points } from "../../tables/data";
import { quantityText } from "../../units/quantity";
import { Unit } from "../../units/unit";

export interface CurveArguments {
  readonly x: Argument;
  readonly y: Argument;
  readonly unit: Argument;
  readonly xError?: Argument;
  readonly yError?: Argument;
}

/** `noun` says what they are for: "An integral". */
export function samplesOf({ x, y }: Points, noun: string): Samples {
  if (x.values.length >= 2) return { x: x.values, y: y.values, xErrors: x.errors, yErrors: y.errors };
  throw new InputError(
    `${noun} needs at least 2 points, but x and y have ${count(x.values.length, "point")}. Select more rows.`,
  );
}

export function valueText({ values, unit = Unit.NONE }: Column, index: number): string {
  return quantityText({ value: values[index], unit }, 10);
}

/** "x turns round in row 3, from 3 to 0." */
export function turnText(column: Column, index: number, place: string, label: string = "x"): string {
  return `${label} turns round in ${place}, from ${valueText(column, index - 1)} to ${valueText(column, index)}.`;
}

/** A column's name as it stands in `dx/dt` or `∫v dt`. */
export function operand({ name }: Column, unnamed: string): string {
  return name === undefined ? unnamed : /[\s/]/.test(name) ? `(${name})` : name;
}
