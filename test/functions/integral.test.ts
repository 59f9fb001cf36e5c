import fc from "fast-check";
import { call, near, refusal, testFormulas } from "../support/formula";

describe("the trapezoid rule", () => {
  testFormulas([
    ["=TRAPINT({0;2;3},{1;5;1})", 9],
    ["=TRAPINT({0,2,3},{1,5,1})", 9],
    ["=TRAPINT({0,2,3},{1;5;1})", 9],
    ["=TRAPINT({0,1;2,5;3,1})", 9],
    ["=TRAPINT({3;2;0},{1;5;1})", -9],
    ["=TRAPINT({0;2;2;3},{1;1;4;4})", 6],
    ["=TRAPINT({0;1;_;3},{2;_;7;4})", 9],
    ["=TRAPINT({0;1;1;2;2;3},{1e17;1e17;1;1;-1e17;-1e17})", 1],
  ]);
});

describe("the unit of an integral", () => {
  testFormulas([
    ['=TRAPINT({"t (s)";0;4},{"F (N)";1;2})', "6 N·s"],
    ['=TRAPINT({"t (s)";0;4},{"I (A)";1;2})', "6 C"],
    ['=TRAPINT({"t (h)";0;2},{"v (km/h)";50;50})', "100 km"],
    ['=TRAPINT({"t (min)";0;90},{"P (kW)";2;2},"kWh")', 3],
    ['=TRAPINT({"0 h";"30 min"},{"2 A";"2000 mA"},"mAh")', 1000],
    ['=TRAPINT({"t (s)";0;10},{"f (Hz)";5;5})', 50],
    ['=TRAPINT({"t (s)";0;10},{"f (Hz)";5;5},"rev")', 50],
    ['=TRAPINT({0;10},{"share (%)";50;50})', 5],
    ['=TRAPINT({"t (min)";0;2},{"N (rpm)";100;200})', "300 rev"],
    ['=TRAPINT({"angle (rev)";0;1},{"M (N*m)";1;1},"J")', near(2 * Math.PI)],
    ['=TRAPINT({"angle (°)";0;180},{"M (N*m)";1;1},"J")', near(Math.PI)],
    ['=TRAPINT({"T (°C)";20;30},{"c (J/K)";4;4},"J")', 40],
    ['=TRAPINT({"T (°F)";32;50},{"c (J/K)";4;4},"J")', 40],
    ['=TRAPINT({"t (s)";0;1},{"v (m/s)";1;1},"N")', refusal("length", "force")],
    ['=TRAPINT({0;1},{1;1},"m")', refusal("no unit", "header")],
    ['=TRAPINT({"t (s)";0;1},{"P (dBm)";0;0})', refusal("levels", "mW")],
  ]);
});

describe("an integral of readings stays on their scale", () => {
  testFormulas([
    ['=TRAPINT({"t (d)";0;2},{"T (°C)";10;20})', "30 °C·d"],
    ['=TRAPINT({"t (d)";0;2},{"T (°C)";10;20},"°C*h")', 720],
    ['=TRAPINT({"t (d)";0;2},{"T (°C)";10;20},"K*d")', refusal("°C·d", "convert")],
    ['=TRAPINT({"t (d)";0;2},{"T (°C)";10;20},"°F*d")', refusal("scale")],
    ['=TRAPINT({"t (d)";0;2},{"T (K)";300;300},"°C*d")', refusal("scale")],
    ['=TRAPINT({"t (d)";0;2},{"dT (Δ°C)";10;20},"K*d")', 30],
    ['=TRAPINT({"V (L)";0;1},{"p (barg)";1;1},"J")', refusal("barg", "convert")],
    ['=TRAPINT.PATH({"V (L)";1;2;2;1},{"p (barg)";2;2;0;2},"J")', 100],
  ]);
});

describe("the error of an integral", () => {
  testFormulas([
    ["=TRAPINT({0;2;4},{1;1;1},,,0.5)", near([[4, 0.5 * Math.sqrt(6)]])],
    ["=TRAPINT({0;2;4},{1;1;1},,,0.5,TRUE)", [[4, 2]]],
    ["=TRAPINT({0;2;4},{3;3;3},,0.1)", near([[12, 0.3 * Math.SQRT2]])],
    ['=TRAPINT({0;2},{10;30},,,"10 %",TRUE)', [[40, 4]]],
    ['=TRAPINT({0;2},{"1 ± 0.3";"1 ± 0.4"})', near([[2, 0.5]])],
    ['=TRAPINT({"t (s)";0;2},{"v (m/s)";1;1},,,"5 cm/s",TRUE)', [["2 m", "0.1 m"]]],
    ['=TRAPINT({"t (s)";0;2},{"v (m/s)";1;1},"cm",,0.05,TRUE)', [[200, 10]]],
    ['=TRAPINT({0;2},{"V (mV)";9;9},"mV",,{"σ(V)";1;1},TRUE)', [[18, 2]]],
    ['=TRAPINT({0;2},{"V (mV)";9;9},"mV",,{"σ (V)";1;1},TRUE)', [[18, 2000]]],
    ["=TRAPINT({0;2},{1e-200;1e-200},,,1e-201)", near([[2e-200, Math.SQRT2 * 1e-201]])],
  ]);
});

