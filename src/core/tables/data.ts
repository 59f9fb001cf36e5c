// Ranges as data: series side by side, with the blank rows skipped and any bad cell refused by its row.
import { attempt, count, InputError } from "../errors";
import type { Environment } from "../language/environment";
import type { Quantity } from "../units/quantity";
import type { Work } from "../work";
import { locate, quantityArgument } from "./arguments";
import { inBlocks, isGiven, isMatrix, isSingleCell, type Argument, type Matrix, type ResultCell } from "./cells";
import { readColumn, refuseFault, type Column } from "./columns";
import { constantErrors, readErrors } from "./errorBars";
import { CellRange, readRange } from "./range";
import { writeSeries, type ResultSeries } from "./write";

/** Errors as an argument, or as a variable: a range or one quantity. */
export type ErrorSource = Argument | CellRange | Quantity;

export interface PointArguments {
  readonly x: Argument;
  readonly y?: Argument;
  readonly xError?: ErrorSource;
  readonly yError?: ErrorSource;
  /** Whether a ± in the data and an error argument add linearly, and not in quadrature. */
  readonly dependent?: boolean;
  /** Whether x may hold several series. */
  readonly manyX?: boolean;
}

export interface Points {
  /** The first of `xs`. */
  readonly x: Column;
  readonly xs: readonly Column[];
  readonly y: Column;
  /** The cells of y, for their orientation and length. */
  readonly range: CellRange;
  /** The lines of titles and headers before the values: 0 where neither x nor y has any. */
  readonly headLines: number;
  /** Each point's index in that range. Absent where no row was skipped. */
  readonly indexes?: Uint32Array;
  /** Names a point as the user counts it: "row 3". */
  readonly place: (point: number) => string;
}

interface Labelled {
  readonly label: string;
  readonly range: CellRange;
}

/** Every series of a range, each as long as the range: a blank is NaN. */
export function* readColumns(range: CellRange, label: string, environment: Environment): Work<Column[]> {
  const columns: Column[] = [];
  for (let index = 0; index < range.seriesCount; index++) {
    const series = range.series(index);
    const where = range.seriesCount > 1 ? `${range.across ? "row" : "column"} ${index + 1} of ${label}` : label;
    columns.push(yield* readColumn(series, environment, refuseFault(series, where)));
    yield;
  }
  return columns;
}

export function* readPoints(given: PointArguments, environment: Environment): Work<Points> {
  const [x, y] = findSeries(given, environment);
  const errors = { xError: errorCells(given.xError, "xError"), yError: errorCells(given.yError, "yError") };
  function errorCells(source: ErrorSource, label: string): Labelled | Quantity | undefined {
    if (source instanceof CellRange) return oneSeries(source, label);
    if (source && "unit" in source) return source;
    if (!isGiven(source) || isSingleCell(source)) return quantityArgument(source, label, environment);
    return oneSeries(readRange(source, environment), label);
  }
  const errorRanges = Object.values(errors).filter((source) => source !== undefined && "range" in source);
  const aligned = align([x, y, ...errorRanges]);
  const cellsOf = (label: string): CellRange => aligned[aligned.findIndex((series) => series.label === label)].range;

  function* withErrors(column: Column, label: keyof typeof errors): Work<Column> {
    const source = errors[label];
    if (!source) return column;
    const apart =
      "range" in source
        ? yield* readErrors(cellsOf(label), column, environment, refuseFault(cellsOf(label), label))
        : attempt(() => constantErrors(source, column));
    if (apart instanceof InputError) throw locate(`In ${label}`, apart);
    const add = (own: number, i: number): number => (given.dependent ? own + apart[i] : Math.hypot(own, apart[i]));
    return { ...column, errors: column.errors?.map(add) ?? apart };
  }

  const xs = yield* readColumns(cellsOf("x"), "x", environment);
  const [ys] = yield* readColumns(cellsOf("y"), "y", environment);
  if (errors.xError && xs.length > 1) throw new InputError(`xError needs a single x, but x has ${xs.length} series.`);
  xs[0] = yield* withErrors(xs[0], "xError");
  const { columns, indexes } = yield* withoutBlankRows([yield* withErrors(ys, "yError"), ...xs]);
  const range = cellsOf("y");
  const headLines = Math.max(cellsOf("x").headLines, range.headLines);
  const place = (point: number): string => cellsOf("x").place(indexes?.[point] ?? point);
  return { x: columns[1], xs: columns.slice(1), y: columns[0], range, headLines, indexes, place };
}

