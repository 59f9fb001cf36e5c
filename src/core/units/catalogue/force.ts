import { CUSTOM, NIST_811, PINT, type Row, type Section, type Traits } from "./row";

const SHORTHAND: Traits = { isShorthand: true };

/** A pressure above the standard atmosphere, and the same unit marked as absolute. */
function gaugeAndAbsolute(symbol: string, name: string): Row[] {
  const traits = { zero: "atm", absolute: `${symbol}a`, difference: symbol };
  const spellings = (kind: string): string => [...new Set([name, symbol])].map((word) => `${word}_${kind}`).join(" ");
  return [
    [`${symbol}g`, spellings("gauge"), symbol, traits],
    [`${symbol}a`, spellings("absolute"), symbol],
  ];
}

export const FORCE_AND_PRESSURE: readonly Section[] = [
  {
    source: NIST_811,
    rows: [
      ["dyn dy", "dyne", "g cm / s^2", { prefixes: ["µ", "m", "k", "M"] }],
      ["kgf kp", "kilogram_force force_kilogram kg_force kilopond", "kg g_n"],
      ["gf", "gram_force force_gram", "g g_n"],
      ["", "pond", "gf", { prefixes: ["m", "k", "M"] }],
      ["lbf lb_f", "pound_force force_pound lb_force lbs_force", "lb g_n", { prefixes: ["k"] }],
      ["ozf", "ounce_force force_ounce oz_force", "oz g_n"],
      ["kip", "kip", "1000 lbf"],
      ["tonf", "ton_force force_ton short_ton_force force_short_ton US_ton_force US_force_ton", "ton g_n"],
      ["pdl", "poundal", "lb ft / s^2"],
      ["bar", "bar", "100 kPa", { prefixes: "all" }],
      ["atm", "atmosphere standard_atmosphere", "101325 Pa", { prefixes: ["µ", "m", "k"] }],
      ["at", "technical_atmosphere", "kgf / cm^2"],
      ["Torr torr", "torr", "atm / 760", { prefixes: ["n", "µ", "m"] }],
      [
        "psi psid",
        "pound_per_square_inch pound_force_per_square_inch",
        "lbf / in^2",
        { ...SHORTHAND, prefixes: ["k", "M"] },
      ],
      ["ksi", "kip_per_square_inch", "kip / in^2", SHORTHAND],
      ["psf", "pound_per_square_foot pound_force_per_square_foot", "lbf / ft^2", SHORTHAND],
      ["mmHg", "millimeter_of_mercury millimeter_Hg mm_Hg mm_of_mercury millimeter_mercury", "13595.1 kg g_n mm / m^3"],
      ["cmHg", "centimeter_of_mercury centimeter_Hg cm_Hg", "10 mmHg"],
      ["µmHg umHg", "micron_of_mercury micron_Hg", "mmHg / 1000"],
      ["inHg", "inch_of_mercury inch_Hg in_Hg inch_mercury", "25.4 mmHg"],
      ["ftHg", "foot_of_mercury foot_Hg ft_Hg", "12 inHg"],
      ["cmHg_0C", "centimeter_Hg_0C", "1333.22 Pa"],
      ["mmHg_0C", "millimeter_Hg_0C", "cmHg_0C / 10"],
      ["inHg_32F", "inch_Hg_32F", "3386.38 Pa"],
      ["inHg_60F", "inch_Hg_60F", "13556.8 kg g_n in / m^3"],
      ["mmH2O mmWC mmWG mmAq", "millimeter_of_water millimeter_H2O mm_H2O mm_water mm_WC mm_WG", "kg g_n mm / L"],
      ["cmH2O", "centimeter_of_water centimeter_H2O cm_H2O cm_water", "10 mmH2O"],
      ["mH2O mWC", "meter_of_water meter_H2O m_H2O m_water", "1000 mmH2O"],
      ["inH2O inWC inWG inAq iwc", "inch_of_water inch_H2O in_H2O inch_water in_water in_WC in_WG", "25.4 mmH2O"],
      ["ftH2O", "foot_of_water foot_H2O ft_H2O foot_water ft_water", "12 inH2O"],
      ["cmH2O_4C", "centimeter_H2O_4C", "0.999972 cmH2O"],
      ["inH2O_4C inH2O_39F", "inch_H2O_39F inch_H2O_4C", "0.999972 inH2O"],
      ["ftH2O_4C ftH2O_39F", "foot_H2O_39F foot_H2O_4C", "12 inH2O_4C"],
      ["inH2O_60F", "inch_H2O_60F", "0.999001 inH2O"],
      ["P", "poise", "0.1 Pa s", { prefixes: ["µ", "m", "c"] }],
      ["St", "stokes", "cm^2 / s", { prefixes: ["m", "c"] }],
      ["", "rhe", "1 / P"],
      ["perm_0C perm", "perm_0C", "5.72135e-11 kg / Pa s m^2"],
      ["", "perm_23C", "5.74525e-11 kg / Pa s m^2"],
      ["", "perm_inch_0C perm_inch", "perm_0C in"],
      ["", "perm_inch_23C", "perm_23C in"],
    ],
  },
  {
    source: PINT,
    rows: [
      ["tf", "tonne_force metric_ton_force force_metric_ton force_t t_force", "t g_n"],
      ["", "long_ton_force force_long_ton UK_ton_force UK_force_ton", "long_ton g_n"],
      ["Ba", "barye barie barad", "dyn / cm^2"],
      ["", "reyn", "psi s", { prefixes: ["µ"] }],
    ],
  },
  {
    source: CUSTOM,
    rows: [
      ["sn", "sthene", "kN"],
      ["pz", "pieze", "kPa"],
      ["ksf", "kip_per_square_foot", "kip / ft^2", SHORTHAND],
      ["Msi", "million_psi", "1e6 psi"],
      ["plf", "pound_per_linear_foot", "lbf / ft", SHORTHAND],
      ["klf", "kip_per_linear_foot", "kip / ft", SHORTHAND],
      ...gaugeAndAbsolute("psi", "psi"),
      ...gaugeAndAbsolute("bar", "bar"),
      ...gaugeAndAbsolute("mbar", "millibar"),
      ...gaugeAndAbsolute("Pa", "pascal"),
      ...gaugeAndAbsolute("kPa", "kilopascal"),
      ...gaugeAndAbsolute("MPa", "megapascal"),
    ],
  },
];
