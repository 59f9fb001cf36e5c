import { count, InputError } from "../core/errors";
import { CancelledError, type Supervisor } from "../core/work";
import { type Area, localAddress, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import { afterCellEdit, inWorkbook } from "./failure";
import { withPrefix } from "./formulaText";
import { areaOn, CELLS_PER_SYNC, rangeOn } from "./ranges";

/** Text stays text, whatever it starts with. `null`, `undefined`, NaN and empty text leave the cell blank. */
export type NewCell = number | string | boolean | null | undefined | { readonly formula: string };

export interface NewSheet {
  /** Made legal and unique. */
  readonly name: string;
  /** Written from A1. Short rows are filled with blanks. */
  readonly rows: readonly (readonly NewCell[])[];
  /** By column, for dates and the like. */
  readonly numberFormats?: readonly (string | undefined)[];
  /** The first row by default. */
  readonly boldRows?: readonly number[];
  /** Addresses of cells whose text lines up with the numbers. */
  readonly rightAligned?: readonly string[];
  /** By column, in points. By default they fit the first rows. */
  readonly columnWidths?: readonly number[];
}

type Entry = number | string | boolean;

const LONGEST_NAME = 31;
const LONGEST_TEXT = 32_767;
const CHARACTERS_PER_SYNC = 1_000_000;
const ROWS_TO_FIT = 200;

/** Adds a sheet, fills it and selects its cells. After a failure or a cancellation, no half-written sheet is left. */
export async function writeSheet(content: NewSheet, supervisor: Supervisor = {}): Promise<Area> {
  const table = { row: 0, column: 0, rowCount: content.rows.length, columnCount: checkedWidth(content.rows) };
  const { sheetId } = await addSheet(content.name);
  try {
    return await afterCellEdit("write the new sheet", async (context) => {
      const sheet = context.workbook.worksheets.getItem(sheetId).load("id,name");
      for (let row = 0; row < table.rowCount;) {
        const entries = nextEntries(content.rows, row, table.columnCount);
        rangeOn(sheet, { ...table, row, rowCount: entries.length }).formulas = entries;
        // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one sync for all would pass the size limit
        await context.sync();
        if (supervisor.isCancelled?.()) throw new CancelledError();
        row += entries.length;
        supervisor.onProgress?.(row / table.rowCount);
      }
      format(sheet, content, table.columnCount);
      sheet.activate();
      rangeOn(sheet, table).select();
      await context.sync();
      return areaOn(sheet, table);
    });
  } catch (error) {
    await deleteSheet(sheetId).catch((refusal: Error) => {
      throw new InputError(`The new sheet is incomplete: do not use it. ${refusal.message}`);
    });
    throw error;
  }
}

/** Adds an empty sheet after the others, and leaves the selection alone. Returns its first cell. */
export function addSheet(wantedName: string): Promise<Area> {
  return inWorkbook("add a sheet", async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const taken = sheets.items.map((sheet) => sheet.name);
    const sheet = sheets.add(freeSheetName(wantedName, taken)).load("id,name");
    await context.sync();
    return areaOn(sheet, { row: 0, column: 0, rowCount: 1, columnCount: 1 });
  });
}

export function deleteSheet(sheetId: string): Promise<void> {
  return afterCellEdit("remove the sheet", async (context) => {
    context.workbook.worksheets.getItem(sheetId).delete();
    await context.sync();
  });
}

export function freeSheetName(wanted: string, taken: readonly string[]): string {
  // Excel keeps the name History for itself.
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const legal = wanted.replace(/[\\/?*[\]:\s\p{Cc}]+/gu, " ").replace(/^[' ]+/, "");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = legal.slice(0, LONGEST_NAME - suffix.length).replace(/[' \p{Cs}]+$/u, "");
    const name = (stem || "Data") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

function checkedWidth(rows: NewSheet["rows"]): number {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw new InputError("There are no cells to write.");
  if (rows.length > SHEET_ROWS) {
    throw new InputError(`The table has ${count(rows.length, "row")}, and a sheet holds ${count(SHEET_ROWS, "row")}.`);
  }
  if (width > SHEET_COLUMNS) {
    throw new InputError(
      `The table has ${count(width, "column")}, and a sheet holds ${count(SHEET_COLUMNS, "column")}.`,
    );
  }
  return width;
}

/** As many rows from `start` as one request takes. */
function nextEntries(rows: NewSheet["rows"], start: number, width: number): Entry[][] {
  const end = Math.min(rows.length, start + Math.ceil(CELLS_PER_SYNC / width));
  const entries: Entry[][] = [];
  for (let row = start, characters = 0; row < end && characters < CHARACTERS_PER_SYNC; row++) {
    const line: Entry[] = [];
    for (let column = 0; column < width; column++) {
      const entry = entryOf(rows[row][column], row, column);
      if (typeof entry === "string") characters += entry.length;
      line.push(entry);
    }
    entries.push(line);
  }
  return entries;
}

/** A cell as it is typed. */
export function entryOf(cell: NewCell, row: number, column: number): Entry {
  if (cell === null || cell === undefined || cell === "" || Number.isNaN(cell)) return "";
  if (typeof cell === "object") return withPrefix(cell.formula);
  // After an apostrophe Excel makes no formula, number or date of the text. The apostrophe is not part of the value.
  if (typeof cell === "string" && cell.length <= LONGEST_TEXT) return `'${cell}`;
  if (typeof cell === "boolean" || Number.isFinite(cell)) return cell;
  const found = typeof cell === "string" ? `${count(cell.length, "character")} of text` : "an infinite number";
  const address = localAddress({ row, column, rowCount: 1, columnCount: 1 });
  throw new InputError(`${address} would get ${found}, which a cell cannot hold. Leave out that row or column.`);
}

function format(sheet: Excel.Worksheet, content: NewSheet, columnCount: number): void {
  const rowCount = content.rows.length;
  content.numberFormats?.forEach((code, column) => {
    // A single entry is applied to every cell of the range.
    if (code) rangeOn(sheet, { row: 0, column, rowCount, columnCount: 1 }).numberFormat = [[code]];
  });
  for (const row of content.boldRows ?? [0]) {
    rangeOn(sheet, { row, column: 0, rowCount: 1, columnCount }).format.font.bold = true;
  }
  for (const address of content.rightAligned ?? []) sheet.getRange(address).format.horizontalAlignment = "Right";
  content.columnWidths?.forEach((width, column) => {
    rangeOn(sheet, { row: 0, column, rowCount: 1, columnCount: 1 }).format.columnWidth = width;
  });
  if (!content.columnWidths) {
    rangeOn(sheet, {
      row: 0,
      column: 0,
      rowCount: Math.min(rowCount, ROWS_TO_FIT),
      columnCount,
    }).format.autofitColumns();
  }
}
