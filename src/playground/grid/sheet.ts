import { FormulaDataModel } from "@univerjs/engine-formula";
import { type FWorksheet, SetSelectionsOperation, SheetsSelectionsService } from "@univerjs/preset-sheets-core";
import { SetDrawingSelectedOperation } from "@univerjs/preset-sheets-drawing";
import { type ICellData, ICommandService, ImageSourceType, type IRange, RANGE_TYPE } from "@univerjs/presets";
import { intersection, type Rectangle, SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/area";
import type { Frame } from "../../workbook/freePlace";
import { cellFor, type Value, valueOf } from "./entries";

export const POINTS_PER_PIXEL = 0.75;
const SPARE_LINES = 100;

/** One of Univer's sheets, seen as Excel's: of full size, at full precision, and with its spilled cells. */
export class Sheet {
  readonly id: string;
  private readonly unitId: string;
  private readonly formulas: FormulaDataModel;

  constructor(private readonly sheet: FWorksheet) {
    this.id = sheet.getSheetId();
    this.unitId = sheet.getWorkbook().getUnitId();
    this.formulas = sheet.getInject().get(FormulaDataModel);
  }

  get name(): string {
    return this.sheet.getSheetName();
  }

  get isProtected(): boolean {
    return this.sheet.getWorksheetPermission().isProtected();
  }

  activate(): void {
    this.sheet.activate();
  }

  valueAt(row: number, column: number): Value | undefined {
    // Univer's own getters round a spilled number to 12 digits, or leave it out.
    const cell = this.sheet.getSheet().getCellRaw(row, column);
    return valueOf(this.spilledCells()[row]?.[column]) ?? valueOf(cell) ?? (cell?.f ? "#BUSY!" : undefined);
  }

  /** The cell's formula, or else the value that was put in it. */
  entryAt(row: number, column: number): Value {
    const formula = this.formulas.getFormulaStringByCell(row, column, this.id, this.unitId);
    return formula || (valueOf(this.sheet.getSheet().getCellRaw(row, column)) ?? "");
  }

  numberFormatAt(row: number, column: number): string {
    const cell = this.sheet.getSheet().getCellRaw(row, column);
    return this.sheet.getWorkbook().getStyles().getStyleByCell(cell)?.n?.pattern ?? "General";
  }

  enter(row: number, column: number, entries: readonly (readonly Value[])[]): void {
    const cells = entries.map((line) => line.map(cellFor));
    this.range({ row, column, rowCount: cells.length, columnCount: cells[0].length }).setValues(cells);
  }

  setNumberFormats(cells: Rectangle, codes: string[][]): void {
    this.range(cells).setNumberFormats(codes);
  }

  setBold(cells: Rectangle, isBold: boolean): void {
    this.range(cells).setFontWeight(isBold ? "bold" : "normal");
  }

  alignRight(cells: Rectangle): void {
    // Univer's facade has this name for the right.
    this.range(cells).setHorizontalAlignment("normal");
  }

  setColumnWidths({ column, columnCount }: Rectangle, points: number): void {
    this.sheet.setColumnWidths(column, columnCount, points / POINTS_PER_PIXEL);
  }

  /** By the count of characters: Univer can measure only the sheet that it shows. */
  fitColumns({ row, column, rowCount, columnCount }: Rectangle): void {
    for (let j = column; j < column + columnCount; j++) {
      const lengths = Array.from({ length: rowCount }, (_, i) => {
        const value = this.valueAt(row + i, j) ?? "";
        return typeof value === "number" ? this.numberFormatAt(row + i, j).length : String(value).length;
      });
      this.sheet.setColumnWidth(j, Math.min(Math.max(10, ...lengths), 60) * 8.5 + 16);
    }
  }

  /** Univer's sheets are only as large as they have been made. Returns whether this one had to grow. */
  makeRoom({ row, column, rowCount, columnCount }: Rectangle): boolean {
    const lacksRows = row + rowCount > this.sheet.getMaxRows();
    const lacksColumns = column + columnCount > this.sheet.getMaxColumns();
    if (lacksRows) this.sheet.setRowCount(Math.min(Math.ceil((row + rowCount) * 1.25), SHEET_ROWS));
    if (lacksColumns) this.sheet.setColumnCount(Math.min(column + columnCount + SPARE_LINES, SHEET_COLUMNS));
    return lacksRows || lacksColumns;
  }

  usedRectangle(): Rectangle | undefined {
    const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    for (const cells of [this.sheet.getSheet().getCellMatrix().getMatrix(), this.spilledCells()]) {
      for (const row in cells) {
        for (const column in cells[row]) {
          const cell = cells[row][column];
          if (valueOf(cell) === undefined && !cell?.f) continue;
          used.startRow = Math.min(used.startRow, Number(row));
          used.endRow = Math.max(used.endRow, Number(row));
          used.startColumn = Math.min(used.startColumn, Number(column));
          used.endColumn = Math.max(used.endColumn, Number(column));
        }
      }
    }
    return used.endRow < 0 ? undefined : rectangleOf(used);
  }

  /** The block round a cell that blank rows and columns enclose. */
  regionAround(row: number, column: number): Rectangle {
    let [top, left, bottom, right] = [row, column, row, column];
    const isFilled = (firstRow: number, lastRow: number, firstColumn: number, lastColumn: number): boolean => {
      for (let i = firstRow; i <= lastRow; i++) {
        for (let j = firstColumn; j <= lastColumn; j++) if (this.valueAt(i, j) !== undefined) return true;
      }
      return false;
    };
    for (;;) {
      if (isFilled(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
      else if (isFilled(top - 1, top - 1, left - 1, right + 1)) top--;
      else if (isFilled(top, bottom, right + 1, right + 1)) right++;
      else if (isFilled(top, bottom, left - 1, left - 1)) left--;
      else return rectangleOf({ startRow: top, startColumn: left, endRow: bottom, endColumn: right });
    }
  }

  /** The spilled result that a cell is part of. */
  spillOver(row: number, column: number): Rectangle | undefined {
    if (valueOf(this.spilledCells()[row]?.[column]) === undefined) return undefined;
    const byAnchor = this.formulas.getArrayFormulaRange()[this.unitId]?.[this.id] ?? {};
    const spills = Object.values(byAnchor).flatMap((line) =>
      Object.values(line as Record<number, IRange>).map(rectangleOf),
    );
    const cell = { row, column, rowCount: 1, columnCount: 1 };
    return spills.find((spill) => intersection(spill, cell) && this.valueAt(spill.row, spill.column) !== "#SPILL!");
  }

  /** `undefined` while a picture is selected. */
  selection(): { areas: Rectangle[]; activeCell: Rectangle } | undefined {
    const service = this.sheet.getInject().get(SheetsSelectionsService);
    const selections = service.getWorkbookSelections(this.unitId).getSelectionsOfWorksheet(this.id);
    const last = selections.at(-1);
    if (!last || this.sheet.getActiveImages().length > 0) return undefined;
    const areas = selections.map(({ range }) => {
      const { rangeType } = range;
      const isColumns = rangeType === RANGE_TYPE.COLUMN || rangeType === RANGE_TYPE.ALL;
      const isRows = rangeType === RANGE_TYPE.ROW || rangeType === RANGE_TYPE.ALL;
      return {
        ...rectangleOf(range),
        ...(isColumns && { row: 0, rowCount: SHEET_ROWS }),
        ...(isRows && { column: 0, columnCount: SHEET_COLUMNS }),
      };
    });
    const { startRow: row, startColumn: column } = last.primary ?? last.range;
    return { areas, activeCell: { row, column, rowCount: 1, columnCount: 1 } };
  }

  select(areas: readonly Rectangle[]): void {
    const selections = areas.map((area, i) => {
      const isColumns = area.rowCount === SHEET_ROWS;
      const isRows = area.columnCount === SHEET_COLUMNS;
      const shown = {
        ...area,
        ...(isColumns && { rowCount: this.sheet.getMaxRows() }),
        ...(isRows && { columnCount: this.sheet.getMaxColumns() }),
      };
      const wholeLines = isRows ? RANGE_TYPE.ROW : RANGE_TYPE.NORMAL;
      const rangeType = isColumns ? (isRows ? RANGE_TYPE.ALL : RANGE_TYPE.COLUMN) : wholeLines;
      const corner = { startRow: area.row, endRow: area.row, startColumn: area.column, endColumn: area.column };
      const primary = {
        ...corner,
        actualRow: area.row,
        actualColumn: area.column,
        isMerged: false,
        isMergedMainCell: false,
      };
      return {
        range: { ...this.range(shown).getRange(), rangeType },
        primary: i === areas.length - 1 ? primary : null,
      };
    });
    this.activate();
    const parameters = { unitId: this.unitId, subUnitId: this.id, selections, reveal: true };
    const commands = this.sheet.getInject().get(ICommandService);
    if (this.sheet.getActiveImages().length > 0) commands.syncExecuteCommand(SetDrawingSelectedOperation.id, []);
    commands.syncExecuteCommand(SetSelectionsOperation.id, parameters);
  }

  frameOf({ row, column, rowCount, columnCount }: Rectangle): Frame {
    const sum = (start: number, count: number, size: (index: number) => number): number =>
      Array.from({ length: count }, (_, i) => size(start + i)).reduce((a, b) => a + b, 0);
    const width = (index: number): number => this.widthOf(index);
    const height = (index: number): number => this.heightOf(index);
    return {
      left: sum(0, column, width),
      top: sum(0, row, height),
      width: sum(column, columnCount, width),
      height: sum(row, rowCount, height),
    };
  }

  pictureFrames(): Frame[] {
    // Univer measures from the outer corner of the headings.
    const { rowHeader, columnHeader } = this.sheet.getSheet().getConfig();
    return this.sheet.getDrawingLayout().drawings.map(({ bounds }) => ({
      left: (bounds.left - rowHeader.width) * POINTS_PER_PIXEL,
      top: (bounds.top - columnHeader.height) * POINTS_PER_PIXEL,
      width: bounds.width * POINTS_PER_PIXEL,
      height: bounds.height * POINTS_PER_PIXEL,
    }));
  }

  /** At the corner of the cell that lies at the frame's corner. */
  async insertPicture(dataUrl: string, { left, top, width, height }: Frame): Promise<void> {
    let [row, column] = [0, 0];
    for (let y = this.heightOf(0); y <= top; y += this.heightOf(row)) row++;
    for (let x = this.widthOf(0); x <= left; x += this.widthOf(column)) column++;
    this.makeRoom({ row, column, rowCount: SPARE_LINES, columnCount: Math.ceil(width / this.widthOf(column)) + 1 });
    const picture = await this.sheet
      .newOverGridImage()
      .setSource(dataUrl, ImageSourceType.BASE64)
      .setRow(row)
      .setColumn(column)
      .setWidth(width / POINTS_PER_PIXEL)
      .setHeight(height / POINTS_PER_PIXEL)
      .buildAsync();
    this.sheet.insertImages([picture]);
  }

  private widthOf(column: number): number {
    return this.sheet.getSheet().getColumnWidth(column) * POINTS_PER_PIXEL;
  }

  private heightOf(row: number): number {
    return this.sheet.getSheet().getRowHeight(row) * POINTS_PER_PIXEL;
  }

  private range(cells: Rectangle): ReturnType<FWorksheet["getRange"]> {
    this.makeRoom(cells);
    return this.sheet.getRange(cells.row, cells.column, cells.rowCount, cells.columnCount);
  }

  private spilledCells(): Record<number, Record<number, ICellData | null | undefined | void>> {
    return this.formulas.getArrayFormulaCellData()[this.unitId]?.[this.id] ?? {};
  }
}

export function rectangleOf({ startRow, startColumn, endRow, endColumn }: IRange): Rectangle {
  return {
    row: startRow,
    column: startColumn,
    rowCount: endRow - startRow + 1,
    columnCount: endColumn - startColumn + 1,
  };
}
