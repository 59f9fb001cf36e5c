import { currentEnvironment } from "../../src/workbook/environment";
import { near, refusal, testFormulas } from "../support/formula";
import { openWorkbook } from "../support/office";
import version1 from "./fixtures/setting-version-1.json";

// Workbooks hold this form for good: the fixture must never be edited to make a release pass.
describe("a setting that was stored as version 1", () => {
  testFormulas(
    [
      ['=UNIT.EVAL("A2","m^2")', 12],
      ['=UNIT.EVAL("f(m)","kg^2")', 0.25],
      ['=UNIT.EVAL("omega","rad/s")', 2],
      ['=UNIT.UNCERTAINTY("L","m")', near(0.1)],
      ['=UNIT.CONVERT(100,"smoot","m")', near(170.18)],
      ['=UNIT.CONVERT(100,"EUR","USD")', near(108)],
      ['=UNIT.CONVERT(2,"widget/min","widget/h")', 120],
    ],
    { setting: version1 },
  );
});

describe.each([
  ["damaged", { version: 1, definitions: ["Pa = 3 kg", "unit ton = 1000 kg", 7] }, "damaged"],
  ["newer", { version: 2, definitions: ["Pa = 3 kg", "unit ton = 1000 kg"] }, "newer version"],
  ["oversized", { version: 1, definitions: ["unit ton = 1000 kg", `Pa = 3 kg # ${"x".repeat(1e6)}`] }, "1 MB"],
])("with a setting that is %s, a formula works only if no constant could change it", (_name, setting, reason) => {
  testFormulas(
    [
      ['=UNIT.EVAL("2*Pa")', refusal(reason)],
      ['=UNIT.EVAL("2Pa")', refusal(reason)],
      ['=UNIT.EVAL("m*a")', refusal(reason)],
      ['=FIT.CURVE({1;2;3},{2;4;6},"a*x")', refusal(reason)],
      ['=UNIT.CONVERT(1,"ton","kg")', refusal(reason)],
      ['=UNIT.CONVERT(1,"ft","in")', 12],
      ['=UNIT.EVAL("1 + 2")', 3],
      ["=TRAPINT({0;1},{2;2})", 2],
    ],
    { setting },
  );
});

describe.each([
  ["en-US", 1500],
  ["de-CH", 1500],
  ["", 1500],
  ["no language at all", 1500],
  ["de-DE", refusal("1,500")],
  ["de-DE_phoneb", refusal("1,500")],
  ["fr-FR", refusal("1,500")],
])("in a workbook whose language is %j", (contentLanguage, expected) => {
  testFormulas([['=UNIT.CONVERT("1,500 m","m")', expected]], { contentLanguage });
});

test("the constants are compiled again only when they have changed", () => {
  const environmentWith = (constants) => {
    openWorkbook({ constants });
    return currentEnvironment();
  };
  const first = environmentWith(["a = 1"]);
  expect(environmentWith(["a = 1"])).toBe(first);
  expect(environmentWith(["a = 2"])).not.toBe(first);
});
