import { near, spill } from "../../support/formula";
import { curveAt, plot, table } from "./plotting";

const VALUES = [2, 4, 4, 4, 5, 5, 7, 9];
const SAMPLE = table(["d (mm)"], VALUES);
const SIGMA = Math.sqrt(32 / 7);

describe("a histogram", () => {
  test.each(["", "3"])("with the bins '%s' counts as DATA.HISTOGRAM does", async (bins) => {
    const { marks, titles } = plot(SAMPLE, { histogram: { bins } });
    const [, ...rows] = await spill(`=DATA.HISTOGRAM({${VALUES.join(";")}},${bins})`);
    expect([...marks[0].heights].map((count, i) => [marks[0].edges[i], marks[0].edges[i + 1], count])).toEqual(rows);
    expect(titles).toEqual(["d (mm)", "Count"]);
  });

  test("of density has an area of 1 in the axis's unit", () => {
    const { marks, titles } = plot(SAMPLE, { histogram: { bins: "2", isDensity: true }, axes: { x: { unit: "cm" } } });
    expect([...marks[0].heights]).toEqual(near([6 / 8 / 0.35, 2 / 8 / 0.35]));
    expect(titles).toEqual(["d (cm)", "Density (1/cm)"]);
  });

  test("has a normal curve of the bars' area, and lines at whole σ", () => {
    const { marks, legend } = plot(SAMPLE, { histogram: { bins: "7", hasNormalCurve: true, hasSigmaLines: true } });
    expect(curveAt(marks[1], 5)).toEqual(near([8 / (SIGMA * Math.sqrt(2 * Math.PI))]));
    expect(marks.slice(2).map((mark) => mark.x)).toEqual(near([-2, -1, 0, 1, 2].map((n) => 5 + n * SIGMA)));
    expect(legend).toEqual(["d", "Normal", "µ = 5.00 mm", "σ = 2.14 mm"]);
  });

  test("of equal values has no normal curve, and says so", () => {
    const { marks, notes } = plot(table(["d"], [0.1, 0.1, 0.1]), { histogram: { hasNormalCurve: true } });
    expect(marks).toHaveLength(1);
    expect(notes).toEqual([expect.stringContaining("do not differ")]);
  });

  test("of several columns has common bins, and keeps rows that have no x", () => {
    const { marks } = plot(table(["n", "a (m)", "b (cm)"], [1, ""], [1, 2], [300, 400]), { histogram: { bins: "2" } });
    expect(marks.map(({ edges, heights }) => [[...edges], [...heights]])).toEqual([
      [
        [1, 2.5, 4],
        [2, 0],
      ],
      [
        [1, 2.5, 4],
        [0, 2],
      ],
    ]);
  });

  test.each([
    [
      ["a", "b"],
      [3, 1, 2],
      ["a", "b"],
    ],
    [["n", "b"], [1, 2, 3], ["b"]],
    [["t (s)", "b (m)"], [3, 1, 2], ["b"]],
  ])("of %j counts the first column only where it is a sample", (headers, first, counted) => {
    expect(plot(table(headers, first, [5, 4, 6]), { histogram: {} }).legend).toEqual(counted);
  });

  test.each(["0", "2.5", "many", "1000000"])("refuses %s bins", (bins) => {
    expect(plot(SAMPLE, { histogram: { bins } }).refusals).toEqual([expect.stringContaining("whole number from 1")]);
  });
});
