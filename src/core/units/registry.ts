import { InputError, quote } from "../errors";
import { Cache } from "./cache";
import { type Definition, type Factor, ownDefinition, type Size } from "./definition";
import { Exact } from "./exact";
import { plainName } from "./inflection";
import { allows, isEverydayPrefix, PREFIXES, prefixWithSymbol } from "./prefix";
import {
  everydayVariants,
  normalized,
  refuseDoubtful,
  repairedName,
  repairedSymbol,
  splitRunTogether,
  splitTorque,
} from "./spelling";
import { closest } from "./suggest";
import { Unit } from "./unit";
import { catalogueEntries, lookUp } from "./vocabulary";

/** Gives the size of a workbook's unit when it is first used, or nothing for the unit of a new dimension. */
export type OwnUnit = () => { size: number; unit: Unit } | undefined;

export interface FindOptions {
  /** False leaves out the guesses: wrong letter case, and symbols run together. */
  readonly repairCase?: boolean;
}

/** No unit has a longer name, so longer words are turned away before any work is done on them. */
const LONGEST_WORD = 80;

/** The units that a workbook knows: the catalogue's, and its own. */
export class UnitRegistry {
  static readonly STANDARD = new UnitRegistry(new Map());

  private readonly exactWords = new Cache<string, Unit | null>();
  private readonly guessedWords = new Cache<string, Unit | null>();
  /** Each currency that the workbook gives a rate, with the name under which it does so. */
  private readonly rates = new Map<string, string>();

  private constructor(private readonly own: ReadonlyMap<string, OwnUnit>) {
    for (const name of own.keys()) {
      const definition = lookUp(name)?.definition;
      if (definition?.traits.isMoney && definition.parts.length === 0) this.rates.set(definition.dimension.key, name);
    }
  }

  extend(own: ReadonlyMap<string, OwnUnit>): UnitRegistry {
    if (own.size === 0) return this;
    return new UnitRegistry(
      new Map([...this.own, ...[...own].map(([name, size]) => [normalized(name), size] as const)]),
    );
  }

  /** The unit that one word spells. Throws when the word is doubtful. */
  find(word: string, { repairCase = true }: FindOptions = {}): Unit | undefined {
    if (word.length > LONGEST_WORD) return undefined;
    let unit = this.exactWords.get(word);
    if (unit === undefined) unit = this.exactWords.keep(word, this.findExact(normalized(word)) ?? null);
    if (unit || !repairCase) return unit ?? undefined;
    unit = this.guessedWords.get(word);
    if (unit === undefined) unit = this.guessedWords.keep(word, this.guess(normalized(word)) ?? null);
    return unit ?? undefined;
  }

  /** Known spellings that an unknown word may be a slip for. */
  suggest(word: string): string[] {
    if (word.length > LONGEST_WORD) return [];
    const prefixes = PREFIXES.filter(({ name }) => closest(word.slice(0, name.length), [`${name} `, name]).length > 0);
    const spellings = catalogueEntries().flatMap(({ symbols, names, traits }) => [
      ...symbols,
      ...names.filter((name) => !name.startsWith("°")),
      ...prefixes.filter((prefix) => allows(traits.prefixes, prefix)).map((prefix) => prefix.name + names[0]),
    ]);
    const candidates = [...this.own.keys(), ...everydayVariants(word), ...spellings];
    const near = closest(word, candidates);
    return near.length > 0 ? near : closest(plainName(word), candidates);
  }

  /** The names of the workbook's own units. */
  ownNames(): string[] {
    return [...this.own.keys()];
  }

  private findExact(word: string): Unit | undefined {
    if (this.own.has(word) && !this.isRate(word)) return Unit.of([this.ownFactor(word)]);
    const plural = this.ownSingular(word);
    if (plural !== undefined && !(lookUp(word) && word.length <= 3)) return Unit.of([this.ownFactor(plural)]);
    refuseDoubtful(word);
    const standard = lookUp(word) ?? moneyMultiple(word);
    if (standard) return Unit.of([this.adopted(standard)]);
    return this.temperatureDifference(word) ?? this.product(splitTorque(word)) ?? this.prefixedOwn(word);
  }

  private guess(word: string): Unit | undefined {
    const runTogether = this.product(splitRunTogether(word));
    if (runTogether) return runTogether;
    const own = this.ownNames().filter((name) => plainName(name.toLowerCase()) === plainName(word.toLowerCase()));
    const spelling = own.length === 1 && word.length > 3 ? own[0] : repairedSymbol(word);
    if (spelling !== undefined) return this.findExact(spelling);
    const named = repairedName(word);
    return named && Unit.of([this.adopted(named)]);
  }

  private product(words: readonly string[] | undefined): Unit | undefined {
    const units = words?.map((word) => this.findExact(word));
    return units?.reduce((product, unit) => unit && product?.times(unit), Unit.NONE);
  }

