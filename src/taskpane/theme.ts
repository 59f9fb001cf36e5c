import { createDarkTheme, createLightTheme, type BrandVariants } from "@fluentui/tokens";
import { currentTheme, watchTheme, type Theme } from "../workbook/theme";

/** Shades round Excel's green, which is step 80. */
const GREEN: BrandVariants = {
  10: "#03160b",
  20: "#052512",
  30: "#07331b",
  40: "#094223",
  50: "#0a502a",
  60: "#0c5f32",
  70: "#0e6d39",
  80: "#107c41",
  90: "#2a9458",
  100: "#55b67e",
  110: "#6ec391",
  120: "#87cfa4",
  130: "#a0d8b9",
  140: "#b9e3cb",
  150: "#d2edde",
  160: "#ebf7f0",
};

/** Keeps Fluent's tokens, light or dark, in CSS variables. */
export function followTheme(): void {
  applyTheme(currentTheme());
  watchTheme(applyTheme);
}

function applyTheme(theme: Theme): void {
  const { style } = document.documentElement;
  const tokens = theme === "dark" ? createDarkTheme(GREEN) : createLightTheme(GREEN);
  for (const [name, value] of Object.entries(tokens)) style.setProperty(`--${name}`, String(value));
  style.colorScheme = theme;
}
