import { call, near, type Workbook } from "../../support/formula";

/** An expression, what it must give, and optionally the unit asked for and the variables. */
export type Row = readonly [expression: string, wanted: unknown, unit?: string, variables?: string];

/** Runs each row through `name`. A number is held to 12 digits. */
export function testExpressions(rows: readonly Row[], workbook: Workbook = {}, name = "UNIT.EVAL") {
  for (const [expression, wanted, unit, variables] of rows) {
    test(
      [expression.slice(0, 80), unit && `in ${unit}`, variables && `with ${variables}`].filter(Boolean).join(" "),
      async () => {
        const result = await call(name, [expression, unit || undefined, variables], workbook);
        expect(result).toEqual([[typeof wanted === "number" && wanted !== 0 ? near(wanted, 1e-12) : wanted]]);
      },
    );
  }
}
