// A thousand formulas of one cell each.
import convert from "convert";
import Qty from "js-quantities";
import { type Cells, scatter, worksheetFunction } from "./excel";
import { math } from "./mathjs";
import type { Race } from "./race";

const CALLS = 1000;
const VALUES = Array.from({ length: CALLS }, (_, i) => 1 + 999 * scatter(i));

/** Pairs that every peer knows by the same names, with the factor that a hand-written loop would use. */
const PAIRS = [
  ["km", "mi", 1 / 1.609344],
  ["ft", "m", 0.3048],
  ["kg", "lb", 1 / 0.45359237],
  ["psi", "kPa", 6.894757293168361],
  ["h", "s", 3600],
] as const;

function eachCall(call: (index: number, run: number) => unknown) {
  return (run: number): Cells => VALUES.map((_, i) => [call(i, run)]);
}

/** One cell is answered without a promise. */
function onlyCell(result: Cells | Promise<Cells>) {
  return (result as Cells)[0][0];
}

export function convertCell(): Race {
  const ours = worksheetFunction("UNIT.CONVERT");
  const pair = (i: number) => PAIRS[i % PAIRS.length];
  return {
    calls: CALLS,
    tolerance: 1e-6, // js-quantities rounds the psi.
    contenders: {
      ours: eachCall((i) => onlyCell(ours([[VALUES[i]]], [[pair(i)[0]]], [[pair(i)[1]]], {}))),
      mathjs: eachCall((i) => math.unit(VALUES[i], pair(i)[0]).toNumber(pair(i)[1])),
      "js-quantities": eachCall((i) => Qty(VALUES[i], pair(i)[0]).to(pair(i)[1]).scalar),
      convert: eachCall((i) => convert(VALUES[i], pair(i)[0] as "m").to(pair(i)[1] as "m")),
      loop: eachCall((i) => VALUES[i] * pair(i)[2]),
    },
  };
}

function power(mass: number) {
  return `${mass} kg * 9.81 m/s^2 * 3 m / (2 s)`;
}

function evaluation(text: (index: number, run: number) => string): Race {
  const ours = worksheetFunction("UNIT.EVAL");
  return {
    calls: CALLS,
    contenders: {
      ours: eachCall((i, run) => onlyCell(ours([[text(i, run)]], [["W"]], [], {}))),
      mathjs: eachCall((i, run) => math.evaluate(text(i, run)).toNumber("W")),
    },
  };
}

export function evaluateNew(): Race {
  return evaluation((i, run) => power(run * CALLS + i + 1));
}

export function evaluateRepeated(): Race {
  const text = power(75);
  const { calls, contenders } = evaluation(() => text);
  const compiled = math.compile(text);
  return {
    calls,
    contenders: { ...contenders, "mathjs, compiled": eachCall(() => compiled.evaluate().toNumber("W")) },
  };
}

export function formatCell(): Race {
  const ours = worksheetFunction("UNIT.FORMAT");
  const values = VALUES.map((value, i) => value * 1000 ** (i % 4));
  return {
    calls: CALLS,
    // The two may choose different prefixes.
    comparable: (cells) => cells.map(([text]) => math.unit(text as string).toNumber("Hz")),
    contenders: {
      ours: eachCall((i) => onlyCell(ours([[values[i]]], [["Hz"]], null, {}))),
      mathjs: eachCall((i) => math.unit(values[i], "Hz").format({ precision: 5 })),
    },
  };
}
