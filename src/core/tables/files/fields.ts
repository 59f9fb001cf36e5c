// What one field of a file holds.
import { attempt, InputError } from "../../errors";
import { parseUnit, UnknownUnitError } from "../../units/parse";
import { printUnit } from "../../units/print";
import { UnitRegistry } from "../../units/registry";
import { readDate } from "../dates";
import type { DecimalMark, Field, Row } from "./table";

/** A number's value under each decimal mark: NaN under one that does not fit. `1,234` has two. */
export interface NumberText {
  readonly withPoint: number;
  readonly withComma: number;
  /** A unit after the number, as written. */
  readonly suffix?: string;
}

/** Nearly every field is one of these, which are not in doubt. */
export const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,2})?$/;

const LONGEST_NUMBER = 80;
const NUMBER_AND_REST = /^([-+]?) ?((?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}))*)(?:[eEdD]([-+]?\d+))? ?(.*)$/;
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*)(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*)(?:,\d+)?$/;
const MISSING =
  /^(?:[-+]?(?:nan|inf|infinity|∞)|n\/a|na|n\.a\.|null|none|-{1,3}|[–—?]|#N\/A|#[A-Z/0]+[!?]|-?1\.#[A-Z]+0*)$/i;
/** What a row of units holds for a timestamp, a counter or a plain number, though some would pass for units. */
const NO_UNIT = /^(?:TS|RN|[Ss]equence|[Ii]ndex|[Nn]one|[Uu]nitless|[Dd]imensionless|n\/a|N\/A|[-–—#1]+|)$/;
const MOST_UNITS_KEPT = 1_000;

export function readFileNumber(field: string): NumberText | undefined {
  if (field.length > LONGEST_NUMBER) return undefined;
  const parts = NUMBER_AND_REST.exec(/[^ -~]/.test(field) ? inAscii(field) : field);
  if (!parts) return undefined;
  const [, sign, digits, exponent = "0", suffix] = parts;
  const value = (shape: RegExp, mark: DecimalMark): number => {
    if (!shape.test(digits)) return NaN;
    const [whole, fraction = ""] = digits.split(mark);
    // A mantissa is never grouped.
    if (parts[3] !== undefined && /\D/.test(whole)) return NaN;
    const number = Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}e${exponent}`);
    return Number.isFinite(number) ? number : NaN;
  };
  const number = { withPoint: value(WITH_POINT, "."), withComma: value(WITH_COMMA, ",") };
  if (Number.isNaN(number.withPoint) && Number.isNaN(number.withComma)) return undefined;
  if (suffix === "") return number;
  return /^[\p{L}\p{Sc}°%‰℃℉]/u.test(suffix) && fileUnit(suffix) ? { ...number, suffix } : undefined;
}

function inAscii(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/\s/g, " ");
}

/** `NAN` and its kin: a value that is not there. */
export function isMissing(field: Field): boolean {
  return typeof field === "string" && MISSING.test(field);
}

export type Kind = "blank" | "value" | "missing" | "word";

export function kindOf(field: Field | undefined): Kind {
  if (field === undefined || field === "") return "blank";
  if (typeof field === "number" || PLAIN_NUMBER.test(field)) return "value";
  if (isMissing(field)) return "missing";
  return (readFileNumber(field) ?? readDate(field)) ? "value" : "word";
}

export function isBlankRow(row: Row): boolean {
  return row.every((field) => field === "");
}

/** Without the blanks at its end. */
export function filledWidth(row: Row): number {
  let width = row.length;
  while (width > 0 && row[width - 1] === "") width--;
  return width;
}

export function textAt(row: Row | undefined, column: number): string {
  return String(row?.[column] ?? "");
}

export function withoutBrackets(text: string): string {
  return /^(?:\(.*\)|\[.*\])$/.test(text) ? text.slice(1, -1).trim() : text;
}

export function standsForNoUnit(text: string): boolean {
  return NO_UNIT.test(text);
}

const knownUnits = new Map<string, string | undefined>();

/** The symbol of a unit as instruments write it (`Volts`, `NANOMETERS`, `Deg C`). A doubtful one stays as it is. */
export function fileUnit(text: string): string | undefined {
  if (knownUnits.has(text)) return knownUnits.get(text);
  if (knownUnits.size === MOST_UNITS_KEPT) knownUnits.clear();
  const symbol =
    standsForNoUnit(text) || text.length > LONGEST_NUMBER || /^[\d\s.,]+$/.test(text) ? undefined : symbolOf(text);
  knownUnits.set(text, symbol);
  return symbol;
}

function symbolOf(text: string): string | undefined {
  // The case of a word says nothing, while that of a symbol does.
  const spellings = [text, text.replace(/\p{L}{5,}|\bdeg\b/giu, (word) => word.toLowerCase())];
  for (const spelling of spellings) {
    const unit = attempt(() => parseUnit(spelling, UnitRegistry.STANDARD));
    if (unit instanceof UnknownUnitError) continue;
    return unit instanceof InputError ? text : printUnit(unit) || undefined;
  }
  return undefined;
}
