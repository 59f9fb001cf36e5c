import fc from "fast-check";
import { call, near } from "../../support/formula";

const { abs, cos, exp, PI, sin, sqrt } = Math;

/** A model, its parameters, the stretch of x, and the same curve in JavaScript. */
type Problem = [model: string, truth: number[], from: number, to: number, curve: (x: number, ...p: number[]) => number];

async function fitted([model, truth, from, to, curve]: Problem, rows = 41) {
  const x = Array.from({ length: rows }, (_, i) => from + ((to - from) * i) / (rows - 1));
  const table = await call("FIT.CURVE", [x, x.map((value) => curve(value, ...truth)), model]);
  return table.length === 1 ? table[0] : table.slice(1, 1 + truth.length).map((row) => row[1]);
}

const gaussian = (x: number, a: number, mu: number, sigma: number, c = 0) =>
  a * exp(-(((x - mu) / sigma) ** 2) / 2) + c;
const sine = (x: number, a: number, f: number, phi: number, c: number) => a * sin(2 * PI * f * x + phi) + c;

const TEXTBOOK: Problem[] = [
  ["A*exp(-E/(8.314*x))", [3e11, 85_000], 290, 350, (x, A, E) => A * exp(-E / (8.314 * x))],
  ["A*exp(-E/(1.38e-23*x))", [2e6, 9e-20], 290, 400, (x, A, E) => A * exp(-E / (1.38e-23 * x))],
  ["I0*(exp(x/(n*0.02585)) - 1)", [2e-12, 1.7], 0, 0.7, (x, I0, n) => I0 * (exp(x / (n * 0.02585)) - 1)],
  ["L/(1 + exp(-k*(x - x0)))", [9e6, 0.3, 2004], 1985, 2025, (x, L, k, x0) => L / (1 + exp(-k * (x - x0)))],
  ["V/(1 + (K/x)^n)", [80, 3e-7, 2.4], 0, 1e-6, (x, V, K, n) => V / (1 + (K / x) ** n)],
  [
    "A/(1 + ((x - f0)/w)^2) + c",
    [-4, 5.003e14, 2e10, 7],
    5e14,
    5.005e14,
    (x, A, f, w, c) => A / (1 + ((x - f) / w) ** 2) + c,
  ],
  [
    "a*exp(-x/t1) + b*exp(-x/t2)",
    [5, 2e-6, 3, 2e-5],
    0,
    4e-5,
    (x, a, t1, b, t2) => a * exp(-x / t1) + b * exp(-x / t2),
  ],
  ["a*exp(-g*x)*cos(w*x + p)", [0.02, 0.2, 4.7, 2], 0, 10, (x, a, g, w, p) => a * exp(-g * x) * cos(w * x + p)],
  ["a*cos(sqrt(k/0.25)*x)", [0.1, 30], 0, 3, (x, a, k) => a * cos(sqrt(k / 0.25) * x)],
  ["a*sin(2*pi*(x - t0)/T)", [2, 30, 365], 0, 1500, (x, a, t0, T) => a * sin((2 * PI * (x - t0)) / T)],
  ["a*abs(x - x0) + c", [2, 3.3, 1], 0, 10, (x, a, x0, c) => a * abs(x - x0) + c],
  [
    "a*exp(-((x - m1)/s1)^2/2) + b*exp(-((x - m2)/s2)^2/2)",
    [3, 640, 6, 2, 657, 8],
    600,
    700,
    (x, a, m1, s1, b, m2, s2) => gaussian(x, a, m1, s1) + gaussian(x, b, m2, s2),
  ],
  ["exponential", [-3, 0.7], -2, 5, (x, a, b) => a * exp(b * x)],
  ["power", [2, 1.5], 0, 100, (x, a, b) => a * x ** b],
  ["gaussian", [-2, -40, 3, 5], -60, 0, gaussian],
  ["sine", [3, 17, 4, -1], 0, 1, sine],
  ["sine", [3, 0.6, -0.02, 2], 0, 1, sine],
];

test.each(TEXTBOOK)("%s needs no start for %j", async (...problem) => {
  expect(await fitted(problem)).toEqual(near(problem[1], 1e-7));
});

test.each<Problem>([
  ["gaussian", [5, 71_234, 6, 1], 0, 1e5, gaussian],
  ["sine", [1, 1234.5, 1, 0.5], 0, 1, sine],
])("%s is found in more rows than the search looks at", async (...problem) => {
  expect(await fitted(problem, 30_000)).toEqual(near(problem[1], 1e-7));
});

test("a wave of many cycles is found where its frequency is no parameter", async () => {
  const spring: Problem = [
    "a*cos(sqrt(k/0.37)*x + p)",
    [2, 7e5, 0.4],
    0,
    1,
    (x, a, k, p) => a * cos(sqrt(k / 0.37) * x + p),
  ];
  expect(await fitted(spring, 1000)).toEqual(near(spring[1], 1e-7));
});

describe("known parameters are recovered over twelve orders of magnitude of", () => {
  const scale = fc.double({ min: -6, max: 6, noNaN: true }).map((decades) => 10 ** decades);
  test.each<[string, (X: number, Y: number) => Problem]>([
    ["a decay", (X, Y) => ["decay", [3 * Y, X / 4, Y], 0, X, (x, a, tau, c) => a * exp(-x / tau) + c]],
    ["a saturation", (X, Y) => ["V*x/(K + x)", [Y, X / 5], 0, X, (x, V, K) => (V * x) / (K + x)]],
    ["a peak", (X, Y) => ["gaussian", [Y, 7.4 * X, X / 12, Y / 3], 7 * X, 8 * X, gaussian]],
    ["a wave", (X, Y) => ["sine", [Y, 5.3 / X, 1, Y / 2], 0, X, sine]],
  ])("%s", async (_, scaled) => {
    const property = fc.asyncProperty(scale, scale, async (X, Y) => {
      const problem = scaled(X, Y);
      expect(await fitted(problem)).toEqual(near(problem[1], 1e-8));
    });
    await fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

test("the answer is the same every time, whatever else is being fitted", async () => {
  const [damped, peaks] = [TEXTBOOK[7], TEXTBOOK[11]];
  const alone = await fitted(damped);
  const [, interleaved] = await Promise.all([fitted(peaks), fitted(damped)]);
  expect(interleaved).toEqual(alone);
});
