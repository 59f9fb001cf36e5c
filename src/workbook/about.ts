const NEWEST_API_SET = 30;

/** Which Excel this is, for a report: "Excel 16.0.17928 on PC, en-US, ExcelApi 1.17". */
export function describeExcel(): string {
  const { diagnostics, contentLanguage, requirements } = Office.context;
  const sets = Array.from({ length: NEWEST_API_SET }, (_, i) => `1.${NEWEST_API_SET - i}`);
  const newest = sets.find((version) => requirements.isSetSupported("ExcelApi", version));
  return `Excel ${diagnostics.version} on ${diagnostics.platform}, ${contentLanguage}, ExcelApi ${newest}`;
}
