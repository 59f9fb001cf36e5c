/** Nothing of the workbook may be touched before this resolves. */
export async function workbookReady(): Promise<void> {
  await Office.onReady();
}
