import { attempt, InputError, quote } from "../errors";
import { conversion, convertQuantity, scaling } from "../units/conversion";
import { findUnit, parseUnit } from "../units/parse";
import { type Prefix, prefixWithExponent } from "../units/prefix";
import { inLatex, printUnit, type UnitStyle } from "../units/print";
import { leadingSign } from "../units/quantity";
import { UnitRegistry } from "../units/registry";
import { standardUnit } from "../units/standard";
import { Unit } from "../units/unit";
import { positional } from "./decimal";
import { type Measured, numberText, printfText, rounded, significantDigits } from "./figures";
import { labelTakesPrefix } from "./label";
import {
  asWritten,
  scalableFactor,
  type Scale,
  withExponent,
  withFirstPrefix,
  withLonePrefix,
  withoutPrefix,
  withPrefix,
} from "./scale";
import { readSpec, type Spec } from "./spec";

export interface Described extends Measured {
  readonly name?: string;
  readonly description?: string;
  /** Stands in the place of a unit that is not known, such as "flops". */
  readonly label?: string;
}

/** A quantity as text for a reader. `format` is a number of significant figures, or a spec and words. */
export function formatQuantity(
  quantity: Described,
  format?: string | number,
  registry: UnitRegistry = UnitRegistry.STANDARD,
): string {
  const spec = readSpec(format);
  const shown = spec.unit === undefined ? quantity : converted(quantity, unitAfterType(spec.unit, format, registry));
  if (!Number.isFinite(shown.value) || !Number.isFinite(shown.uncertainty ?? 0)) {
    throw new InputError("The value is too large to show, or undefined.");
  }
  return padded(withName(body(shown, spec, registry), shown, spec), spec);
}

function unitAfterType(text: string, format: string | number | undefined, registry: UnitRegistry): Unit {
  const unit = attempt(() => parseUnit(text, registry));
  if (unit instanceof Unit) return unit;
  throw new InputError(`In the format ${quote(String(format))}, a unit must follow the type's letter. ${unit.message}`);
}

export function converted(quantity: Described, unit: Unit): Described {
  if (quantity.label !== undefined) {
    throw new InputError(`${quote(quantity.label)} is no known unit, so it cannot be converted to ${printUnit(unit)}.`);
  }
  if (quantity.unit.key === unit.key) return quantity;
  // The digits that were typed outlast a change of prefix, and no other.
  const keepsDigits = Number.isInteger(Math.log10(conversion(quantity.unit, unit).factor ?? NaN));
  return { ...quantity, ...convertQuantity(quantity, unit), figures: keepsDigits ? quantity.figures : undefined };
}

function body(quantity: Described, spec: Spec, registry: UnitRegistry): string {
  switch (spec.type) {
    case "n":
      return quantity.name ?? "";
    case "d":
      return quantity.description ?? "";
    case "u":
      return quantity.label ?? printUnit(quantity.unit, styleOf(spec));
    case "e":
    case "f":
    case "g":
      return printfText(quantity, spec);
    default:
      if (spec.words.has("ftin")) return feetAndInches(quantity, spec);
      if (spec.type === "b" || (spec.type === "q" && hasBinaryPrefix(quantity.unit))) return binary(quantity, spec);
      return scaled(quantity, spec, (decade) => chooseScale(decade, quantity, spec, registry));
  }
}

function styleOf({ words }: Spec): UnitStyle {
  return words.has("latex") ? "latex" : words.has("words") ? "words" : words.has("ascii") ? "ascii" : "symbol";
}

function chooseScale(decade: number, quantity: Described, spec: Spec, registry: UnitRegistry): Scale {
  const { unit, label, value, uncertainty } = quantity;
  if (spec.type === "p" || (value === 0 && !uncertainty)) return asWritten(unit);
  if (spec.words.has("eng")) return withExponent(decade, unit);
  if (label !== undefined && spec.type !== "r") {
    const scale = withLonePrefix(decade, unit);
    const isClear = labelTakesPrefix(label) && !attempt(() => findUnit((scale.prefix?.symbol ?? "") + label, registry));
    return isClear ? scale : withoutPrefix(decade, unit);
  }
  const isMoney = unit.factors[0]?.definition.traits.isMoney && unit.factors[0].power === 1 && !unit.factors[0].prefix;
  if (!isMoney && !unit.isNone && spec.type !== "r") return withPrefix(decade, unit, registry);
  if (spec.words.has("words") || (uncertainty && spec.type !== "r")) return withoutPrefix(decade, unit);
  if (!isMoney) return withLonePrefix(decade, unit);
  return unit.factors[0].definition.parts.length > 0 ? withoutPrefix(decade, unit) : withLonePrefix(decade, unit, 0);
}

function scaled(quantity: Described, spec: Spec, scaleFor: (decade: number) => Scale): string {
  const figures = rounded(quantity, spec);
  const scale = scaleFor(figures.decade);
  const { unit, prefix } = spec.type === "r" ? { ...scale, unit: Unit.NONE } : scale;
  const label = spec.type === "r" ? undefined : quantity.label;
  const number = numberText(figures, scale, spec, unit.isNone && !prefix && label === undefined);
  const style = styleOf(spec);
  if (label !== undefined) return number + gap(style) + upright(prefixText(prefix, style) + label, style);
  if (unit.isNone) return number + upright(prefixText(prefix, style), style);
  return withUnitText(number, unit, prefix, style === "words" && /^-?1$/.test(number) ? "word" : style);
}

