import fc from "fast-check";
import { call, near, refusal, testFormulas } from "../support/formula";

describe("slopes", () => {
  testFormulas([
    ["=DATA.DERIVE({0;1;3;7},{0;1;9;49})", near([[0], [2], [6], [14]], 1e-14, 1e-14)],
    ["=DATA.DERIVE({7,3,1},{49,9,1})", near([[14, 6, 2]])],
    ["=DATA.DERIVE({1;3},{5;9})", [[2], [2]]],
    ["=DATA.DERIVE({0;1;2;3},{0;_;4;6})", [[2], [""], [2], [2]]],
    ['=DATA.DERIVE({"t (s)","Q (C)";0,0;2,6})', [["dQ/dt (A)"], [3], [3]]],
    ['=DATA.DERIVE({"Time (s)","Lift height (m)";0,0;2,6})', [["d(Lift height)/dTime (m/s)"], [3], [3]]],
    ['=DATA.DERIVE({"0 s";"2 s"},{"0 m";"6 m"})', [["3 m/s"], ["3 m/s"]]],
    ['=DATA.DERIVE({"0 s";"2 s"},{"32 °F";"50 °F"},"K/s")', [[5], [5]]],
    ['=DATA.DERIVE({"0 s";"2 s"},{"0°";"720°"},"rpm")', [[60], [60]]],
    ['=DATA.DERIVE({"0 s";"2 s"},{0;1},"rpm")', refusal("2π", "rev")],
    ['=DATA.DERIVE({"0 km";"2 km"},{"0 dBm";"-1 dBm"})', [["-0.5 dB/km"], ["-0.5 dB/km"]]],
    ["=INDEX(DATA.DERIVE({0;2},{0;6},,,1),1)", near([[3, Math.SQRT1_2]])],
    ["=DATA.DERIVE({0;1;1;2},{0;1;2;3})", refusal("row 2", "row 3", "no slope")],
    ["=DATA.DERIVE({0;2;1},{0;1;2})", refusal("row 3", "Sort")],
    ["=DATA.DERIVE(1,1)", refusal("2 points")],
  ]);

  it("converges at second order on uneven steps, ends included", async () => {
    const worstError = async (steps: number) => {
      const x = Array.from({ length: steps + 1 }, (_, i) => (i + 0.3 * (i % 2)) / steps);
      const slopes = await call("DATA.DERIVE", [x, x.map(Math.exp)]);
      return Math.max(...slopes.map(([slope], i) => Math.abs(+slope - Math.exp(x[i]))));
    };
    expect(Math.log2((await worstError(100)) / (await worstError(200)))).toBeCloseTo(2, 1);
  });
});

describe("block means", () => {
  testFormulas([
    ["=DATA.COMPRESS({1;3;5;7;9;11;16},3)", [[3], [8], [13.5]]],
    ["=DATA.COMPRESS({1,3,5,7},2)", [[2, 6]]],
    ["=DATA.COMPRESS({1;2},5)", [[1], [2]]],
    ["=DATA.COMPRESS({0;0.1;0.2;0.3;0.4},,0.1)", [[0], [0.1], [0.2], [0.3], [0.4]]],
    ["=DATA.COMPRESS({9;8;7;1},,2)", [[8.5], [7], [1]]],
    ["=DATA.COMPRESS({1,10;2,_;3,30},1)", [[2, 20]]],
    ["=DATA.COMPRESS({1,_,10;3,_,30},1)", [[2, "", 20]]],
    ['=DATA.COMPRESS({"1 km";"3000 m"},1)', "2 km"],
    ['=DATA.COMPRESS({"1.0 ± 0.3 m";"3.0 ± 0.4 m"},1)', "(2 ± 0.25) m"],
    [
      '=DATA.COMPRESS({"t","T";"s","°C";0,20;30,22;60,30},,"1 min")',
      [
        ["t (s)", "T (°C)"],
        [15, 21],
        [60, 30],
      ],
    ],
    ['=DATA.COMPRESS({"T (°C)";20;21;22},,"2 K")', [["T (°C)"], [20.5], [22]]],
    ["=DATA.COMPRESS({1;2})", refusal("points", "width")],
    ["=DATA.COMPRESS({1;2},1,1)", refusal("not both")],
    ["=DATA.COMPRESS({1;2},1.5)", refusal("whole number")],
    ["=DATA.COMPRESS({1;2},,0)", refusal("width", "above zero")],
    ["=DATA.COMPRESS({1;3;2},,1)", refusal("row 3", "Sort")],
    ['=DATA.COMPRESS({"t (s)";1;2},,"1 m")', refusal("width", "length", "time")],
    ['=DATA.COMPRESS({1;2},,"1 s")', refusal("no unit")],
    ['=DATA.COMPRESS({1;"lost";2},1)', refusal("row 2")],
    ["=DATA.COMPRESS({_;_},1)", refusal("no row")],
  ]);
});

