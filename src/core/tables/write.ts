import { checkResultSize } from "../limits";
import { inBlocks, type Work } from "../work";
import type { ResultCell } from "./cells";
import type { Shape } from "./range";

/** The lines that a result has before its values, so that each value stands beside the one it came from. */
export interface Frame {
  readonly across: boolean;
  readonly headLines: number;
}

/** Makes a result cell by cell. `withHead` adds its headers. */
export function* writeCells(
  { rows, columns }: Shape,
  cellAt: (row: number, column: number) => ResultCell,
): Work<ResultCell[][]> {
  checkResultSize(rows, columns);
  const result = new Array<ResultCell[]>(rows);
  yield* inBlocks(rows * columns, (start, end) => {
    if (columns === 1) {
      for (let row = start; row < end; row++) result[row] = [cellAt(row, 0)];
      return;
    }
    for (let index = start; index < end; index++) {
      const row = Math.floor(index / columns);
      const column = index - row * columns;
      if (column === 0) result[row] = new Array<ResultCell>(columns);
      result[row][column] = cellAt(row, column);
    }
  });
  return result;
}

/** Puts a header before each series, in the last of the frame's lines. Those that held titles are left empty. */
export function withHead(
  cells: ResultCell[][],
  { across, headLines }: Frame,
  headers: readonly string[],
): ResultCell[][] {
  if (headLines === 0) return cells;
  const empty = (length: number): ResultCell[] => new Array<ResultCell>(length).fill("");
  if (across) return headers.map((header, row) => empty(headLines - 1).concat(header, cells[row] ?? []));
  const head = Array.from({ length: headLines - 1 }, () => empty(headers.length));
  return head.concat([[...headers]], cells);
}

export interface ResultSeries {
  readonly header: string;
  readonly cellAt: (index: number) => ResultCell;
}

/** Lays out series of one length as the frame says: as columns or as rows, with headers or without. */
export function* writeSeries(series: readonly ResultSeries[], length: number, frame: Frame): Work<ResultCell[][]> {
  const cells = frame.across
    ? yield* writeCells({ rows: series.length, columns: length }, (row, column) => series[row].cellAt(column))
    : yield* writeCells({ rows: length, columns: series.length }, (row, column) => series[column].cellAt(row));
  return withHead(
    cells,
    frame,
    series.map(({ header }) => header),
  );
}
