import { CUSTOM, NIST_811, PINT, type Section, type Traits } from "./row";

const SMALL: Traits = { prefixes: ["p", "n", "µ", "m", "k", "M"] };

export const LIGHT_AND_RADIATION: readonly Section[] = [
  {
    source: NIST_811,
    rows: [
      ["fc", "footcandle foot_candle ft_candle", "lm / ft^2"],
      ["ph", "phot", "lm / cm^2"],
      ["sb", "stilb", "cd / cm^2"],
      ["", "lambert", "cd / pi cm^2"],
      ["ftL", "footlambert foot_lambert", "cd / pi ft^2"],
      ["Ci", "curie", "3.7e10 Bq", { prefixes: "all" }],
      ["rad_dose", "rad_dose", "0.01 Gy", SMALL],
      ["rem", "rem", "0.01 Sv", SMALL],
      ["R", "roentgen röntgen", "2.58e-4 C / kg", { prefixes: ["µ", "m"] }],
    ],
  },
  {
    source: PINT,
    rows: [
      ["nit", "nit", "cd / m^2"],
      ["Rd", "rutherford", "MBq"],
      ["cps", "count_per_second", "1 / s", { prefixes: ["k", "M"] }],
    ],
  },
  {
    source: CUSTOM,
    rows: [
      ["asb", "apostilb", "cd / pi m^2"],
      ["cpm", "count_per_minute", "1 / min"],
      ["dpm", "disintegration_per_minute", "Bq / 60"],
      ["Jy", "jansky", "1e-26 W / m^2 Hz", { prefixes: "all", marks: [] }],
    ],
  },
];
