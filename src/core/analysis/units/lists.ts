import { attempt, InputError, NotFoundError, quote } from "../../errors";
import { holdsWords, searchPhysicalConstants } from "../../language/codata";
import type { Environment } from "../../language/environment";
import { evaluate } from "../../language/evaluate";
import type { ResultCell } from "../../tables/cells";
import { listUnits } from "../../units/listing";
import { parseUnit } from "../../units/parse";
import { printUnit } from "../../units/print";
import { UnitRegistry } from "../../units/registry";
import { alternatives } from "../../units/suggest";
import type { Work } from "../../work";

/** `UNIT.LIST`. */
export function unitTable(search: string, { units }: Environment): ResultCell[][] {
  const found = listUnits(units, search);
  if (found.length === 0) {
    const near = units.suggest(search);
    const advice = near.length > 0 ? `Did you mean ${alternatives(near)}?` : 'Try a quantity, such as "pressure".';
    throw new NotFoundError(`No unit matches ${quote(search)}. ${advice}`);
  }
  return [
    ["Symbol", "Name", "Quantity", "Definition", "Other spellings", "Source"],
    ...found.map((unit) => [
      unit.symbol,
      unit.name,
      unit.quantity,
      unit.definition,
      unit.aliases.join(", "),
      unit.source,
    ]),
  ];
}

/** `UNIT.CONSTANTS`: the workbook's, then CODATA's. */
export function* constantTable(search: string, environment: Environment): Work<ResultCell[][]> {
  const rows: ResultCell[][] = [];
  for (const name of environment.names()) {
    const { cells, description } = ownConstant(name, environment);
    if (holdsWords(`${name} ${description}`, search)) rows.push([name, ...cells, description]);
    yield;
  }
  for (const { identifier, name, value, uncertainty, unit } of searchPhysicalConstants(search)) {
    rows.push([identifier, value, printUnit(parseUnit(unit, UnitRegistry.STANDARD)), uncertainty, name]);
  }
  if (rows.length === 0) {
    throw new NotFoundError(`No constant matches ${quote(search)}. Try one word of its name, such as "Planck".`);
  }
  return [["Name", "Value", "Unit", "Uncertainty", "Description"], ...rows];
}

function ownConstant(name: string, environment: Environment): { cells: ResultCell[]; description: string } {
  const result = attempt(() => evaluate(name, environment));
  if (result instanceof InputError) return { cells: [result, "", ""], description: "" };
  const { value, unit, uncertainty = 0, description = "" } = result;
  return { cells: [value, printUnit(unit), uncertainty], description };
}
