// The runs as cells: side by side, each under its own headers, the shorter ones padded with empty text.
import { inBlocks, type ResultCell } from "../../tables/cells";
import type { Work } from "../../work";

export interface RunTable {
  readonly headers: readonly string[];
  /** Row by row. */
  readonly values: Float64Array;
}

export function* writeRuns(runs: readonly RunTable[]): Work<ResultCell[][]> {
  const width = runs[0].headers.length;
  const length = runs.reduce((longest, { values }) => Math.max(longest, values.length / width), 0);
  const rows = new Array<ResultCell[]>(1 + length);
  rows[0] = runs.flatMap(({ headers }) => headers);
  yield* inBlocks(length, (start, end) => {
    for (let row = start; row < end; row++) {
      rows[1 + row] =
        runs.length === 1 ? numbersOf(runs[0].values, row * width, width) : cellsOf(runs, row * width, width);
    }
  });
  return rows;
}

/** Apart from `cellsOf`, because the engine stores an array that has only ever held numbers far more compactly. */
function numbersOf(values: Float64Array, first: number, width: number): number[] {
  const cells = new Array<number>(width);
  for (let i = 0; i < width; i++) cells[i] = values[first + i];
  return cells;
}

function cellsOf(runs: readonly RunTable[], first: number, width: number): ResultCell[] {
  const cells = new Array<ResultCell>(runs.length * width);
  runs.forEach(({ values }, run) => {
    for (let i = 0; i < width; i++) cells[run * width + i] = first < values.length ? values[first + i] : "";
  });
  return cells;
}
