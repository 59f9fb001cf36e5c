// Finds where the data of a file start, and which lines above them hold names and units. Lines count from 0 here.
import {
  filledWidth,
  fileUnit,
  isBlankRow,
  kindOf,
  standsForNoUnit,
  textAt,
  withoutBrackets,
  type Kind,
} from "./fields";
import { isSetting } from "./preamble";
import { commonWidth } from "./split";
import type { Row, Settings } from "./table";

export interface Layout {
  readonly first: number;
  /** The columns that hold values in a typical row of data. None in a table of text. */
  readonly valueColumns: readonly number[];
  readonly names?: number;
  readonly units?: number;
  /** A line above the names that tells apart those that repeat. */
  readonly groups?: number;
}

type Headings = Pick<Layout, "names" | "units" | "groups">;

const MOST_HEADING_LINES = 5;
/** A row that starts with a value is more likely data than one that starts with a word, which may be a setting. */
const VALUE_FIRST_WEIGHT = 8;
/** As many rows of data make a table, whatever follows them. */
const ENOUGH_ROWS = 5;

export function findLayout(sample: readonly Row[], { namesLine, unitsLine, firstLine }: Settings): Layout {
  const from = firstLine ? firstLine - 1 : Math.max(namesLine ?? 0, unitsLine ?? 0);
  const body = findBody(sample, from);
  const { valueColumns } = body;
  const guessed = findHeadings(sample, firstLine ? from : body.first, valueColumns);
  const given = (line: number | undefined, guess: number | undefined): number | undefined =>
    line === undefined ? guess : line > 0 ? line - 1 : undefined;
  const names = given(namesLine, guessed.names);
  const isGuessKept = names === guessed.names;
  const units = given(unitsLine, isGuessKept ? guessed.units : undefined);
  // Names that the user says are none are data, in a table of text as in one of numbers.
  const first = firstLine
    ? from
    : namesLine === 0 && guessed.units === undefined
      ? (guessed.names ?? body.first)
      : body.first;
  return { first, valueColumns, names, units, groups: isGuessKept ? guessed.groups : undefined };
}

function findBody(sample: readonly Row[], from: number): Pick<Layout, "first" | "valueColumns"> {
  const patterns = sample.map((row, line) => (line < from ? "" : patternOf(row)));
  const typical = typicalPattern(patterns);
  if (typical === undefined) {
    const width = commonWidth(sample);
    const names = sample.findIndex((row) => filledWidth(row) >= width - 1 && filledWidth(row) >= Math.min(width, 2));
    return { first: from > 0 ? from : names + 1, valueColumns: [] };
  }
  const valueColumns = [...typical].flatMap((letter, column) => (letter === "v" ? [column] : []));
  let first = firstOfMainRun(sample, patterns, typical, valueColumns);
  for (let line = first - 1; line >= from; line--) {
    if (isBlankRow(sample[line])) continue;
    if (!isRecord(sample[line], valueColumns) || isLoneValue(sample, line, valueColumns)) break;
    first = line;
  }
  // A first row with a bad cell is still data, where names stand straight above it.
  const above = sample[first - 1];
  const isBadRow =
    first - 2 >= Math.max(from - 1, 0) && countKind(above, valueColumns, "value") > 0 && !isSetting(above);
  if (isBadRow && isNamesRow(sample[first - 2], valueColumns) && !isSetting(sample[first - 2])) first--;
  return { first, valueColumns };
}

/** A letter for each field, such as `wvv` for a word and two values. */
function patternOf(row: Row): string {
  const letters = { blank: "_", value: "v", missing: "m", word: "w" };
  const pattern = row.slice(0, filledWidth(row)).map((field) => letters[kindOf(field)]);
  return pattern.includes("v") ? pattern.join("").replaceAll("m", "v") : "";
}

function typicalPattern(patterns: readonly string[]): string | undefined {
  const scores = new Map<string, number>();
  let best: string | undefined;
  for (const pattern of patterns) {
    if (pattern === "") continue;
    const values = pattern.replace(/[^v]/g, "").length;
    const score = (scores.get(pattern) ?? 0) + values * (/^_*v/.test(pattern) ? VALUE_FIRST_WEIGHT : 1);
    scores.set(pattern, score);
    if (best === undefined || score >= (scores.get(best) ?? 0)) best = pattern;
  }
  return best;
}

/** A few rows that look like data may belong to the preamble, where names and many more rows follow them. */
function firstOfMainRun(
  sample: readonly Row[],
  patterns: readonly string[],
  typical: string,
  columns: readonly number[],
): number {
  const runs: { first: number; rows: number }[] = [];
  let isNewRun = true;
  patterns.forEach((pattern, line) => {
    if (pattern !== typical) isNewRun ||= isNamesRow(sample[line], columns);
    else if (isNewRun) runs.push({ first: line, rows: 1 });
    else runs[runs.length - 1].rows++;
    if (pattern === typical) isNewRun = false;
  });
  const longest = Math.max(...runs.map(({ rows }) => rows));
  const startsWithWord = /^_*w/.test(typical);
  const isMain = ({ first, rows }: (typeof runs)[number]): boolean => {
    const isUnderNames = first > 0 && isNamesRow(sample[first - 1], columns) && !startsWithWord;
    return (
      rows === longest ||
      (!startsWithWord && rows >= ENOUGH_ROWS) ||
      (isUnderNames && (rows > 1 || columns.length === 1))
    );
  };
  return (runs.find(isMain) ?? runs[0]).first;
}

