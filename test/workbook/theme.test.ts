import { currentTheme } from "../../src/workbook/theme";

test.each([
  [{ bodyBackgroundColor: "#FFFFFF" }, "dark", "light"],
  [{ bodyBackgroundColor: "#666666" }, "light", "dark"],
  [{ bodyBackgroundColor: "#262626" }, "light", "dark"],
  [undefined, "dark", "dark"],
  [{}, "light", "light"],
])("Office's theme %j on a %s system is %s", (officeTheme, system, theme) => {
  Object.assign(globalThis, {
    Office: { context: { officeTheme } },
    matchMedia: () => ({ matches: system === "dark" }),
  });
  expect(currentTheme()).toBe(theme);
});
