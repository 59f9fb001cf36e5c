import { afterCellEdit } from "./failure";

/**
 * Excel cannot see a constant inside a formula's text, so after one changes every cell is marked as stale. While a
 * cell is being edited, this waits until the edit ends.
 */
export function recalculateSheets(): Promise<void> {
  return afterCellEdit("recalculate the sheets", async (context) => {
    const sheets = context.workbook.worksheets.load("items/id");
    await context.sync();
    for (const sheet of sheets.items) sheet.calculate(true);
    await context.sync();
  });
}
