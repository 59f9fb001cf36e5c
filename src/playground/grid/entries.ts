import { CellValueType, type ICellData } from "@univerjs/presets";

export type Value = number | string | boolean;

/** What Excel makes of an entry: "=" starts a formula, an apostrophe forces text, and the digits of a number are one. */
export function cellFor(entry: Value): ICellData {
  const blank = { v: null, t: null, f: null, si: null, p: null };
  if (entry === "") return blank;
  if (typeof entry === "boolean") return { ...blank, v: Number(entry), t: CellValueType.BOOLEAN };
  if (typeof entry === "number" || isNumeric(entry)) return { ...blank, v: Number(entry), t: CellValueType.NUMBER };
  if (entry.startsWith("=")) return { ...blank, f: entry };
  if (!entry.startsWith("'")) return { ...blank, v: entry, t: CellValueType.STRING };
  const text = entry.slice(1);
  const couldBeMistaken = /^[=+\-@#']/.test(text) || isNumeric(text);
  return { ...blank, v: text, t: couldBeMistaken ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** `undefined` for a blank. An error is its text. */
export function valueOf(cell: ICellData | null | undefined | void): Value | undefined {
  const richText = cell?.p?.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (richText) return richText;
  if (!cell || cell.v === null || cell.v === undefined) return undefined;
  return cell.t === CellValueType.BOOLEAN ? Boolean(Number(cell.v)) : (cell.v as Value);
}

function isNumeric(text: string): boolean {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text);
}
