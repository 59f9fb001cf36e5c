// The name and unit of each column, from its headings and from the file's settings.
import { UnitRegistry } from "../../units/registry";
import { headerParts, readHeader } from "../header";
import { filledWidth, fileUnit, kindOf, standsForNoUnit, textAt, withoutBrackets } from "./fields";
import type { Layout } from "./layout";
import { entriesAbove, entriesBeside, entriesInHeading, type Entry, type Meaning } from "./preamble";
import type { Label, Row } from "./table";

export interface Description {
  readonly entries: readonly Entry[];
  /** Columns that hold settings and no data. */
  readonly settingColumns: ReadonlySet<number>;
}

/** Fewer words in a column without a name are remarks on the data. */
const FEWEST_KEYS = 3;
/** `Time, s` and `Time in s`. */
const UNIT_AFTER_WORDS = /^(.*?)(?:, |(?:^| )in )([^\s,]+)(?: (\(.*\)))?$/;
const TEMPERATURE = /temp|^T(?:\d+|_.*)?$/i;
const LONGEST_LABEL = 255;

export function describeFile(sample: readonly Row[], layout: Layout, isSplitAtSpaces: boolean): Description {
  const { first, names, units, valueColumns } = layout;
  const above = sample.slice(0, first).filter((_, line) => line !== names && line !== units);
  const entries = entriesAbove(above, isSplitAtSpaces);
  const body = sample.slice(first);
  const settingColumns = new Set<number>();
  if (names !== undefined) {
    const width = body.reduce((widest, row) => Math.max(widest, filledWidth(row)), 0);
    const inHeading = entriesInHeading(sample[names], names + 1 < first ? sample[names + 1] : undefined, width);
    if (inHeading.length > 0)
      for (let column = width; column < sample[names].length; column++) settingColumns.add(column);
    return { entries: [...entries, ...inHeading], settingColumns };
  }
  const isValueColumn = new Set(valueColumns);
  for (let column = 0; column < (valueColumns.at(-1) ?? 0); column++) {
    if (isValueColumn.has(column) || isValueColumn.has(column + 1) || settingColumns.has(column)) continue;
    const beside = entriesBeside(body, column);
    if (beside.length === 0 || body.filter((row) => kindOf(row[column]) === "word").length < FEWEST_KEYS) continue;
    entries.push(...beside);
    for (let next = column; !isValueColumn.has(next); next++) settingColumns.add(next);
  }
  return { entries, settingColumns };
}

/** `hasAxis` says whether the first column of values is x, to which the settings for x apply, or already a channel. */
export function labelColumn(
  column: number,
  sample: readonly Row[],
  layout: Layout,
  { entries }: Description,
  hasAxis: boolean,
): Label {
  const heading = headingLabel(column, sample, layout);
  const setting = settingLabel(column, layout.valueColumns, entries, hasAxis);
  const name = heading.name || setting.name;
  const unit = heading.unit || setting.unit;
  // A logger's C is no coulomb.
  return { name, unit: /^[CF]$/.test(unit) && TEMPERATURE.test(name) && name !== "t" ? `°${unit}` : unit };
}

export function headingLabel(column: number, sample: readonly Row[], { names, units, groups }: Layout): Label {
  const at = (line: number | undefined, index: number = column): string =>
    line === undefined ? "" : tidy(textAt(sample[line], index), index);
  const own = splitName(at(names));
  let group = "";
  // A group's name may stand only over its first column.
  for (let index = column; groups !== undefined && index >= 0 && group === ""; index--) group = at(groups, index);
  const name = own.name && `${group} ${own.name}`.trim();
  const written = withoutBrackets(at(units));
  if (own.unit || standsForNoUnit(written)) return { name, unit: own.unit };
  const unit = fileUnit(written);
  // What is no unit, such as `counts` or `ADC`, is kept as a part of the name.
  return unit ? { name, unit } : { name: name ? `${name} (${written})` : written, unit: "" };
}

function tidy(text: string, column: number): string {
  const plain = text.slice(0, LONGEST_LABEL).normalize("NFC").replace(/\s+/g, " ");
  const bracketed = plain
    .replace(/ ?[（［]/g, (wide) => ` ${wide.trim().normalize("NFKC")}`)
    .replace(/[）］]/g, (wide) => wide.normalize("NFKC"));
  return (column === 0 ? bracketed.replace(/^(?:#+|%|\/\/) ?(?!of )(?=[\p{L}([])/u, "") : bracketed).trim();
}

function splitName(text: string): Label {
  const { name, unitText } = readHeader(text, UnitRegistry.STANDARD);
  if (unitText !== undefined) return { name, unit: fileUnit(unitText) ?? unitText };
  const parts = headerParts(text);
  const spelledOut =
    parts && parts.tail.length > 2 && !/^[A-Z]\d+$/.test(parts.tail) ? fileUnit(parts.tail) : undefined;
  if (parts && spelledOut) return { name: parts.name, unit: spelledOut };
  const [, before, after = "", remark = ""] = UNIT_AFTER_WORDS.exec(text) ?? [];
  const unit = fileUnit(after);
  return unit ? { name: `${before} ${remark}`.trim(), unit } : { name, unit: "" };
}

function settingLabel(column: number, valueColumns: readonly number[], all: readonly Entry[], hasAxis: boolean): Label {
  if (!valueColumns.includes(column)) return { name: "", unit: "" };
  const keyColumns = all.flatMap(({ beside }) => beside ?? []);
  const beside = Math.max(-1, ...keyColumns.filter((key) => key < column));
  const entries = all.filter((entry) => (entry.beside ?? beside) === beside);
  const group = valueColumns.filter(
    (other) => other > beside && !keyColumns.some((key) => key > beside && key < other),
  );
  const isX = hasAxis && column === group[0];
  const channels = hasAxis ? group.slice(1) : group;
  const value = (meaning: Meaning): string => {
    const values = entries.find((entry) => entry.meaning === meaning)?.values ?? [];
    if (isX || (values.length === 1 && (meaning === "yUnit" || channels.length === 1))) return values[0] ?? "";
    // Each value stands over its channel, or else they are listed in the order of the channels.
    return values[group[0] === 0 && !hasAxis ? channels.indexOf(column) : channels.length === 1 ? 0 : column - 1] ?? "";
  };
  const named = splitName(value(isX ? "xName" : "yName"));
  const written = withoutBrackets(value(isX ? "xUnit" : "yUnit"));
  const unit = fileUnit(written) ?? named.unit;
  if (named.name) return { name: named.name, unit };
  if (unit) return { name: isX ? axisName(unit) : "y", unit };
  // A "unit" such as ABSORBANCE says what was measured.
  return { name: standsForNoUnit(written) ? "" : written[0] + written.slice(1).toLowerCase(), unit };
}

export function axisName(unit: string): string {
  return /^(?:[mµnp]?s|min|h|d)$/.test(unit) ? "t" : /^[kMG]?Hz$/.test(unit) ? "f" : "x";
}
