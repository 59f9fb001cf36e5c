import { DECLARATIONS } from "../support/declarations";
import { spill } from "../support/formula";
import { type Formula, parseFormula } from "../support/formulaSyntax";
import type { Example } from "./examples";

function parts(formula: Formula | undefined): Formula[] {
  if (!formula) return [];
  return formula.kind === "call" ? [formula, ...formula.args.flatMap(parts)] : [formula];
}

/** All that can be checked of a formula that refers to cells. */
function checkCalls(formula: Formula) {
  for (const part of parts(formula)) {
    if (part.kind !== "call" || !/\.|^TRAPINT/.test(part.name)) continue;
    expect(DECLARATIONS.map(({ name }) => name)).toContain(part.name);
    const { parameters } = DECLARATIONS.find(({ name }) => name === part.name)!;
    expect(part.args.length).toBeGreaterThanOrEqual(parameters.filter(({ optional }) => !optional).length);
    if (!parameters.at(-1)?.repeating) expect(part.args.length).toBeLessThanOrEqual(parameters.length);
  }
}

export async function checkExample({ formula, constants, printed }: Example) {
  const parsed = parseFormula(formula);
  if (parts(parsed).some(({ kind }) => kind === "range")) return checkCalls(parsed);
  const cells = await spill(formula, { constants });
  if (printed === null) throw new Error(`No result is printed. It is ${JSON.stringify(cells.slice(0, 12))}`);
  // In prose there is no result to compare. It must only run.
  if (printed === undefined) return;
  expect(printed.hasMoreRows ? cells.slice(0, printed.rows.length) : cells).toEqual(printed.rows);
  expect(cells.length > printed.rows.length).toBe(printed.hasMoreRows);
}
