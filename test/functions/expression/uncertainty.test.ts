import { near, notFound, refusal, testFormulas } from "../../support/formula";
import { testExpressions } from "./expressions";

describe("each way to write an uncertainty", () => {
  testExpressions(
    [
      ["3.0 ± 0.2 m", "0.2 m"],
      ["(3.0 +/- 0.2) km", 200, "m"],
      ["3 m ± 5 mm", "0.005 m"],
      ["3.141(25) s", "0.025 s"],
      ["6.674(15)e-11", 1.5e-13],
      ["(1.60 ± 0.02)e-19 C", "2e-21 C"],
      ["-40 V ± 5 %", "2 V"],
      ["(40 ± 5) %", 5, "%"],
      ["x ± 5 %", 1, "", "x = 20"],
      ["20 ± 0.5 °C", "0.5 Δ°C"],
      ["(10 ± 1) dBm", Math.LN10, "mW"],
      ["2.0(3)*x", refusal("2.0*(3)"), "", "x = 1"],
      ["2*x ± 1", refusal("brackets"), "", "x = 1"],
      ["3 m ± 1 s", refusal("time", "length")],
      ["3 ± (-1)", refusal("negative")],
    ],
    {},
    "UNIT.UNCERTAINTY",
  );
});

describe("propagation keeps correlations", () => {
  const given = "a = 3 ± 0.3; b = 4 ± 0.4";
  testExpressions(
    [
      ["a + b", 0.5, "", given],
      ["a - a", 0, "", given],
      ["c = a*b; c/b", 0.3, "", given],
      ["f(x) = x*(2 ± 0.1); f(1) - f(1)", 0],
      ["a + b", 0.7, "", `${given}; corr(a, b) = 1`],
      ["corr(a, b) = -1; a + b", 0.1, "", given],
      ["if(a > b, sqrt(a - b), a)", 0.3, "", given],
      ["_me/_electron_mass", 0],
      ["_G/(6.6743e-11 m^3/(kg s^2))", 1.5e-15 / 6.6743e-11],
      ["a + b", refusal("-1 to 1"), "", `${given}; corr(a, b) = 2`],
      ["a + b", refusal('"z"'), "", `${given}; corr(a, z) = 0.5`],
      [
        "a + b + c",
        refusal("contradict"),
        "",
        `${given}; c = 1 ± 1; corr(a,b) = 0.9; corr(a,c) = 0.9; corr(b,c) = -0.9`,
      ],
      ["sqrt(x)", refusal("first-order"), "", "x = 0 ± 1"],
    ],
    {},
    "UNIT.UNCERTAINTY",
  );
});

describe("a text result shows ± only where the user gave one", () => {
  testExpressions([
    ["2*(3 ± 0.1) m", "(6 ± 0.2) m"],
    ["(20 ± 0.5) °C to °F", "(68 ± 0.9) °F"],
    ["_G", "6.6743e-11 m³/(kg·s²)"],
  ]);
});

describe("UNIT.BUDGET", () => {
  testFormulas([
    [
      '=UNIT.BUDGET("U*I","W","U = 10 V ± 3 %; I = 2000 ± 80 mA")',
      near([
        ["Input", "Value", "Uncertainty", "Contribution (W)", "Share of variance"],
        ["I", "2000 mA", "80 mA", 0.8, 0.64],
        ["U", "10 V", "0.3 V", 0.6, 0.36],
      ]),
    ],
    [
      '=UNIT.BUDGET("a + (1 ± 0.3) m",,"a","2 ± 0.4 m")',
      near([
        ["Input", "Value", "Uncertainty", "Contribution", "Share of variance"],
        ["a", "2 m", "0.4 m", "0.4 m", 0.64],
        ["(1 ± 0.3) m", "1 m", "0.3 m", "0.3 m", 0.36],
      ]),
    ],
    ['=INDEX(UNIT.BUDGET("a + b",,"a = 1 ± 3; b = 1 ± 1; corr(a, b) = 1"),2,5)', 0.75],
    ['=UNIT.BUDGET("2 m")', notFound("±")],
    ['=UNIT.BUDGET("x",,"x",{1;2})', refusal("2 values")],
  ]);
});

describe("what a ± takes in, and the unit of an uncertainty", () => {
  testFormulas([
    ['=UNIT.EVAL("1/2 ± 0.01 in")', "(0.5 ± 0.01) in"],
    ['=UNIT.UNCERTAINTY("4700 ± 0.1k")', 100],
    ['=UNIT.UNCERTAINTY("4.7 ± 0.1k")', refusal("4.7k ± 0.1k")],
    ['=UNIT.UNCERTAINTY("(1.5 ± 1.2e-7) m","nm")', near(120)],
    ['=UNIT.CONVERT("3.0 ± 0.2 × 10^8 m/s","km/s")', refusal("one number or both")],
    ['=UNIT.UNCERTAINTY("10 ± 1 dBm","dB")', 1],
    ['=UNIT.UNCERTAINTY("T","Δ°F","T",{"10 ± 1 °C";"20 ± 2 °C"})', near([[1.8], [3.6]])],
    ['=INDEX(UNIT.BUDGET("T","Δ°F","T = 10 ± 1 °C"),2,4)', near(1.8)],
  ]);
});