describe("the running integral", () => {
  testFormulas([
    ["=TRAPINT.CUMULATIVE({0;2;3},{1;5;1})", [[0], [6], [9]]],
    ["=TRAPINT.CUMULATIVE({0,2,3},{1,5,1})", [[0, 6, 9]]],
    ["=TRAPINT.CUMULATIVE({0;1;2},{1;_;1})", [[0], [""], [2]]],
    ['=TRAPINT.CUMULATIVE({"t (s)","v (m/s)";0,1;2,3})', [["∫v dt (m)"], [0], [4]]],
    ['=TRAPINT.CUMULATIVE({"0 s";"2 s"},{"1 m/s";"3 m/s"})', [["0 m"], ["4 m"]]],
    ['=INDEX(TRAPINT.CUMULATIVE({"t (s)","v (m/s)";0,1;2,3},,"km",,0.1),1)', [["∫v dt (km)", "± ∫v dt (km)"]]],
  ]);
});

describe("the integral along a path", () => {
  testFormulas([
    ["=TRAPINT.PATH({0;0;2;2;0},{0;3;3;0;0})", 6],
    ["=TRAPINT.PATH({0;2;2;0;0},{0;0;3;3;0})", -6],
  ]);
});

describe("data that cannot be integrated", () => {
  testFormulas([
    ['=TRAPINT({"t";0;2;2;1},{"y";1;1;1;1})', refusal("row 5", "from 2 to 1", "TRAPINT.PATH")],
    ['=TRAPINT({0;1;2},{1;1;"oops"})', refusal("row 3")],
    ["=TRAPINT({0;1},{1;_})", refusal("2 points", "1 point")],
    ["=TRAPINT({0;1e300},{1e300;1e300})", refusal("too large")],
  ]);
});

describe("long columns", () => {
  const column = (header: string, length: number, at: (i: number) => unknown) => [
    header,
    ...Array.from({ length }, (_, i) => at(i)),
  ];

  it.each([2049, 4095, 4096, 20_000])("of %i rows give the last value of the running integral", async (length) => {
    const args = [column("t (s)", length, Math.sqrt), column("v (m/s)", length, Math.sin), "km"];
    expect(await call("TRAPINT", args)).toEqual((await call("TRAPINT.CUMULATIVE", args)).slice(-1));
  });

  it.each<[string, (i: number) => unknown, unknown]>([
    ["keep their unit", (i) => i, "4999 m"],
    ["skip a blank", (i) => (i === 4000 ? null : i), "4999 m"],
    ["read a quantity", (i) => (i === 4999 ? "100 min" : i), "6000 m"],
    ["refuse a turn", (i) => (i === 4000 ? 0 : i), refusal("row 4002")],
    ["refuse a turn between two blocks", (i) => -Math.abs(i - 2047), refusal("row 2050")],
  ])("%s", async (_, time, expected) => {
    expect(await call("TRAPINT", [column("t (s)", 5000, time), column("v (m/s)", 5000, () => 1)])).toEqual([
      [expected],
    ]);
  });
});

const points = fc.array(fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1, max: 999 })), {
  minLength: 3,
  maxLength: 8,
});
const rising = (steps: number[]) => steps.map((_, i) => steps.slice(0, i + 1).reduce((a, b) => a + b));

describe.each([
  ["TRAPINT.CUMULATIVE", "m"],
  ["DATA.DERIVE", "m/s^2"],
])("%s", (name, unit) => {
  it("gives the same result whatever units the columns come in", () =>
    fc.assert(
      fc.asyncProperty(points, async (pairs) => {
        const [t, v] = [rising(pairs.map(([step]) => step)), pairs.map(([, value]) => value)];
        const si = await call(name, [["t (s)", ...t], ["v (m/s)", ...v], unit, "0.1 s", "2 %"]);
        const minutes = ["t (min)", ...t.map((value) => value / 60)];
        const other = await call(name, [
          minutes,
          ["v (km/h)", ...v.map((value) => value * 3.6)],
          unit,
          "100 ms",
          "2 %",
        ]);
        expect(other).toEqual(near(si, 1e-9, 1e-9));
      }),
      { seed: 4, numRuns: 25 },
    ));

  it("gives the errors that nudging each coordinate gives", () =>
    fc.assert(
      fc.asyncProperty(points, async (pairs) => {
        const columns = [rising(pairs.map(([step]) => step)), pairs.map(([, value]) => value)];
        const errors = [0.3, 2];
        const variances = pairs.map(() => 0);
        for (const [axis, column] of columns.entries()) {
          for (const point of column.keys()) {
            const nudged = (by: number) =>
              columns.map((c, a) => c.map((x, i) => (a === axis && i === point ? x + by : x)));
            const [up, down] = [await call(name, nudged(1e-4)), await call(name, nudged(-1e-4))];
            up.forEach(([value], i) => (variances[i] += (((+value - +down[i][0]) / 2e-4) * errors[axis]) ** 2));
          }
        }
        const result = await call(name, [...columns, undefined, ...errors]);
        expect(result.map(([, error]) => [error])).toEqual(
          near(
            variances.map((variance) => [Math.sqrt(variance)]),
            1e-5,
          ),
        );
      }),
      { seed: 4, numRuns: 10 },
    ));
});
