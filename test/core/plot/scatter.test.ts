import { near, spill } from "../../support/formula";
import { area, curveAt, plot, table } from "./plotting";

const RUN = table(["t (s)", "v (m/s)"], [1, 2, 3], [10, 20, 40]);
const mention = (...words) => [expect.stringMatching(new RegExp(words.join(".*")))];

describe("axes", () => {
  test("series of one dimension share an axis, and a second dimension gets the right-hand one", () => {
    const { titles, marks, points } = plot(
      table(["t (ms)", "a (cm)", "v (m/s)", "b (m)"], [1, 2], [5, 6], [7, 8], [1, 2]),
    );
    expect(titles).toEqual(["t (ms)", "a, b (cm)", "v (m/s)"]);
    expect(marks.map((mark) => mark.axis)).toEqual(["left", "right", "left"]);
    expect(points[2][1]).toEqual([100, 200]);
  });

  test("a third dimension is left out with a note", () => {
    const { points, notes } = plot(table(["t (s)", "x (m)", "v (m/s)", "F (N)"], [1, 2], [1, 2], [1, 2], [1, 2]));
    expect(points).toHaveLength(2);
    expect(notes).toEqual(mention('"F" is not drawn'));
  });

  test("many columns that find no axis share one note", () => {
    const headers = ["t (s)", "x (m)", "v (m/s)", "a (N)", "b (N)", "c (K)", "d (V)"];
    expect(plot(table(headers, ...headers.map(() => [1, 2]))).notes).toEqual(
      mention('"a", "b" and 2 more are not drawn'),
    );
  });

  test("bare numbers are not turned into percentages", () => {
    const { titles, points } = plot(table(["t", "yield (%)", "n"], [1, 2], [50, 60], [3, 4]));
    expect(titles).toEqual(["t", "yield (%)", "n"]);
    expect(points[1][1]).toEqual([3, 4]);
  });

  test("the runs of a sweep share their name", async () => {
    const { titles, legend } = plot(await spill('=ODE.EULER("dv/dt = -v", 0, 1, {0.5,0.25}, 1)'));
    expect(titles).toEqual(["t", "v"]);
    expect(legend).toEqual([expect.stringContaining("0.5"), expect.stringContaining("0.25")]);
  });

  test("long names give way to their quantity", () => {
    expect(
      plot(table(["t", "Speed of the first cart (m/s)", "Speed of the second (m/s)"], [1, 2], [1, 2], [1, 2]))
        .titles[1],
    ).toMatch(/^(Speed|Velocity) \(m\/s\)$/);
  });

  test.each([
    [{ unit: "km/h" }, "v (km/h)", 36],
    [{ title: "Speed" }, "Speed (m/s)", 10],
    [{ title: "Speed (km/h)" }, "Speed (km/h)", 36],
    [{ title: "Speed (m/s)", unit: "km/h" }, "Speed (km/h)", 36],
    [{ unit: "kg" }, "v (m/s)", 10],
    [{ title: "Mass (kg)" }, "Mass (m/s)", 10],
  ])("the title always names the unit of the numbers: %j", (left, title, first) => {
    const { titles, points, refusals } = plot(RUN, { axes: { left } });
    expect([titles[1], points[0][1][0]]).toEqual([title, first]);
    expect(refusals).toHaveLength(JSON.stringify(left).includes("kg") ? 1 : 0);
  });

  test("a reading converts with its offset, and its error without", () => {
    const [mark] = plot(table(["t", "T (°C)", "± T (K)"], [1, 2], [0, 100], [5, 5]), {
      axes: { left: { unit: "°F" } },
    }).marks;
    expect([[...mark.y], [...mark.yErrors]]).toEqual(
      near([
        [32, 212],
        [9, 9],
      ]),
    );
  });

  test.each([
    [{ from: "0", to: "5" }, [0, 5]],
    [{ from: "500 ms", to: "1 min" }, [0.5, 60]],
    [{ from: "5", to: "0" }, [5, 0]],
    [{ from: "0" }, [0, 3.1]],
  ])("limits %j", (x, range) => expect(plot(RUN, { axes: { x } }).figure.xAxis.range).toEqual(near(range)));

  test.each([
    [{ from: "2 kg" }, "mass"],
    [{ from: "9" }, "beyond all the data"],
    [{ from: "2", to: "2" }, "must differ"],
    [{ from: "0", isLog: true }, "above zero"],
  ])("limits %j are refused", (x, words) => expect(plot(RUN, { axes: { x } }).refusals).toEqual(mention(words)));

  test("a log axis says what it cannot show", () => {
    const { notes, figure } = plot(table(["t", "n"], [1, 2, 3, 4], [0, -1, 1, 100]), {
      axes: { left: { isLog: true } },
    });
    expect(notes).toEqual(mention('2 points of "n"', "log axis"));
    expect(figure.yAxes.get("left").range).toEqual(near([10 ** -0.1, 10 ** 2.1]));
  });
});

