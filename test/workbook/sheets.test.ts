import { freeSheetName } from "../../src/workbook/sheets";

test.each([
  ["run 1", [], "run 1"],
  ["a/b:c[1]?", [], "a b c 1"],
  ["'quoted'", [], "quoted"],
  ["***", [], "Data"],
  ["history", [], "history (2)"],
  ["Log", ["LOG", "log (2)"], "Log (3)"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  [`${"x".repeat(30)}𝜔`, [], "x".repeat(30)],
])("a sheet that would be %s, beside %j, is named %s", (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});
