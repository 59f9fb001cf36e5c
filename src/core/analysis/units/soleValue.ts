import type { Argument } from "../../tables/cells";

/**
 * The finite number or plain text of a one-cell argument. A sheet holds thousands of formulas on single cells, and
 * these need none of the work of reading a range.
 */
export function soleValue(argument: Argument): number | string | undefined {
  const cell = argument?.length === 1 && argument[0].length === 1 ? argument[0][0] : undefined;
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : undefined;
  return typeof cell === "string" && startsVisibly(cell) ? cell : undefined;
}

/** Rules out blanks and errors, without the cost of a regular expression. */
function startsVisibly(text: string): boolean {
  const lowerCase = text.charCodeAt(0) | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || (text !== "" && "°µΩ$%.".includes(text[0]));
}
