import { CODATA_2022, CUSTOM, PINT, type Section } from "./row";

export const CHEMISTRY: readonly Section[] = [
  {
    source: CODATA_2022,
    rows: [
      ["Da", "dalton", "1.66053906892e-27 kg", { prefixes: "all" }],
      ["u amu", "unified_atomic_mass_unit atomic_mass_unit atomic_mass_constant", "Da"],
    ],
  },
  {
    source: PINT,
    rows: [
      ["M", "molar", "mol / L", { prefixes: "small", isShorthand: true }],
      ["U", "enzyme_unit enzymeunit", "µmol / min", { prefixes: ["µ", "m", "k"] }],
      ["molecule molec", "molecule particle", "mol / 6.02214076e23"],
      ["eu", "entropy_unit", "cal / K mol"],
      ["slpm slm", "standard_liter_per_minute", "atm L / min"],
    ],
  },
  {
    source: CUSTOM,
    rows: [
      ["", "molal", "mol / kg", { isShorthand: true }],
      ["lbmol", "pound_mole lb_mol lb_mole lbmole", "lb mol / g"],
      ["gmol", "gram_mole gmole", "mol"],
      ["kgmol", "kilogram_mole kgmole", "kmol"],
      ["sccm", "standard_cubic_centimeter_per_minute", "slpm / 1000"],
    ],
  },
];
