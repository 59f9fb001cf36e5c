// The runs as cells: side by side, each under its own headers, the shorter ones padded with empty text.
import type { ResultCell } from "../../tables/cells";
import { writeSeries } from "../../tables/write";
import { inBlocks, type Work } from "../../work";

export interface RunTable {
  readonly headers: readonly string[];
  /** Row by row. */
  readonly values: Float64Array;
}

export function writeRuns(runs: readonly RunTable[]): Work<ResultCell[][]> {
  if (runs.length === 1) return writeRun(runs[0]);
  const width = runs[0].headers.length;
  const length = runs.reduce((longest, { values }) => Math.max(longest, values.length / width), 0);
  const series = runs.flatMap(({ headers, values }) =>
    headers.map((header, column) => ({
      header,
      cellAt: (row: number): ResultCell => (row * width < values.length ? values[row * width + column] : ""),
    })),
  );
  return writeSeries(series, length, { across: false, headLines: 1 });
}

/** One run has a loop of its own, because the engine stores rows that hold only numbers far more compactly. */
function* writeRun({ headers, values }: RunTable): Work<ResultCell[][]> {
  const width = headers.length;
  const rows = new Array<ResultCell[]>(1 + values.length / width);
  rows[0] = [...headers];
  yield* inBlocks(rows.length - 1, (start, end) => {
    for (let row = start; row < end; row++) {
      const cells = new Array<number>(width);
      for (let column = 0; column < width; column++) cells[column] = values[row * width + column];
      rows[1 + row] = cells;
    }
  });
  return rows;
}
