// A few of the hardest problems in NIST's Statistical Reference Datasets, with their certified values.
import { call, near } from "../../support/formula";

const NONLINEAR = [
  {
    name: "BoxBOD",
    model: "b1*(1 - exp(-b2*x))",
    x: [1, 2, 3, 5, 7, 10],
    y: [109, 149, 149, 191, 213, 224],
    starts: ["b1 = 1; b2 = 1", "b1 = 100; b2 = 0.75"],
    values: [213.80940889, 0.54723748542],
    errors: [12.354515176, 0.10455993237],
  },
  {
    name: "MGH09",
    model: "b1*(x^2 + x*b2)/(x^2 + x*b3 + b4)",
    x: [4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625],
    y: [0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246],
    starts: ["b1 = 25; b2 = 39; b3 = 41.5; b4 = 39", "b1 = 0.25; b2 = 0.39; b3 = 0.415; b4 = 0.39"],
    values: [0.19280693458, 0.19128232873, 0.12305650693, 0.13606233068],
    errors: [0.011435312227, 0.19633220911, 0.080842031232, 0.090025542308],
  },
  {
    name: "MGH10",
    model: "b1*exp(b2/(x + b3))",
    x: [50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125],
    y: [34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872],
    starts: ["b1 = 2; b2 = 400000; b3 = 25000", "b1 = 0.02; b2 = 4000; b3 = 250"],
    values: [0.005609636471, 6181.3463463, 345.22363462],
    errors: [0.00015687892471, 23.309021107, 0.78486103508],
  },
  {
    name: "MGH17",
    model: "b1 + b2*exp(-x*b4) + b3*exp(-x*b5)",
    x: [
      0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 230, 240,
      250, 260, 270, 280, 290, 300, 310, 320,
    ],
    y: [
      0.844, 0.908, 0.932, 0.936, 0.925, 0.908, 0.881, 0.85, 0.818, 0.784, 0.751, 0.718, 0.685, 0.658, 0.628, 0.603,
      0.58, 0.558, 0.538, 0.522, 0.506, 0.49, 0.478, 0.467, 0.457, 0.448, 0.438, 0.431, 0.424, 0.42, 0.414, 0.411,
      0.406,
    ],
    starts: ["b1 = 50; b2 = 150; b3 = -100; b4 = 1; b5 = 2", "b1 = 0.5; b2 = 1.5; b3 = -1; b4 = 0.01; b5 = 0.02"],
    values: [0.37541005211, 1.9358469127, -1.4646871366, 0.01286753464, 0.022122699662],
    errors: [0.0020723153551, 0.22031669222, 0.22175707739, 0.00044861358114, 0.00089471996575],
  },
  {
    name: "Rat43",
    model: "b1/(1 + exp(b2 - b3*x))^(1/b4)",
    x: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
    y: [
      16.08, 33.83, 65.8, 97.2, 191.55, 326.2, 386.87, 520.53, 590.03, 651.92, 724.93, 699.56, 689.96, 637.56, 717.41,
    ],
    starts: ["b1 = 100; b2 = 10; b3 = 1; b4 = 1", "b1 = 700; b2 = 5; b3 = 0.75; b4 = 1.3"],
    values: [699.6415127, 5.2771253025, 0.75962938329, 1.2792483859],
    errors: [16.302297817, 2.0828735829, 0.19566123451, 0.68761936385],
  },
];

describe.each(NONLINEAR)("$name", ({ model, x, y, starts, values, errors }) => {
  test.each([...starts, undefined])("has nine digits from the start %s", async (start) => {
    const rows = (await call("FIT.CURVE", [x, y, model, start])).slice(1, 1 + values.length);
    rows.sort(([a], [b]) => String(a).localeCompare(String(b)));
    expect(rows.map((row) => row.slice(1, 3))).toEqual(
      near(
        values.map((value, j) => [value, errors[j]]),
        1e-9,
      ),
    );
  });
});

test("Wampler5, whose residuals dwarf its coefficients, has every digit", async () => {
  const y = [
    7590001, -20479994, 20480063, -20479636, 25231365, -20476094, 20489331, -20460392, 18417449, -20413570, 20591111,
    -20302844, 18651453, -20077766, 21059195, -19666384, 26348481, -18971402, 22480719, -17866340, 10958421,
  ];
  const table = await call("FIT.POLY", [[...y.keys()], y, 5]);
  expect(table.slice(1, 7).map((row) => row[1])).toEqual([1, 1, 1, 1, 1, 1]);
});

test("a polynomial of degree 10 far from the origin has twelve digits", async () => {
  // (x − 20)¹⁰ is exact in doubles at these x, and its coefficients are binomial.
  const x = Array.from({ length: 21 }, (_, i) => 10 + i);
  const coefficients = [1, 10, 45, 120, 210, 252, 210, 120, 45, 10, 1].map((ways, k) => ways * (-20) ** (10 - k));
  const table = await call("FIT.POLY", [x, x.map((value) => Number(BigInt(value - 20) ** 10n)), 10]);
  expect(table.slice(1, 12).map((row) => row[1])).toEqual(near(coefficients, 1e-12));
});
