import { attempt, InputError, NotFoundError, quote } from "../../errors";
import { findPhysicalConstant, physicalConstants, shortNames } from "../../language/codata";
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
export function unitTable(search: string | undefined, { units }: Environment): ResultCell[][] {
  const found = listUnits(units, search);
  if (found.length === 0) {
    const near = units.suggest(search ?? "");
    const advice = near.length > 0 ? `Did you mean ${alternatives(near)}?` : 'Try a quantity, such as "pressure".';
    throw new NotFoundError(`No unit matches ${quote(search ?? "")}. ${advice}`);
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

/** NIST's table shortens these words, and people search for them whole. */
const ABBREVIATIONS = /\b(mag)netic\b|\b(mom)ent\b|\b(gyromag)netic\b/g;

/** `UNIT.CONSTANTS`: the workbook's, then those with a short name, then the rest of CODATA's. */
export function* constantTable(search: string | undefined, environment: Environment): Work<ResultCell[][]> {
  const words = searchForm(search ?? "").split(" ");
  const matches = (...texts: string[]): boolean => words.every((word) => searchForm(texts.join(" ")).includes(word));
  const rows: ResultCell[][] = [];
  for (const name of environment.names()) {
    const row = ownRow(name, environment);
    if (matches(name, String(row[4]))) rows.push(row);
    yield;
  }
  const named = shortNames().flatMap((identifier) => {
    const constant = findPhysicalConstant(identifier);
    return constant ? [{ ...constant, identifier }] : [];
  });
  const others = physicalConstants().filter(({ name }) => !named.some((constant) => constant.name === name));
  const exact = search === undefined ? undefined : named.find(({ identifier }) => identifier === search);
  for (const { identifier, name, value, uncertainty, unit } of exact ? [exact] : [...named, ...others]) {
    if (matches(identifier, name)) {
      rows.push([identifier, value, printUnit(parseUnit(unit, UnitRegistry.STANDARD)), uncertainty, name]);
    }
  }
  if (rows.length === 0) {
    throw new NotFoundError(`No constant matches ${quote(search ?? "")}. Try one word of its name, such as "Planck".`);
  }
  return [["Name", "Value", "Unit", "Uncertainty", "Description"], ...rows];
}

function searchForm(text: string): string {
  return text
    .toLowerCase()
    .replace(/['’]s\b/g, "")
    .replace(/[\s_.-]+/g, " ")
    .replace(ABBREVIATIONS, "$1$2$3");
}

function ownRow(name: string, environment: Environment): ResultCell[] {
  const result = attempt(() => evaluate(name, environment));
  if (result instanceof InputError) return [name, result, "", "", ""];
  return [name, result.value, printUnit(result.unit), result.uncertainty ?? 0, result.description ?? ""];
}
