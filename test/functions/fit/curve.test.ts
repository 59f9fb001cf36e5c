// The fits of measured data are SciPy's (least_squares, with complex-step derivatives).
import { call, near, notFound, refusal, testFormulas } from "../../support/formula";
import { column, estimates, names, units, values } from "./table";

const ranges = {
  ts: ["t (s)", 0, 1, 2, 3, 4, 5],
  us: ["U (V)", 9.1, 5.4, 3.5, 2.4, 1.8, 1.4],
  xs: [1, 2, 3, 4],
  ys: [3, 5, 7, 9],
};
const rows = (...estimated: number[][]) => near(estimated, 1e-7);
const DECAY = rows([8.038583092, 0.073529238], [1.667004958, 0.040886852], [1.044688801, 0.065527041]);

describe("a model is fitted", () => {
  testFormulas(
    [
      [estimates('FIT.CURVE(ts,us,"U0*exp(-t/tau) + c")', 3), DECAY],
      [estimates('FIT.CURVE(ts,us,"U0*e^(-x/tau) + c","U0 = 1; tau = 1; c = 0")', 3), DECAY],
      [estimates('FIT.CURVE(ts,us,"U = U0*exp(-t/τ) + c")', 3), DECAY],
      [estimates('FIT.CURVE(ts,us," Decay ")', 3), DECAY],
      [
        estimates('FIT.CURVE({1;2;4;8;16},{3.2;5.1;6.6;8.1;8.8},"Vmax*x/(Km + x)")'),
        rows([9.995156694, 0.16280592], [2.009638035, 0.11018443]),
      ],
      [
        estimates('FIT.CURVE(ts,us,"decay",,"100 mV")', 3),
        rows([8.038583092, 0.14220456], [1.667004958, 0.079074623], [1.044688801, 0.12672842]),
      ],
      [
        estimates('FIT.CURVE(ts,us,"decay",,0.1,"xError","50 ms")', 3),
        rows([8.037755453, 0.233937], [1.699054829, 0.11751658], [1.008769308, 0.15350555]),
      ],
      ['=INDEX(FIT.CURVE({0;1},{2;6},"exponential"),3,3)', notFound("as many points")],
    ],
    { ranges },
  );
});

describe("the parameters", () => {
  testFormulas(
    [
      [names('FIT.CURVE(xs,ys,"slope*x + offset","offset = 0")'), column("offset", "slope")],
      [names('FIT.CURVE(xs,ys,"m*x + h")'), column("m", "h")],
      [units('FIT.CURVE(ts,us,"a*exp(-k*t) + c")', 3), column("V", "1/s", "V")],
      [units('FIT.CURVE(ts,us,"decay")', 3), column("V", "s", "V")],
      [
        '=INDEX(FIT.CURVE(ts,us,"a*exp(-t/tau) + c","tau = 900 ms"),2,0)',
        near([["tau", 1667.004958, 40.886852, "ms"]], 1e-7),
      ],
      [names('FIT.CURVE(ts,us,"decay","tau = 2")', 3), column("a", "tau", "c")],
    ],
    { ranges },
  );
});

describe("the start may be a range", () => {
  testFormulas(
    [
      [estimates('FIT.CURVE(ts,us,"a*exp(-t/tau) + c",{"a = 8";"tau = 2"})', 3), DECAY],
      [estimates('FIT.CURVE(ts,us,"a*exp(-t/tau) + c",FIT.CURVE(ts,us,"decay"))', 3), DECAY],
      [estimates('FIT.CURVE(ts,us,"a*exp(-t/tau) + c",{"a",8,"V";"tau",2,"s"})', 3), DECAY],
    ],
    { ranges },
  );
});

describe("the start chooses among minima", () => {
  const peaks = { xs: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10], ys: [0, 0.5, 1, 0.5, 0, 0, 0, 1, 2, 1, 0] };
  const centre = (start: string) => `=INDEX(FIT.CURVE(xs,ys,"a*exp(-(x - m)^2)"${start}),${start ? 2 : 3},2)`;
  testFormulas(
    [
      [centre(""), near(8, 1e-6)],
      [centre(',"m = 2.3"'), near(2, 1e-6)],
      [centre(',"m = 900"'), near(8, 1e-6)],
    ],
    { ranges: peaks },
  );
});

