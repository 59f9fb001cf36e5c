import { refusal, testFormulas } from "../../support/formula";

const column = (...lines: string[]) => lines.map((line) => [line]);

describe("UNIT.EXPLAIN", () => {
  testFormulas(
    [
      [
        '=UNIT.EXPLAIN("E = m*v^2/2","kJ",3,"v = 12.345 m/s")',
        column(
          "E = m·v²/2 = 91.4 kJ",
          "E = (1200 kg)·(12.3 m/s)²/2 = 91.4 kJ",
          "m = 1200 kg — the car",
          "v = 12.3 m/s",
        ),
      ],
      [
        '=UNIT.EXPLAIN("sqrt(a - (b - omega0^-2))",,,"a = 5; b = -3; omega0 = 1")',
        column("√(a - (b - ω₀⁻²)) = 3", "√(5 - (-3 - 1⁻²)) = 3", "a = 5", "b = -3", "ω₀ = 1"),
      ],
      [
        '=UNIT.EXPLAIN("weight(m)")',
        column(
          "weight(m) = 11770 N",
          "weight(1200 kg) = 11770 N",
          "m = 1200 kg — the car",
          "weight(x) = x·_g",
          "_g = 9.807 m/s² — standard acceleration of gravity",
        ),
      ],
      ['=INDEX(UNIT.EXPLAIN("x/(2*y)",,,{"x (m)","y (s)";3,4}),2,1)', "(3 m)/(2·(4 s)) = 0.375 m/s"],
      ['=INDEX(UNIT.EXPLAIN("2*x",,,"x = 1.23456 ± 0.01234 m"),1,1)', "2·x = (2.469 ± 0.025) m"],
      ['=INDEX(UNIT.EXPLAIN("5 ft 11 in to cm"),1,1)', "5 ft 11 in → cm = 180.3 cm"],
      ['=UNIT.EXPLAIN("m",,0)', refusal("digits", "1 to 15")],
      ['=UNIT.EXPLAIN("m + 1 s")', refusal("mass", "time")],
      ["=UNIT.EXPLAIN(_)", ""],
    ],
    { constants: ["m = 1200 kg # the car", "weight(x) = x*_g"] },
  );
});
