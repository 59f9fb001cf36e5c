import { CUSTOM, NIST_811, PINT, type Section, type Traits } from "./row";

const SHORTHAND: Traits = { isShorthand: true };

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
      ["psf", "pound_force_per_square_foot", "lbf / ft^2", SHORTHAND],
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
    ],
  },
];
