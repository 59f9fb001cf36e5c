import fc from "fast-check";
import { call, CellError, near } from "../../support/formula";

const SEEDED = { seed: 20_260, numRuns: 300 };

async function cell(name: string, ...args: unknown[]) {
  return (await call(name, args))[0][0];
}

// prettier-ignore
const UNITS = ["m", "km", "ft", "s", "min", "h", "kg", "lb", "N", "J", "kWh", "W", "V", "mA", "kΩ", "µF", "Pa", "psi", "L", "mol", "K", "Δ°C", "°C", "°", "rad", "rpm", "Hz", "%", "dB", "dBm", "$", "B", "mph"];

const quantity = fc
  .tuple(
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: -20, max: 20 }),
    fc.constantFrom(...UNITS),
    fc.constantFrom("", "", " ± 3 %"),
  )
  .map(([digits, exponent, unit, spread]) => `(${digits || 1}e${exponent} ${unit}${spread})`);
const factor = fc
  .tuple(quantity, fc.constantFrom("", "", "", "^2", "^-1", "^0.5", "^(1/3)"))
  .map((parts) => parts.join(""));
const product = fc
  .array(fc.tuple(fc.constantFrom("*", "/"), factor), { minLength: 1, maxLength: 3 })
  .map((factors) => factors.flat().slice(1).join(""));

test("every text result reads back as the same quantity, in a formula and as a value", async () => {
  let texts = 0;
  await fc.assert(
    fc.asyncProperty(product, async (expression) => {
      const text = await cell("UNIT.EVAL", expression);
      if (typeof text !== "string") return;
      texts++;
      expect(await cell("UNIT.EVAL", text)).toBe(text);
      expect(await cell("UNIT.EVAL", "x", undefined, "x", text)).toBe(text);
      expect(await cell("UNIT.EVAL", `si(${text})`)).toEqual(nearCell(await cell("UNIT.EVAL", `si(${expression})`)));
    }),
    SEEDED,
  );
  expect(texts).toBeGreaterThan(100);
});

function nearCell(wanted: unknown) {
  return wanted instanceof CellError ? expect.any(CellError) : near(wanted, 1e-12);
}

// Each keeps a positive argument positive and of moderate size, so that any nesting of them is smooth.
// prettier-ignore
const SMOOTH = [
  "(2 + sin(#))", "(2 + cos(#))", "tan(1/(1 + #))", "asin(1/(2 + #))", "acos(1/(2 + #))", "atan(#)", "sinh(1/(1 + #))",
  "cosh(1/(1 + #))", "(1 + tanh(#))", "asinh(#)", "acosh(2 + #)", "atanh(1/(2 + #))", "exp(1/(1 + #))", "ln(2 + #)", "log(2 + #)",
  "log2(2 + #)", "log(9, 2 + #)", "sqrt(#)", "cbrt(#)", "abs(-#)", "erf(1/(1 + #))", "gamma(2 + 1/(1 + #))", "(#)^1.5", "2^(1/(1 + #))",
  "x^(1/(1 + #))", "(# + x)", "(x*#)", "(x/(1 + #))", "hypot(#, x)", "atan2(#, x)", "mean(#, x, 1)", "max(#, -x)", "mod(100 + #, 99)",
  "sec(1/(1 + #))", "si((#)*[dB] to 1)", "si((#)*[km] to ft)/1000",
];

test("derivatives agree with finite differences", async () => {
  const nested = fc
    .array(fc.constantFrom(...SMOOTH), { minLength: 1, maxLength: 4 })
    .map((layers) => layers.reduce((inner, layer) => layer.replace("#", inner), "x"));
  await fc.assert(
    fc.asyncProperty(nested, fc.integer({ min: 50, max: 200 }), async (expression, hundredths) => {
      const [x, step] = [hundredths / 100, 1e-5];
      const [[below], [above]] = (await call("UNIT.EVAL", [
        expression,
        undefined,
        "x",
        [x - step, x + step],
      ])) as number[][];
      // Beside + 1000·x, the size of the slope also shows its sign.
      const slope = await cell("UNIT.UNCERTAINTY", `${expression} + 1000*x`, undefined, `x = ${x} ± 1`);
      expect((slope as number) - 1000).toEqual(near((above - below) / (2 * step), 1e-6, 1e-7));
    }),
    SEEDED,
  );
});
