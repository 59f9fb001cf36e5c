import { BooleanNumber, type ICellData } from "@univerjs/presets";
import { EXAMPLE_CONSTANTS, EXAMPLE_SHEETS } from "../taskpane/check/examples";
import { entryOf, type NewSheet } from "../workbook/writeSheet";
import { cellFor } from "./grid/entries";
import type { SheetData } from "./grid/grid";
import { POINTS_PER_PIXEL } from "./grid/sheet";

export interface Start {
  readonly sheets: readonly SheetData[];
  /** The add-in's setting. */
  readonly setting?: unknown;
}

export const EMPTY: Start = { sheets: [{ name: "Sheet1" }] };

export const SAMPLE: Start = {
  sheets: EXAMPLE_SHEETS.map(sheetDataOf),
  setting: { version: 1, definitions: EXAMPLE_CONSTANTS },
};

function sheetDataOf({ name, rows, boldRows = [0], columnWidths = [] }: NewSheet): SheetData {
  const cellAt = (row: number, column: number): ICellData => ({
    ...cellFor(entryOf(rows[row][column], row, column)),
    ...(boldRows.includes(row) && { s: { bl: BooleanNumber.TRUE } }),
  });
  return {
    name,
    cellData: { ...rows.map((cells, row) => ({ ...cells.map((_, column) => cellAt(row, column)) })) },
    columnData: { ...columnWidths.map((points) => ({ w: points / POINTS_PER_PIXEL })) },
  };
}
