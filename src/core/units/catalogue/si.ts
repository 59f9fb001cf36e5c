import { type Section, SI_BROCHURE, type Traits } from "./row";

const SI: Traits = { prefixes: "all", isSi: true };

export const SI_UNITS: readonly Section[] = [
  {
    source: SI_BROCHURE,
    rows: [
      ["m", "meter", "[length]", SI],
      ["g", "gram", "[mass] / 1000", SI],
      ["s sec", "second", "[time]", SI],
      ["A", "ampere amp ampère", "[current]", SI],
      [
        "K °K degK kel",
        "kelvin degree_Kelvin degreeK degree_K deg_K °_K",
        "[temperature]",
        { ...SI, difference: "ΔK" },
      ],
      ["mol", "mole", "[amount]", SI],
      ["cd", "candela candle", "[luminosity]", { ...SI, marks: ["luminous intensity"] }],
      ["rad", "radian", "1", { ...SI, marks: ["angle"] }],
      ["sr", "steradian", "rad^2", SI],
      ["Hz", "hertz", "1 / s", { ...SI, marks: ["hertz"] }],
      ["N", "newton", "kg m / s^2", SI],
      ["Pa", "pascal", "N / m^2", SI],
      ["J", "joule", "N m", SI],
      ["W", "watt", "J / s", SI],
      ["C", "coulomb", "A s", SI],
      ["V", "volt", "W / A", SI],
      ["F", "farad", "C / V", SI],
      ["Ω ohm Ohm", "ohm", "V / A", SI],
      ["S", "siemens", "A / V", SI],
      ["Wb", "weber", "V s", SI],
      ["T", "tesla", "Wb / m^2", SI],
      ["H", "henry", "Wb / A", SI],
      ["lm", "lumen", "cd sr", { ...SI, marks: ["luminous flux"] }],
      ["lx", "lux", "lm / m^2", SI],
      ["Bq", "becquerel", "1 / s", { ...SI, marks: ["activity"] }],
      ["Gy", "gray", "J / kg", { ...SI, marks: ["absorbed dose"] }],
      ["Sv", "sievert", "J / kg", { ...SI, marks: ["dose equivalent"] }],
      ["kat", "katal", "mol / s", SI],
    ],
  },
];
