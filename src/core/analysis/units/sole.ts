import type { Argument } from "../../tables/cells";

const PLAIN_TEXT = /^[^\s#\u200B-\u200F\u2060][^\u200B-\u200F\u2060]*$/;

/**
 * The finite number or plain text of a one-cell argument. A sheet holds thousands of formulas on single cells, and
 * these need none of the work of reading a range.
 */
export function soleValue(argument: Argument): number | string | undefined {
  const cell = argument?.length === 1 && argument[0].length === 1 ? argument[0][0] : undefined;
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : undefined;
  return typeof cell === "string" && PLAIN_TEXT.test(cell) ? cell : undefined;
}
