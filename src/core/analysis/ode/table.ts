// The runs as cells: side by side, each under its own headers, the shorter ones padded with empty text.
import type { ResultCell } from "../../tables/cells";
import { withHead, writeSeries } from "../../tables/write";
import type { Work } from "../../work";

export interface RunTable {
  readonly headers: readonly string[];
  readonly rows: number[][];
}

const UNDER_HEADERS = { across: false, headLines: 1 };

export function* writeRuns(runs: readonly RunTable[]): Work<ResultCell[][]> {
  if (runs.length === 1) return withHead(runs[0].rows, UNDER_HEADERS, runs[0].headers);
  const length = runs.reduce((longest, { rows }) => Math.max(longest, rows.length), 0);
  const series = runs.flatMap(({ headers, rows }) =>
    headers.map((header, column) => ({
      header,
      cellAt: (row: number): ResultCell => (row < rows.length ? rows[row][column] : ""),
    })),
  );
  return yield* writeSeries(series, length, UNDER_HEADERS);
}