function findSeries({ x, y, manyX }: PointArguments, environment: Environment): [Labelled, Labelled] {
  if (!isGiven(x)) throw new InputError("x is empty. Give it a range of values.");
  // A blank range for y is missing data, where one blank cell is an omitted argument.
  if (!isMatrix(y) || (isSingleCell(y) && !isGiven(y))) return splitPair(x, environment);
  const ys = oneSeries(readRange(y, environment), "y");
  const isBlock = x.length > 1 && x[0].length > 1;
  const xs = readRange(x, environment, isBlock ? { across: ys.range.across } : {});
  return [manyX ? { label: "x", range: xs } : oneSeries(xs, "x"), ys];
}

function splitPair(matrix: Matrix, environment: Environment): [Labelled, Labelled] {
  const range = readRange(matrix, environment, { series: 2 });
  if (range.seriesCount !== 2) {
    const found = count(range.seriesCount, range.across ? "row" : "column");
    throw new InputError(`Without y, x must be a range of two columns, but it has ${found}. Give x and y apart.`);
  }
  return [
    { label: "x", range: range.series(0) },
    { label: "y", range: range.series(1) },
  ];
}

function oneSeries(range: CellRange, label: string): Labelled {
  if (range.seriesCount === 1) return { label, range };
  throw new InputError(
    `${label} must be one column or one row, but it has ${count(range.rows, "row")} and ${count(range.columns, "column")}.`,
  );
}

/**
 * Pairs series value by value. Those that were selected over the same rows stay side by side, even where one has a
 * blank or a dash beside another's header.
 */
function align(all: readonly Labelled[]): readonly Labelled[] {
  const [first] = all;
  const other = all.find(({ range }) => range.length !== first.range.length);
  if (!other) return all;
  const length = Math.min(...all.map(({ range }) => range.length));
  const total = ({ range }: Labelled): number => range.headLines + range.length;
  const longest = all.find(({ range }) => range.length > length) ?? other;
  const fits = (series: Labelled): boolean =>
    series.range.length === length || (total(series) === total(longest) && startsEmpty(series.range, length));
  if (all.every(fits) && all.some((series) => series.range.length === length && total(series) === total(longest))) {
    return all.map(({ label, range }) => ({ label, range: range.skip(range.length - length) }));
  }
  const describe = ({ label, range }: Labelled): string => {
    const header = range.headers[0];
    return `${label} has ${count(range.length, "value")}${header ? ` under the header "${header.name}"` : ""}`;
  };
  throw new InputError(`${describe(first)} and ${describe(other)}. Select the same number for each.`);
}

/** Whether all that comes before the last `length` values of a series is blank or a dash. */
function startsEmpty(range: CellRange, length: number): boolean {
  for (let index = 0; index < range.length - length; index++) {
    const cell = range.across ? range.cell(0, index) : range.cell(index, 0);
    if (cell !== undefined && !(typeof cell === "string" && /^[-–—]+$/.test(cell))) return false;
  }
  return true;
}

/** Keeps the rows in which every column has its value and its error. `indexes` is absent where that is all of them. */
export function* withoutBlankRows(columns: readonly Column[]): Work<{ columns: Column[]; indexes?: Uint32Array }> {
  const arrays = columns.flatMap(({ values, errors }) => (errors ? [values, errors] : [values]));
  const length = arrays[0].length;
  const isBlank = new Uint8Array(length);
  for (const array of arrays) {
    for (let index = 0; index < length; index++) if (Number.isNaN(array[index])) isBlank[index] = 1;
    yield;
  }
  if (!isBlank.includes(1)) return { columns: [...columns] };
  const all = new Uint32Array(length);
  let kept = 0;
  for (let index = 0; index < length; index++) if (isBlank[index] === 0) all[kept++] = index;
  const indexes = all.subarray(0, kept);
  function* pick(array: Float64Array): Work<Float64Array> {
    const picked = new Float64Array(kept);
    yield* inBlocks(kept, (start, end) => {
      for (let point = start; point < end; point++) picked[point] = array[indexes[point]];
    });
    return picked;
  }
  const result: Column[] = [];
  for (const column of columns) {
    result.push({
      ...column,
      values: yield* pick(column.values),
      errors: column.errors && (yield* pick(column.errors)),
    });
  }
  return { columns: result, indexes };
}

/** Lays out a result for each point beside the row that it came from. A skipped row gets empty text. */
export function* writeBeside(points: Points, series: readonly ResultSeries[]): Work<ResultCell[][]> {
  const { range, indexes } = points;
  const frame = { across: range.across, headLines: points.headLines };
  if (!indexes) return yield* writeSeries(series, range.length, frame);
  const pointAt = new Int32Array(range.length).fill(-1);
  indexes.forEach((index, point) => (pointAt[index] = point));
  const spread = series.map(({ header, cellAt }) => ({
    header,
    cellAt: (index: number): ResultCell => (pointAt[index] < 0 ? "" : cellAt(pointAt[index])),
  }));
  return yield* writeSeries(spread, range.length, frame);
}
