// The errors and weighted fits are SciPy's (least_squares, with complex-step derivatives).
import { call, near, notFound, refusal, testFormulas } from "../../support/formula";
import { column, estimates, units, values } from "./table";

const ranges = {
  xs: [1, 2, 3, 4, 5],
  ys: [3.1, 4.8, 7.3, 8.9, 11.4],
  squares: [1.2, 3.9, 9.3, 15.8, 25.4],
};

const unitsFor = (x: string, y: string) => units(`FIT.POLY({"${x}";1;2;3;4},{"${y}";1;3;4;8},2)`, 3);
const pairs = (...rows: number[][]) => near(rows, 1e-7);

describe("the fit table", () => {
  testFormulas(
    [
      [
        "=FIT.POLY(xs,ys,1)",
        near(
          [
            ["Parameter", "Value", "Standard error", "Unit"],
            ["a0", 0.89, 0.27814864, ""],
            ["a1", 2.07, 0.083864971, ""],
            ["R²", 0.99509986, "", ""],
            ["χ²", 0.211, "", ""],
            ["dof", 3, "", ""],
          ],
          1e-7,
        ),
      ],
      [estimates("FIT.POLY({2;4;9},{1;2;6},0)", 1), near([[3, Math.sqrt(7 / 3)]])],
      ["=INDEX(FIT.POLY({1;2},{5;7},1),2,3)", notFound("as many points as parameters")],
      ["=INDEX(FIT.POLY(xs,{4;4;4;4;4},1),4,2)", notFound("Every y is the same")],
    ],
    { ranges },
  );
});

describe("exact data give exact coefficients", () => {
  testFormulas([
    [values("FIT.POLY({1;2;3;4},{1;4;9;16},2)", 3), column(0, 0, 1)],
    ["=INDEX(FIT.POLY({1;2;3},{0.1;0.2;0.3},1),2,2)", 0],
    [values("FIT.POLY({2020;2021;2022;2023},{0;1;4;9},2)", 3), column(4080400, -4040, 1)],
    [values("FIT.POLY({1e-20;2e-20;3e-20},{3;5;7},1)"), near(column(1, 2e20), 1e-14)],
  ]);
});

describe("the data may be", () => {
  const line = near(column(1, 2));
  testFormulas([
    [values("FIT.POLY({1,2,3},{3,5,7},1)"), line],
    [values("FIT.POLY({1,3;2,5;3,7},,1)"), line],
    [values("FIT.POLY({3;_;1;2;9},{7;0;3;5;_},1)"), line],
    [values('FIT.POLY({"1 m";"200 cm";"3 m"},{3;5;7},1)'), line],
  ]);
});

describe("coefficients have units", () => {
  testFormulas([
    [unitsFor("t (ms)", "s (cm)"), column("cm", "cm/ms", "cm/ms²")],
    [unitsFor("I (A)", "U (V)"), column("V", "Ω", "V/A²")],
    [unitsFor("I (mA)", "U (V)"), column("V", "V/mA", "V/mA²")],
    [unitsFor("t (s)", "n"), column("", "1/s", "1/s²")],
    [unitsFor("t (min)", "T (°C)"), column("°C", "°C/min", "°C/min²")],
    [unitsFor("n", "T (°C)"), column("°C", "Δ°C", "Δ°C")],
  ]);
});

describe("errors in y weight the points and set the standard errors", () => {
  const even = pairs([0.89, 0.20976177], [2.07, 0.063245553]);
  testFormulas(
    [
      [estimates("FIT.POLY(xs,ys,1,0.2)"), even],
      [estimates('FIT.POLY(xs,{"U (V)";3.1;4.8;7.3;8.9;11.4},1,"200 mV")'), even],
      [estimates('FIT.POLY(xs,{"3.1 ± 0.2";"4.8 ± 0.2";"7.3 ± 0.2";"8.9 ± 0.2";"11.4 ± 0.2"},1)'), even],
      [
        estimates("FIT.POLY(xs,ys,1,{0.1;0.1;0.2;0.4;0.4})"),
        pairs([0.96406639, 0.14438308], [2.018340249, 0.071032691]),
      ],
      [estimates('FIT.POLY(xs,ys,1,"5 %")'), pairs([1.020441063, 0.21887091], [2.015937381, 0.10308696])],
      [
        values("FIT.POLY(xs,ys,1,{0.1;0.1;0.2;0.4;0.4})", 4),
        near(column(0.96406639, 2.018340249, 0.98989204, 8.2441909), 1e-7),
      ],
    ],
    { ranges },
  );
});

describe("errors in x count through the slope", () => {
  testFormulas(
    [
      [
        estimates("FIT.POLY(xs,ys,1,0.2,{0.05;0.1;0.1;0.3;0.3})"),
        pairs([0.9418374096, 0.29958394], [2.066249531, 0.12657893]),
      ],
      [estimates("FIT.POLY(xs,ys,1,,0.1)"), pairs([0.8594202899, 0.27939378], [2.080193237, 0.084277945])],
      [
        estimates("FIT.POLY(xs,squares,2,0.2,0.1)", 3),
        pairs([0.4888656982, 0.84659461], [-0.3708036728, 0.84462819], [1.067901521, 0.16129254]),
      ],
      [values("FIT.POLY(xs,ys,1,0.2,0)"), near(column(0.89, 2.07))],
    ],
    { ranges },
  );

  test("the line is the same whichever column is called x", async () => {
    const [x, xErrors] = [
      [1, 2, 3, 4, 5, 6],
      [2, 0.1, 0.1, 1.5, 0.3, 3],
    ];
    const [y, yErrors] = [
      [4, 1, 3.5, 2, 6, 1],
      [0.1, 2, 1, 0.2, 3, 0.1],
    ];
    const forward = await call("FIT.POLY", [x, y, 1, yErrors, xErrors]);
    const backward = await call("FIT.POLY", [y, x, 1, xErrors, yErrors]);
    expect([backward[2][1], backward[4][1]]).toEqual(near([1 / Number(forward[2][1]), forward[4][1]]));
  });
});

describe("it refuses, with the cause", () => {
  testFormulas(
    [
      ["=FIT.POLY({1;2},{1;2},2)", refusal("3 points", "have 2")],
      ["=FIT.POLY({1;1;2;2},{1;2;3;4},2)", refusal("3 different values of x", "2 values")],
      ["=FIT.POLY(xs,ys,21)", refusal("degree", "20")],
      ["=FIT.POLY(xs,ys,1.5)", refusal("degree", "whole number")],
      ["=FIT.POLY(xs,ys,_)", refusal("degree", "empty")],
      ['=FIT.POLY(xs,{1;2;"high";4;5},1)', refusal("row 3")],
      ["=FIT.POLY(xs,{1;2;3;#N/A;5},1)", refusal("row 4")],
      ["=FIT.POLY(xs,{1;2;3},1)", refusal("5 values", "3 values")],
      ['=FIT.POLY({"x";1;_;2;3},{"y";1;1;0;2},1,"5 %")', refusal("row 4", "infinite weight")],
      ["=FIT.POLY({1;2;3},{1e200;3e200;2e200},1)", refusal("another unit")],
      ["=FIT.POLY({1e-200;2e-200;3e-200},{1;4;8},2)", refusal("another unit")],
      ["=FIT.POLY({1;1.000000001;1.000000002;1.000000003;9},ys,4)", refusal("bunched", "Lower the degree")],
    ],
    { ranges },
  );
});
