import { inWorkbook } from "./failure";

/**
 * Excel cannot see a constant inside a formula's text, so after one changes every cell is marked as stale. While a
 * cell is being edited, this waits until the edit ends.
 */
export function recalculateSheets(): Promise<void> {
  const recalculate = async (context: Excel.RequestContext): Promise<void> => {
    const sheets = context.workbook.worksheets.load("items/id");
    await context.sync();
    for (const sheet of sheets.items) sheet.calculate(true);
    await context.sync();
  };
  return inWorkbook("recalculate the sheets", recalculate, { delayForCellEdit: true });
}
