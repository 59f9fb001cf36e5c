// A length as 5 ft 11 in.
import { InputError } from "../errors";
import { standardUnit } from "../units/standard";
import { scaled } from "./compose";
import { positional } from "./decimal";
import { converted, type Described } from "./described";
import { rounded } from "./figures";
import { asWritten } from "./scale";
import type { Spec } from "./spec";

const PLAIN = { point: ".", group: "" };
const INCHES_PER_FOOT = 12;

/** The inches are rounded before they are split, so that there is never a "5 ft 12 in". */
export function feetAndInches(quantity: Described, spec: Spec): string {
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