describe("histograms", () => {
  const HEAD = ["from", "to", "count"];
  testFormulas([
    ["=DATA.HISTOGRAM({0;1;2;3;4},2)", [HEAD, [0, 2, 2], [2, 4, 3]]],
    ["=DATA.HISTOGRAM({0,1;3,_},1)", [HEAD, [0, 3, 3]]],
    ["=DATA.HISTOGRAM({10.1;10.2;10.3;10.4},3)", [HEAD, [10.1, 10.2, 1], [10.2, 10.3, 1], [10.3, 10.4, 2]]],
    ["=DATA.HISTOGRAM({-1;0;5;10;11},{0;5;10})", [HEAD, [0, 5, 1], [5, 10, 2]]],
    ["=DATA.HISTOGRAM({7;7},1)", [HEAD, [6.5, 7.5, 2]]],
    ["=DATA.HISTOGRAM({1;2;2;3})", [HEAD, [1, 2, 1], [2, 3, 2], [3, 4, 1]]],
    [
      '=DATA.HISTOGRAM({"d (mm)";4;12},{"0 cm","1 cm"})',
      [
        ["from (mm)", "to (mm)", "count"],
        [0, 10, 1],
      ],
    ],
    ['=INDEX(DATA.HISTOGRAM({"a (m)","b (cm)";1,300},1),2)', [[1, 3, 2]]],
    ['=DATA.HISTOGRAM({"t (s)","x (m)";1,2})', refusal("in s", "in m")],
    ["=DATA.HISTOGRAM({1;2},{0;5;5})", refusal("rise", "row 3")],
    ["=DATA.HISTOGRAM({1;2},0)", refusal("bins", "whole number")],
    ["=DATA.HISTOGRAM({1;2},2e6)", refusal("limit", "fewer bins")],
    ["=DATA.HISTOGRAM({1e300;-1.7e308})", refusal("too far")],
    ["=DATA.HISTOGRAM({_;_})", refusal("no values")],
  ]);

  it("counts every value once, between rising edges", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.double({ min: -1e300, max: 1e300, noNaN: true }), { minLength: 1, maxLength: 20 }),
        fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined }),
        async (values, bins) => {
          const rows = (await call("DATA.HISTOGRAM", [values, bins])).slice(1) as number[][];
          expect(rows.reduce((sum, [, , count]) => sum + count, 0)).toBe(values.length);
          expect(rows.filter(([from, to]) => !(from <= to))).toEqual([]);
        },
      ),
      { seed: 4, numRuns: 200 },
    ));
});

describe("linear systems", () => {
  testFormulas([
    ["=DATA.LINSOLVE({1,1;1,-1},{10;4})", [[7], [3]]],
    ["=DATA.LINSOLVE({1,1;1,-1},{10,4})", [[7, 3]]],
    [
      "=DATA.LINSOLVE({2,1;1,1},{1,0;0,1})",
      [
        [1, -1],
        [-1, 2],
      ],
    ],
    ["=DATA.LINSOLVE(4,2)", 0.5],
    ["=DATA.LINSOLVE({1e-30,1;1,1},{1;3})", [[2], [1]]],
    ["=DATA.LINSOLVE({1,1e12,0;0,1,1e12;0,0,1},{0;0;1})", [[1e24], [-1e12], [1]]],
    ["=DATA.LINSOLVE({0.1,0.7;0.3,0.2},{0.07;0.02})", near([[0], [0.1]])],
    ['=DATA.LINSOLVE({"30 Ω","-10 Ω";"-10 Ω","0.02 kΩ"},{"10 V";0})', [["0.4 A"], ["0.2 A"]]],
    ['=DATA.LINSOLVE({1,-1;"2 Ω","3 Ω"},{0;"10 V"})', [["2 A"], ["2 A"]]],
    ['=DATA.LINSOLVE({1,"1 s";1,"3 s"},{"5 m";"900 cm"})', [["3 m"], ["2 m/s"]]],
    ['=DATA.LINSOLVE("2 Ω","0 V")', "0 A"],
    ['=DATA.LINSOLVE({1,1;1,-1},{"F (kN)";10;4})', [["x (kN)"], [7], [3]]],
    ['=DATA.LINSOLVE({"1 Ω",1;"1 Ω","1 Ω"},{"1 V";"2 V"})', refusal("term 2 of equation 2", "voltage")],
    ['=DATA.LINSOLVE({1,1;1,-1},{"20 °C";"5 °C"})', refusal("Δ°C")],
    ["=DATA.LINSOLVE({1,2,3;4,5,6;7,8,9},{6;15;24})", refusal("singular")],
    ["=DATA.LINSOLVE({0.1,0.2,0.3;0.4,0.5,0.6;0.7,0.8,0.9},{1;0;0})", refusal("singular")],
    ["=DATA.LINSOLVE({1,_;0,1},{1;1})", refusal("row 1, column 2", "Enter 0")],
    ["=DATA.LINSOLVE({1,2,3;4,5,6},{1;1})", refusal("2 rows", "3 columns", "square")],
    ["=DATA.LINSOLVE({1,0;0,1},{1;2;3})", refusal("2 rows", "3 values")],
  ]);

  it("solves an ill-conditioned system of whole numbers exactly", async () => {
    const scaledHilbert = Array.from({ length: 9 }, (_, i) =>
      Array.from({ length: 9 }, (_, j) => 12252240 / (i + j + 1)),
    );
    const sums = scaledHilbert.map((row) => row.reduce((a, b) => a + b));
    expect(await call("DATA.LINSOLVE", [scaledHilbert, sums])).toEqual(sums.map(() => [1]));
  });

  it("finds a row that follows from the others, however the system is scaled", () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 2, max: 20 }), fc.integer({ min: 1, max: 1000 }), async (size, seed) => {
        const entry = (i: number, j: number) => Math.sin((seed + i * size + j) ** 2) * 10 ** ((seed * j) % 17);
        const rows = Array.from({ length: size - 1 }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));
        rows.push(rows[0].map((_, j) => rows.reduce((sum, row, i) => sum + row[j] / (i + 3), 0) * 1e-9));
        expect(await call("DATA.LINSOLVE", [rows, rows.map(([first]) => first)])).toEqual([[refusal("singular")]]);
      }),
      { seed: 4, numRuns: 50 },
    ));

  it("refuses more than 1,000 unknowns", async () => {
    const row = new Array(1001).fill(1);
    expect(await call("DATA.LINSOLVE", [row.map(() => row), row])).toEqual([[refusal("limit", "1,000")]]);
  });
});
