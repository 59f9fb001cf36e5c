import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { ImageSourceType } from "@univerjs/presets";
import type { Rectangle } from "../../workbook/area";
import { type Frame, POINTS_PER_PIXEL } from "../../workbook/freePlace";

const ROWS_FOR_A_PICTURE = 100;

/** Where a sheet's cells and pictures lie, in Excel's points. */
export class Layout {
  constructor(
    private readonly sheet: FWorksheet,
    private readonly makeRoom: (cells: Rectangle) => void,
  ) {}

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
    this.makeRoom({
      row,
      column,
      rowCount: ROWS_FOR_A_PICTURE,
      columnCount: Math.ceil(width / this.widthOf(column)) + 1,
    });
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
}
