/** Whether a number format shows a date or a time of day. An elapsed time, such as `[h]:mm`, is neither. */
export function isDateFormat(format: string): boolean {
  const codes = format.replace(/"[^"]*"|[\\_*]./g, "");
  if (/\[(h+|m+|s+)\]/i.test(codes)) return false;
  return /[dmyhs]/i.test(codes.replace(/\[[^\]]*\]/g, ""));
}