describe("error bars", () => {
  test.each([
    ["2", [2, 2, 2]],
    ["50 cm/s", [0.5, 0.5, 0.5]],
    ["10 %", [1, 2, 4]],
  ])("typed as %s", (yError, errors) => {
    expect([...plot(RUN, { columns: { B: { yError } } }).marks[0].yErrors]).toEqual(near(errors));
  });

  test("come from a ± in the cells", () => {
    expect([...plot(table(["t", "x"], [1, 2], ["2.0 ± 0.1 m", "300 ± 20 cm"])).marks[0].yErrors]).toEqual(
      near([0.1, 0.2]),
    );
  });

  test("in the wrong dimension are refused, and the points still drawn", () => {
    const { marks, refusals } = plot(RUN, { columns: { B: { yError: "2 kg" } } });
    expect(marks[0].yErrors).toBeUndefined();
    expect(refusals).toEqual(mention("mass"));
  });
});

describe("overlays", () => {
  test("another selection is converted on both axes", () => {
    const overlay = [area(table(["t (ms)", "w (km/h)"], [500, 1500], [36, 72]), "D1")];
    expect(plot(RUN, { overlay }).points[1]).toEqual([
      [0.5, 1.5],
      [10, 20],
    ]);
  });

  test.each([
    ["x (m)", 1, "not drawn: its x is in m"],
    ["x", 2, "taken to be in s"],
  ])("a selection against %s gets a note", (header, drawn, words) => {
    const { points, notes } = plot(RUN, { overlay: [area(table([header, "w (m/s)"], [1, 2], [3, 4]), "D1")] });
    expect(points).toHaveLength(drawn);
    expect(notes).toEqual(mention(words));
  });

  test("a formula sees x by its name and the workbook's constants, in any units of the axes", () => {
    const axes = { x: { unit: "ms" }, left: { unit: "km/h" } };
    const { marks } = plot(RUN, { formulas: ["g*t", "g*x^2"], constants: ["g = 10 m/s^2"], axes });
    expect([marks[1].axis, curveAt(marks[1], 2000)]).toEqual(["left", near([72])]);
    expect([marks[2].axis, curveAt(marks[2], 2000)]).toEqual(["right", near([40])]);
  });

  test.each([
    [{}, [1, 3]],
    [{ from: "0" }, [0, 3]],
  ])("curves end with the data, or at a limit beyond them: %j", (x, domain) => {
    const { marks } = plot(RUN, { formulas: ["5 m/s"], columns: { B: { fit: { model: "line" } } }, axes: { x } });
    expect(marks.slice(1).map((mark) => mark.domain)).toEqual([domain, domain]);
  });

  test("a formula's pole does not squash the data", () => {
    const [low, high] = plot(RUN, { formulas: ["1 m / (t - 2.001 s)"] }).figure.yAxes.get("left").range;
    expect(high - low).toBeLessThan(100);
  });

  test("a formula of bare numbers shares their axis, and beside a unit gets its own with a note", () => {
    expect(plot(table(["t", "v"], [1, 2], [3, 4]), { formulas: ["2*t"] })).toMatchObject({
      titles: ["t", "v"],
      notes: [],
    });
    expect(plot(RUN, { formulas: ["9.81*t"] }).notes).toEqual(mention("is in s", "right-hand axis"));
  });

  test("a formula with a mistake is refused by itself", () => {
    const { marks, refusals } = plot(RUN, { formulas: ["t + 1 kg", "5 m/s"] });
    expect(marks).toHaveLength(2);
    expect(refusals).toEqual(mention("Cannot add"));
  });

  test("block means lie over the data, which fade", () => {
    const log = table(["t (s)", "a (m)"], [1, 2, 3, 4], [1, 3, 10, 20]);
    const { points, marks } = plot(log, {
      columns: { B: { hasBlockMeans: true, blocks: "2" } },
      axes: { left: { unit: "cm" } },
    });
    expect(points[1]).toEqual([
      [1.5, 3.5],
      [200, 1500],
    ]);
    expect(marks.map((mark) => mark.isFaint)).toEqual([true, false]);
  });
});
