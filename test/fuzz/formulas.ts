// Calls of the worksheet functions, one family for each parser.
import fc from "fast-check";
import { call, CellError } from "../support/formula";
import type { Target } from "./fuzzer";
import * as grammar from "./grammar";
import { damaged, listOf, words } from "./text";

type Call = [name: string, ...args: unknown[]];

const constant = fc.constant;
const omitted = (argument: fc.Arbitrary<unknown>) => fc.oneof(constant(undefined), argument);
const seldom = (argument: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: constant(undefined), weight: 4 }, argument);
const callOf = (names: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(words(names), ...args) as fc.Arbitrary<Call>;

const unit = damaged(grammar.unit);
const quantity = damaged(grammar.quantity);
const header = damaged(grammar.header);
const definitions = damaged(listOf(grammar.definition, ["; ", ", ", "\n"], 3));
const number = fc.oneof(fc.integer({ min: -3, max: 20 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
const oddCell = fc.constantFrom(
  null,
  "",
  true,
  "n/a",
  { type: "Error", basicValue: "#N/A" },
  { type: "Double", basicValue: 2 },
);
const cell = fc.oneof({ arbitrary: number, weight: 12 }, quantity, oddCell);

const head = fc.oneof(
  { arbitrary: fc.tuple(header), weight: 3 },
  fc.array(fc.oneof(header, unit, oddCell), { maxLength: 2 }),
);
const RISING = [1, 2, 3, 5, 8, 9];
const MEASURED = [9.1, 6.2, 4.4, 2.7, 1.9, 1.8];

function column(usual: number[]) {
  const values = fc.oneof({ arbitrary: constant(usual), weight: 3 }, fc.array(cell, { minLength: 6, maxLength: 6 }));
  return fc.tuple(head, values).map((parts) => parts.flat());
}

const table = fc
  .tuple(column(RISING), column(MEASURED), fc.boolean())
  .map(([x, y, isAcross]) => [x.slice(-7), y.slice(-7), isAcross] as const)
  .map(([x, y, isAcross]) =>
    isAcross ? [x, x.map((_, i) => y[i] ?? null)] : x.map((first, i) => [first, y[i] ?? null]),
  );
const errors = omitted(fc.oneof(constant(0.1), constant("5 %"), cell, column([1, 1, 2, 1, 1, 3])));
const KNOWN =
  "a = 2; b = 3 ± 0.1; m = 2 kg; h = 5 m; k = 0.5; T = 20 °C; v = 3 m/s; f(z) = z^2; t = 4 s; ω = 60 rpm; f0 = 50 Hz";

const CALLS = {
  expressions: fc.oneof(
    callOf("UNIT.EVAL UNIT.UNCERTAINTY UNIT.BUDGET", damaged(grammar.statements), seldom(unit), constant(KNOWN)),
    callOf(
      "UNIT.EVAL UNIT.UNCERTAINTY",
      damaged(grammar.expression),
      constant(undefined),
      constant(KNOWN),
      constant("x"),
      column(RISING),
    ),
    callOf("UNIT.EXPLAIN", damaged(grammar.statements), seldom(unit), seldom(number), constant(KNOWN)),
    callOf("UNIT.EVAL UNIT.FORMAT", damaged(grammar.expression)),
  ),
  units: fc.oneof(
    callOf("UNIT.CONVERT", number, unit, unit),
    fc.tuple(number, grammar.unit).map(([value, same]): Call => ["UNIT.CONVERT", value, same, same]),
    callOf("UNIT.DIMENSION UNIT.BASE UNIT.LIST", unit),
    callOf("UNIT.FORMAT DMM.ERROR", number, unit),
  ),
  numbers: fc.oneof(
    callOf("UNIT.PARSE UNIT.BASE UNIT.FORMAT DMM.ERROR", quantity),
    callOf("UNIT.CONVERT", quantity, grammar.unit),
    callOf("UNIT.CONVERT", damaged(grammar.number), constant("m"), constant("ft")),
  ),
  "format specs": callOf(
    "UNIT.FORMAT",
    fc.oneof(number, grammar.quantity),
    seldom(grammar.unit),
    fc.oneof({ arbitrary: damaged(grammar.formatSpec), weight: 12 }, number),
  ),
  headers: fc.oneof(
    callOf("UNIT.CONVERT UNIT.FORMAT", fc.oneof(column(RISING), table), grammar.unit),
    callOf("UNIT.EVAL", grammar.name, constant(undefined), table),
    callOf("TRAPINT TRAPINT.CUMULATIVE DATA.DERIVE", column(RISING), column(MEASURED), omitted(unit), errors, errors),
    callOf("TRAPINT TRAPINT.PATH", table),
    callOf("DATA.COMPRESS DATA.HISTOGRAM", fc.oneof(column(MEASURED), table), omitted(cell)),
    callOf("DATA.LINSOLVE", fc.array(fc.tuple(cell, cell), { minLength: 2, maxLength: 2 }), fc.tuple(cell, cell)),
    callOf("FIT.POLY", column(RISING), column(MEASURED), fc.nat(6), errors, errors),
  ),
  definitions: fc.oneof(
    callOf("UNIT.EVAL", fc.oneof(grammar.name, grammar.expression), constant(undefined), omitted(definitions)),
    callOf("UNIT.CONSTANTS UNIT.LIST", words("a widget f")),
    callOf("UNIT.CONVERT", constant(1), words("widget smoot EUR"), grammar.unit),
  ),
  equations: fc.oneof(
    callOf(
      "ODE.EULER ODE.RK2 ODE.RK4 ODE.SOLVE",
      damaged(grammar.equations),
      constant(0),
      constant(1),
      constant(0.25),
      seldom(fc.oneof(cell, definitions)),
      constant("k = 2; a = 3"),
    ),
    callOf("ODE.RK4 ODE.SOLVE", words("-x x''=-x"), cell, cell, fc.oneof(cell, column(RISING)), omitted(cell)),
  ),
  models: fc.oneof(
    callOf(
      "FIT.CURVE",
      constant(RISING),
      constant(MEASURED),
      damaged(grammar.model),
      omitted(fc.oneof({ arbitrary: constant("a = 1"), weight: 3 }, definitions)),
    ),
    callOf(
      "FIT.CURVE",
      column(RISING),
      column(MEASURED),
      grammar.model,
      constant(undefined),
      errors,
      constant("xError"),
      fc.oneof(constant(0), constant(0.1), cell),
    ),
  ),
};

/** What JavaScript prints when a value has gone missing on its way into text. */
const LEAK = /\bNaN|Infinity|\[object |\bundefined(?![.,]| at)|undefined\w|\wundefined/;

/** `call` itself throws on a fault of ours, and on a result that is ragged, empty or not finite. */
async function checkCall([name, ...args]: Call, workbook: Parameters<typeof call>[2]) {
  for (const result of (await call(name, args, workbook)).flat()) {
    const text = result instanceof CellError ? result.message : String(result);
    if (LEAK.test(text)) throw new Error(`A cell says: ${text.slice(0, 300)}`);
  }
}

export function formulaTarget(
  parser: keyof typeof CALLS,
  runs: number,
): Target<{ call: Call; constants: string[]; contentLanguage: string }> {
  return {
    inputs: fc.record({
      call: CALLS[parser],
      constants: parser === "definitions" ? fc.array(damaged(grammar.definition), { maxLength: 5 }) : constant([]),
      contentLanguage: fc.constantFrom("en-US", "de-DE"),
    }),
    check: ({ call: formula, ...workbook }, signal) => checkCall(formula, { ...workbook, signal }),
    runs,
  };
}
