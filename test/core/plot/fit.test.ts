import { near } from "../../support/formula";
import { curveAt, plot, table } from "./plotting";

const LINE = table(["t (s)", "s (m)"], [1, 2, 3, 4], [2.1, 3.9, 6.2, 7.8]);
const fitted = (fit, options = {}, cells = LINE) => plot(cells, { columns: { B: { fit } }, ...options });

describe("a fit in the figure", () => {
  test("shows its equation and its values with their errors and units", () => {
    expect(fitted({ model: "line" }).legend).toEqual([
      "s",
      "s = a₀ + a₁·t",
      "a₀ = (0.15 ± 0.25) m",
      "a₁ = (1.940 ± 0.091) m/s",
    ]);
  });

  test.each([
    ["{0} + {a1} t", {}, "0.15 + 1.940 t"],
    ["slope {±1}", {}, "slope (1.940 ± 0.091) m/s"],
    ["{1}, or 2.5", { hasDecimalComma: true }, "1,940, or 2.5"],
  ])("takes the label %s", (label, look, text) => {
    expect(fitted({ model: "line", label }, { look }).legend).toEqual(["s", text]);
  });

  test("shows a constant of the workbook that the model used", () => {
    const { legend } = fitted({ model: "own", expression: "a*t + c" }, { constants: ["c = 1 m"] });
    expect(legend.at(-1)).toBe("c = 1 m (fixed)");
  });

  test("is drawn in the axes' units, and says which units its equation is for", () => {
    const { marks, legend } = fitted(
      { model: "line", hasResiduals: true },
      { axes: { x: { unit: "ms" }, left: { unit: "cm" } } },
    );
    expect(curveAt(marks[1], 2000)).toEqual(near([403]));
    expect([...marks[2].y]).toEqual(near([1, -13, 23, -11]));
    expect(legend.slice(-2)).toEqual(["t in s", "s in m"]);
  });

  test("has a 95 % band by Student's t", () => {
    const { band } = fitted({ model: "line", hasBand: true }).marks[1].at(Float64Array.of(2.5));
    const halfWidth = 4.302653 * Math.sqrt(0.082 / 2 / 4);
    expect([band.low[0], band.high[0]]).toEqual(near([5 - halfWidth, 5 + halfWidth], 1e-5));
  });

  test("says when it leaves out points that have no error bar", () => {
    const cells = table(["t", "s", "± s"], [1, 2, 3, 4], [2, 4, 100, 8], [1, 1, "", 1]);
    const { marks, notes } = fitted({ model: "line" }, {}, cells);
    expect(curveAt(marks[1], 3)).toEqual(near([6]));
    expect(notes).toEqual([expect.stringContaining("1 point with no error bar")]);
  });

  test.each([
    [{ model: "polynomial", degree: "21" }, "from 0 to 20"],
    [{ model: "polynomial", degree: "5" }, "points"],
    [{ model: "own", expression: "2*t" }, "parameter"],
  ])("%j is refused, and the points stay", (fit, words) => {
    const { marks, refusals } = fitted(fit);
    expect(marks.map((mark) => mark.kind)).toEqual(["points"]);
    expect(refusals).toEqual([expect.stringContaining(words)]);
  });
});
