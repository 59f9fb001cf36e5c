export interface Prefix {
  readonly symbol: string;
  readonly name: string;
  /** The prefix multiplies by `base` to this power. */
  readonly exponent: number;
  readonly base: 10 | 2;
}

type PrefixRow = readonly [symbol: string, name: string, exponent: number];

// prettier-ignore
const DECIMAL: readonly PrefixRow[] = [
  ["q", "quecto", -30], ["r", "ronto", -27], ["y", "yocto", -24], ["z", "zepto", -21], ["a", "atto", -18],
  ["f", "femto", -15], ["p", "pico", -12], ["n", "nano", -9], ["µ", "micro", -6], ["m", "milli", -3],
  ["c", "centi", -2], ["d", "deci", -1], ["da", "deca", 1], ["h", "hecto", 2], ["k", "kilo", 3], ["M", "mega", 6],
  ["G", "giga", 9], ["T", "tera", 12], ["P", "peta", 15], ["E", "exa", 18], ["Z", "zetta", 21], ["Y", "yotta", 24],
  ["R", "ronna", 27], ["Q", "quetta", 30],
];

// prettier-ignore
const BINARY: readonly PrefixRow[] = [
  ["Ki", "kibi", 10], ["Mi", "mebi", 20], ["Gi", "gibi", 30], ["Ti", "tebi", 40], ["Pi", "pebi", 50],
  ["Ei", "exbi", 60], ["Zi", "zebi", 70], ["Yi", "yobi", 80],
];

export const PREFIXES: readonly Prefix[] = [
  ...DECIMAL.map(([symbol, name, exponent]): Prefix => ({ symbol, name, exponent, base: 10 })),
  ...BINARY.map(([symbol, name, exponent]): Prefix => ({ symbol, name, exponent, base: 2 })),
];

const BY_SYMBOL = new Map(PREFIXES.map((prefix) => [prefix.symbol, prefix]));

/** Also takes `u` for micro, and Excel's `ki` for kibi. */
export function prefixWithSymbol(symbol: string): Prefix | undefined {
  return BY_SYMBOL.get(symbol === "u" ? "µ" : symbol === "ki" ? "Ki" : symbol);
}

export function prefixWithExponent(exponent: number, base: 10 | 2 = 10): Prefix | undefined {
  return PREFIXES.find((prefix) => prefix.exponent === exponent && prefix.base === base);
}

export function isEverydayPrefix(prefix: Prefix): boolean {
  return prefix.symbol.length === 1 && "pnµmckMG".includes(prefix.symbol);
}

/**
 * Which prefixes a symbol takes: every decimal one, those from kilo up, those and the binary ones, those from milli
 * down, or the few that are in use.
 */
export type PrefixRule = "all" | "large" | "data" | "small" | readonly string[];

export function allows(rule: PrefixRule | undefined, prefix: Prefix): boolean {
  if (typeof rule !== "string") return rule?.includes(prefix.symbol) ?? false;
  if (prefix.base === 2) return rule === "data";
  return rule === "all" || (rule === "small" ? prefix.exponent <= -3 : prefix.exponent >= 3);
}