function gap(style: UnitStyle): string {
  return style === "latex" ? "\\," : " ";
}

function upright(text: string, style: UnitStyle): string {
  return style === "latex" && text ? String.raw`\mathrm{${inLatex(text)}}` : text;
}

function prefixText(prefix: Prefix | undefined, style: UnitStyle): string {
  if (!prefix) return "";
  return style === "words" ? prefix.name : style === "ascii" ? prefix.symbol.replace("µ", "u") : prefix.symbol;
}

/** Money has its sign before the number and its prefix after it: -$1.25k/h. */
function withUnitText(number: string, unit: Unit, prefix: Prefix | undefined, style: UnitStyle): string {
  const text = printUnit(unit, style);
  if (unit.lone?.symbol === "°" && !unit.factors[0].prefix && (style === "symbol" || style === "latex")) {
    return number + (style === "latex" ? String.raw`^{\circ}` : text);
  }
  const multiple = upright(prefixText(prefix, style), style);
  const symbol = number.includes("(") ? undefined : leadingSign(unit);
  const sign = symbol !== undefined && style === "latex" ? inLatex(symbol) : symbol;
  if (sign === undefined || !text.includes(sign)) return number + gap(style) + multiple + text;
  return number.replace(/^-?/, (minus) => minus + sign) + multiple + (unit.lone ? "" : text.replace(sign, ""));
}

function hasBinaryPrefix(unit: Unit): boolean {
  const factor = scalableFactor(unit);
  return factor?.prefix?.base === 2 && factor.power === 1;
}

const BINARY_STEP = 1024;
const LARGEST_BINARY_STEP = 8;

function binary(quantity: Described, spec: Spec): string {
  const { unit } = quantity;
  const factor = scalableFactor(unit);
  if (!unit.isNone && (factor?.definition.traits.prefixes !== "data" || factor.power !== 1)) {
    throw new InputError(`The format b is for bits and bytes, and ${printUnit(unit)} takes no binary prefix. Use q.`);
  }
  const plain = withFirstPrefix(unit, undefined);
  const size = scaling(unit, plain);
  const digits = significantDigits(spec, quantity.figures);
  const isTooLarge = (x: number): boolean => Math.max(x, Number(x.toPrecision(digits))) >= BINARY_STEP;
  let steps = 0;
  while (steps < LARGEST_BINARY_STEP && isTooLarge(Math.abs(quantity.value * size) / BINARY_STEP ** steps)) steps++;
  const ratio = size / BINARY_STEP ** steps;
  const prefix = prefixWithExponent(10 * steps, 2);
  const reduced = { ...quantity, value: quantity.value * ratio, uncertainty: (quantity.uncertainty ?? 0) * ratio };
  return scaled(reduced, spec, (decade) =>
    unit.isNone ? { ...withoutPrefix(decade, unit), prefix } : withoutPrefix(decade, withFirstPrefix(unit, prefix)),
  );
}

const PLAIN = { point: ".", group: "" };
const INCHES_PER_FOOT = 12;

/** The inches are rounded before they are split, so that there is never a "5 ft 12 in". */
function feetAndInches(quantity: Described, spec: Spec): string {
  const [foot, inch] = [standardUnit("ft"), standardUnit("in")];
  const total = converted(quantity, inch);
  const { value, zerosTo } = rounded(total, spec);
  const [whole, fraction = "0"] = positional({ ...value, isNegative: false }, 0, PLAIN).split(".");
  if (!Number.isSafeInteger(Number(whole))) {
    throw new InputError("The length is too great to count in inches. Leave out the format word ftin.");
  }
  const feet = Math.floor(Number(whole) / INCHES_PER_FOOT);
  const inches = Number(`${Number(whole) % INCHES_PER_FOOT}.${fraction}`);
  const fixed = (precision: number): Spec => ({ ...spec, type: "p", precision });
  const decimals = zerosTo === Infinity ? fraction.length : Math.max(0, -zerosTo);
  const parts = [
    feet > 0 ? scaled({ value: feet, unit: foot }, fixed(0), () => asWritten(foot)) : "",
    scaled({ ...total, value: inches }, fixed(decimals), () => asWritten(inch)),
  ];
  return (value.isNegative ? "-" : "") + parts.filter((part) => part).join(spec.words.has("latex") ? "\\;" : " ");
}

function withName(text: string, { name, description }: Described, spec: Spec): string {
  if (!spec.showsName || "und".includes(spec.type)) return text;
  const { words } = spec;
  const named = name ? `${words.has("latex") ? inLatex(name) : name} = ${text}` : text;
  if (!description || !words.has("label")) return named;
  if (words.has("latex")) return String.raw`${named}\quad\mathrm{${inLatex(description)}}`;
  return `${named} ${words.has("ascii") ? "--" : "—"} ${description}`;
}

function padded(text: string, { width, align }: Spec): string {
  if (text.length >= width) return text;
  const spare = width - text.length;
  const before = align === "<" ? 0 : align === "^" ? Math.floor(spare / 2) : spare;
  return (" ".repeat(before) + text).padEnd(width);
}