describe("more columns", () => {
  testFormulas(
    [
      [values('FIT.CURVE({1,0;2,1;3,0;4,2},{2;7;6;14},"a*x1 + b*x2")'), near(column(2, 3))],
      [units('FIT.CURVE({"t (s)","F (N)";1,0;2,1;3,0;4,2},{"s (m)";2;7;6;14},"a*t + b*F")'), column("m/s", "m/N")],
      [values('FIT.CURVE({1;2;_;3;4},{2;7;0;6;14},"a*x + b*z",,,"z",{0;1;5;0;2})'), near(column(2, 3))],
      [values('FIT.CURVE(xs,{2;7;99;17},"a*x + b*z",,,"z",{0;1;_;3})'), near(column(2, 3))],
      ['=FIT.CURVE(xs,ys,"a*x + b*z",,,"z",{1;2})', refusal("z has 2 cells", "y has 4")],
    ],
    { ranges },
  );
});

describe("the user's own names", () => {
  testFormulas(
    [
      ['=TAKE(FIT.CURVE(xs,ys,"a*x + c"),-1)', [["c", 1, "fixed", ""]]],
      ['=TAKE(FIT.CURVE(ts,us,"a*exp(-t/tau) + U1",,,"U1 = 900 mV"),-1)', [["U1", 900, "fixed", "mV"]]],
      [values('FIT.CURVE(xs,ys,"d*x + e")'), near(column(2, 1))],
      [names('FIT.CURVE(xs,ys,"a*x + c","c = 5")'), column("c", "a")],
      [estimates('FIT.CURVE(ts,us,"decay")', 3), DECAY],
    ],
    { ranges, constants: ["c = 1"] },
  );
});

describe("it refuses, with the cause", () => {
  const manyTerms = Array.from({ length: 51 }, (_, k) => `p${k}*sin(${k + 1}*x)`).join(" + ");
  testFormulas(
    [
      ['=FIT.CURVE({1;2},{3;1},"decay")', refusal("3 points", "have 2")],
      ['=FIT.CURVE(xs,ys,"x^2")', refusal("no parameter")],
      ["=FIT.CURVE(xs,ys,_)", refusal("model", "empty")],
      ['=FIT.CURVE(xs,ys,"gausian")', refusal('"gaussian"')],
      ['=FIT.CURVE(xs,ys,"linear")', refusal("exponential", "FIT.POLY")],
      ['=FIT.CURVE(xs,ys,"a*t + b")', refusal("does not use x", "header")],
      ['=FIT.CURVE(xs,ys,"y = mx + c")', refusal("mx was taken for one parameter", "m*x")],
      ['=FIT.CURVE({45000;45010;45020;45030;45040},{9;5;3;2;1.5},"decay")', refusal("(x - 45000)")],
      ['=FIT.CURVE({2;1;-1},{4;1;1},"power")', refusal("row 3", "negative")],
      ['=FIT.CURVE(xs,ys,"a*b*x + c")', refusal("cannot tell a and b apart")],
      ['=FIT.CURVE(xs,ys,"a*exp(b*x + c)")', refusal("cannot tell a and c apart")],
      ['=FIT.CURVE(xs,ys,"decay")', refusal("did not converge")],
      ['=FIT.CURVE(xs,{2;2;2;2},"decay")', refusal("did not converge")],
      ['=FIT.CURVE({"x";2;1;0},{"y";3;2;1},"a*ln(x) + b")', refusal("row 4")],
      ['=FIT.CURVE(xs,ys,"a*x","k = 1")', refusal("k", "does not use")],
      ['=FIT.CURVE(xs,ys,"decay","k = 1")', refusal("k", "a, tau and c")],
      ['=FIT.CURVE(xs,ys,"a*x",2)', refusal("start", '"a = 1')],
      ['=FIT.CURVE(xs,{3;"five";7;9},"a*x")', refusal("row 2")],
      ['=FIT.CURVE({0;1;2},{0;1;4},"a*x^2",,,"xError",0.1)', refusal("yError")],
      ['=FIT.CURVE({"T (°C)";10;30;50},{1;3;7},"A*exp(-B/T)")', refusal("kelvin")],
      [`=FIT.CURVE(xs,ys,"${manyTerms}")`, refusal("51 parameters", "50")],
    ],
    { ranges },
  );
});

test("a long fit stops when Excel cancels it", async () => {
  const x = Array.from({ length: 5000 }, (_, i) => i);
  const controller = new AbortController();
  const model = "a*sin(b*x + c) + d*sin(f*x + g) + h*sin(j*x + k)";
  const result = call("FIT.CURVE", [x, x.map((i) => Math.sin(i * i)), model], { signal: controller.signal });
  controller.abort();
  expect(await result).toEqual([[refusal("cancelled")]]);
});