function countKind(row: Row, columns: readonly number[], kind: Kind): number {
  return columns.filter((column) => kindOf(row[column]) === kind).length;
}

/** A row of data has a value or the mark of a missing one, and no word where its first value belongs. */
export function isRecord(row: Row, valueColumns: readonly number[]): boolean {
  const first = kindOf(row[valueColumns[0]]);
  if (first === "value") return true;
  if (first === "word") return false;
  const kinds = valueColumns.map((column) => kindOf(row[column]));
  return kinds.includes("value") || (kinds.includes("missing") && !kinds.includes("word"));
}

/** A date or a count on a line of its own, with no names above it, belongs to the preamble. */
function isLoneValue(sample: readonly Row[], line: number, valueColumns: readonly number[]): boolean {
  if (valueColumns.length < 2 || sample[line].length > 1) return false;
  return !sample.slice(0, line).some((row) => isNamesRow(row, valueColumns));
}

/** Words over most of the columns of values, and not one word repeated, as in a row of failed readings. */
export function isNamesRow(row: Row, valueColumns: readonly number[]): boolean {
  return isHeading(row, valueColumns) && (row.length === 1 || new Set(row.filter((field) => field !== "")).size > 1);
}

function isHeading(row: Row, valueColumns: readonly number[]): boolean {
  if (countKind(row, valueColumns, "value") > 0 || row.every((field) => /^[-=_*+ ]*$/.test(String(field))))
    return false;
  const filled = valueColumns.length - countKind(row, valueColumns, "blank");
  // One word at the start of a line is a title, unless the data have one column.
  return 2 * filled >= valueColumns.length && (filledWidth(row) > 1 || valueColumns.at(-1) === 0);
}

function findHeadings(sample: readonly Row[], first: number, valueColumns: readonly number[]): Headings {
  if (valueColumns.length === 0) return { names: first > 0 ? first - 1 : undefined };
  const isAt = (line: number): boolean => line >= 0 && line < sample.length && !isSetting(sample[line]);
  // Blank lines, rules and markers such as `[Data]` may stand between the names and the data.
  let last = Math.min(first, sample.length) - 1;
  while (last >= 0 && !isHeading(sample[last], valueColumns) && isFiller(sample[last])) last--;
  const lines: number[] = [];
  for (
    let line = last;
    isAt(line) && isHeading(sample[line], valueColumns) && lines.length < MOST_HEADING_LINES;
    line--
  ) {
    lines.push(line);
  }
  // Columns may be named by numbers, as the channels of an oscilloscope are.
  const top = (lines.at(-1) ?? last + 1) - 1;
  const isNumbered = isAt(top) && isNumberedNames(sample, top, valueColumns, lines.length > 0);
  const candidates = isNumbered ? [...lines, top] : lines;
  const units = findUnitsLine(sample, candidates, valueColumns);
  if (units !== undefined)
    return { ...withGroups(sample, candidates.includes(units - 1) ? units - 1 : undefined, valueColumns), units };
  return withGroups(sample, candidates[0], valueColumns);
}

function isFiller(row: Row): boolean {
  return (
    (filledWidth(row) <= 1 && kindOf(row[0]) !== "value") || row.every((field) => /^[-=_*+ ]*$/.test(String(field)))
  );
}

function isNumberedNames(
  sample: readonly Row[],
  line: number,
  valueColumns: readonly number[],
  isAboveWords: boolean,
): boolean {
  const row = sample[line];
  if (kindOf(row[0]) !== "word" || countKind(row, valueColumns, "blank") > 0) return false;
  const followsSetting =
    line > 0 && filledWidth(sample[line - 1]) > 1 && sample[line - 1].some((field) => kindOf(field) === "value");
  return !followsSetting && new Set(row).size >= valueColumns.length && (isAboveWords || valueColumns.length > 2);
}

/** Of the candidates, nearest the data first, the one with the greatest share of units. */
function findUnitsLine(
  sample: readonly Row[],
  candidates: readonly number[],
  valueColumns: readonly number[],
): number | undefined {
  let best: number | undefined;
  let bestShare = 0;
  for (const line of candidates) {
    const texts = valueColumns.map((column) => textAt(sample[line], column)).filter((text) => !standsForNoUnit(text));
    // `t` is the time far more often than the tonne.
    if (texts[0] === "t") continue;
    const share = texts.filter((text) => withoutBrackets(text) !== text || fileUnit(text)).length / texts.length;
    const above = candidates.includes(line - 1)
      ? valueColumns.map((column) => textAt(sample[line - 1], column))
      : undefined;
    const isUnits = above
      ? share > 0.5 || (share === 0.5 && new Set(above).size === above.length)
      : share === 1 && texts.every((text) => text.length > 2) && texts.length > 1;
    if (isUnits && share > bestShare) [best, bestShare] = [line, share];
  }
  return best;
}

function withGroups(sample: readonly Row[], names: number | undefined, valueColumns: readonly number[]): Headings {
  if (!names) return { names };
  const texts = valueColumns.map((column) => textAt(sample[names], column)).filter((text) => text !== "");
  const above = sample[names - 1];
  const tellsApart = new Set(texts).size < texts.length && above.filter((field) => field !== "").length > 1;
  return { names, groups: tellsApart && !isSetting(above) ? names - 1 : undefined };
}