  /** `ΔmK` and `delta_celsius`. `Δt` is a name, not a difference of tonnes. */
  private temperatureDifference(word: string): Unit | undefined {
    const rest = /^(?:Δ|delta_)(.+)/.exec(word)?.[1];
    const factor = rest === undefined ? undefined : lookUp(/^[CF]$/.test(rest) && word[0] !== "Δ" ? `°${rest}` : rest);
    const difference = factor && Unit.of([factor]).difference();
    return difference?.isDifference ? difference : undefined;
  }

  private isRate(name: string): boolean {
    return this.rates.get(lookUp(name)?.definition.dimension.key ?? "") === name;
  }

  private ownSingular(word: string): string | undefined {
    if (this.own.size === 0) return undefined;
    const singulars = [word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y"), plainName(word)];
    return singulars.find((name) => this.own.has(name) && !this.isRate(name));
  }

  private prefixedOwn(word: string): Unit | undefined {
    const spelledOut = PREFIXES.find(({ name, base }) => base === 10 && word.startsWith(name));
    const prefix = spelledOut ?? prefixWithSymbol(word[0]);
    const name = this.ownSingular(word.slice(spelledOut?.name.length ?? 1));
    if (!prefix || name === undefined) return undefined;
    const factor = this.ownFactor(name);
    return spelledOut || allows(factor.definition.traits.prefixes, prefix)
      ? Unit.of([{ ...factor, prefix }])
      : undefined;
  }

  private ownFactor(name: string): Factor {
    const standard = lookUp(name);
    if (standard?.definition.traits.isSi && (!standard.prefix || isEverydayPrefix(standard.prefix))) {
      const meaning = (standard.prefix?.name ?? "") + standard.definition.name;
      throw new InputError(`The workbook defines a unit ${quote(name)}, but that is the ${meaning}. Rename it.`);
    }
    if (BASE_QUANTITIES.includes(name)) {
      throw new InputError(`The workbook defines a unit ${quote(name)}, but that names a dimension. Rename it.`);
    }
    return { definition: ownDefinition(name, this.ownSize(name)), prefix: undefined, power: 1 };
  }

  private ownSize(name: string): Size | undefined {
    const defined = this.own.get(name)?.();
    if (!defined) return undefined;
    const { size, unit } = defined;
    const scale = Number.isFinite(size) ? Exact.of(size).times(unit.scale) : Exact.ZERO;
    if (!(scale.toNumber() > 0 && scale.toNumber() < Infinity)) {
      throw new InputError(
        `The unit ${quote(name)} has the size ${size}. A unit's size must be above zero and finite.`,
      );
    }
    if (unit.isReading || unit.level) {
      throw new InputError(
        `The unit ${quote(name)} is defined by ${unit.lone?.symbol}, which has a zero of its own. ` +
          `Define it by ${unit.difference().lone?.symbol}.`,
      );
    }
    return { dimension: unit.dimension, scale, marks: unit.marks };
  }

  /** A standard unit as this workbook has it: money at its rate, and under its name if its symbol is taken. */
  private adopted(factor: Factor): Factor {
    const { definition } = factor;
    const changed = (changes: Partial<Definition>, id: string): Factor => ({
      ...factor,
      definition: { ...definition, ...changes, id },
    });
    const rateName = this.rates.get(definition.dimension.key);
    if (rateName !== undefined) {
      const rate = this.ownSize(rateName);
      if (!rate) return factor;
      return changed({ ...rate, scale: definition.scale.times(rate.scale) }, ownDefinition(definition.id, rate).id);
    }
    if (!this.own.has(definition.symbol) || definition.traits.isSi) return factor;
    const entry = catalogueEntries().find(({ names }) => names[0] === definition.name);
    const symbol = entry?.names.find((name) => !this.own.has(name)) ?? definition.name;
    return changed({ symbol }, `${definition.id} as ${symbol}`);
  }
}

export const BASE_QUANTITIES = "mass length time current temperature amount luminosity information".split(" ");

/** `$k`, `€m` and `$bn`, as in a column's header. */
function moneyMultiple(word: string): Factor | undefined {
  const match = /^(\p{Sc})(?:([kK])|([mM])|B|bn)$/u.exec(word);
  const factor = match && lookUp(match[1]);
  return factor ? { ...factor, prefix: prefixWithSymbol(match[2] ? "k" : match[3] ? "M" : "G") } : undefined;
}

/** An SI unit with an everyday prefix: `kT`, `mg`. */
export function isEverydaySi(word: string): boolean {
  const spelling = normalized(word);
  const factor = spelling.length <= LONGEST_WORD ? lookUp(spelling) : undefined;
  return factor?.prefix !== undefined && factor.definition.traits.isSi === true && isEverydayPrefix(factor.prefix);
}

const RARE_SYMBOLS = new Set(
  "a c u w D P R U gamma γ Ma Ga Ra Rd Bi St Td Fr Eh Ne a0 a_0 g0 g_0 strain Vrms Vac Vdc mu_B mu_N".split(" "),
);

/** A spelling of a rare unit that is a far more common name for a variable, so that the variable should win. */
export function yieldsToName(word: string): boolean {
  return RARE_SYMBOLS.has(word);
}

export { standardUnit } from "./standard";
