import { call, near, refusal, testFormulas } from "../../support/formula";

const anyRefusal = refusal();

describe("headers", () => {
  testFormulas([
    ['=UNIT.CONVERT({"d (km)";2},"m")', [["d (m)"], [2000]]],
    ['=UNIT.CONVERT({"d [km]",2},"m")', [["d (m)", 2000]]],
    ['=UNIT.CONVERT({"d / km";2},"m")', [["d (m)"], [2000]]],
    ['=UNIT.CONVERT({"Run 7";"d";"km";2},"m")', [[""], [""], ["d (m)"], [2000]]],
    [
      '=UNIT.CONVERT({"a (km)","b (cm)";2,300},"m")',
      [
        ["a (m)", "b (m)"],
        [2000, 3],
      ],
    ],
    [
      '=UNIT.CONVERT({"a (km)",2,3;"b (cm)",300,_},"m")',
      [
        ["a (m)", 2000, 3000],
        ["b (m)", 3, ""],
      ],
    ],
    ['=UNIT.CONVERT({"Temperature (F)";212},"°C")', [["Temperature (°C)"], [100]]],
    ['=UNIT.CONVERT({"1/T (1/K)";2},"1/mK")', [["1/T (1/mK)"], [0.002]]],
    ['=UNIT.CONVERT({"2θ (rev)";1},"°")', [["2θ (°)"], [360]]],
    ['=UNIT.CONVERT({"k (W/(m K))";2},"mW/(m K)")', [[expect.stringMatching(/^k \(mW/)], [2000]]],
    ['=UNIT.CONVERT({"d (km)";_;_},"m")', [["d (m)"], [""], [""]]],
    ['=TRAPINT({"t (s)";0;1},{"Response (Trigger)";2;2})', "2 s"],
    ['=TRAPINT({"t (s)";0;1},{"Flow (N2)";2;2})', "2 s"],
    ['=TRAPINT({"t (s)";0;1},{"Signal (a.u.)";2;2})', "2 s"],
    ['=TRAPINT({"t (s)";0;1},{"Absorbance (AU)";2;2})', "2 s"],
    ['=TRAPINT({"t (s)";0;1},{"n (-)";2;2})', "2 s"],
    ['=TRAPINT({"x/L";0;1},{"V(in)";2;2})', 2],
    ['=TRAPINT({"t (s)";0;1},{"v (ms-1)";2;2})', refusal("ms")],
  ]);
});

describe("titles and rows of units", () => {
  testFormulas([
    ['=TRAPINT({"t","v";"[s]","[m/s]";0,2;1,2})', "2 m"],
    ['=TRAPINT({"t","n";"s","-";0,2;1,2})', "2 s"],
    ['=TRAPINT({"t";"s";0;1},{"n";_;2;2})', "2 s"],
    ['=TRAPINT({"t";"s";0;1},{"n";"-";2;2})', "2 s"],
    ['=TRAPINT({"Run 7",_;"t","m";0,2;1,2})', 2],
    ['=TRAPINT({"Run 7";"t";0;1},{_;"x";2;2})', 2],
    ['=TRAPINT({"Run 7";"t / s";0;1},{_;"v";2;2})', "2 s"],
    ['=TRAPINT({"Mass",0.5;_,_;"t (s)","v (m/s)";0,2;1,2})', "2 m"],
    ['=TRAPINT({"Operator","lab 2";"Mass",0.5;"t (s)","v (m/s)";0,2;1,2})', "2 m"],
    ['=TRAPINT({"2024 field trial";"t (s)";0;1},{_;"v (m/s)";2;2})', "2 m"],
    ['=TRAPINT({"Drop from the roof (m)",_;"t","v";0,2;1,2})', 2],
    ['=TRAPINT({"Run 7","t","h",0,2;_,"I","mA",100,100},,"C")', near(720)],
  ]);
});

describe("a value is never taken for a header or a title", () => {
  testFormulas([
    ['=UNIT.CONVERT({"5 km";"2 km"},"m")', [[5000], [2000]]],
    ['=UNIT.CONVERT({"5 kilomter";2},"km","m")', [[refusal("kilomter")], [2000]]],
    ['=UNIT.CONVERT({"1/s";"10/s"},"1/min")', [[60], [600]]],
    ['=UNIT.CONVERT({"d";"km"},"m")', [[anyRefusal], [anyRefusal]]],
    ['=UNIT.CONVERT({"1O";2},"km","m")', [[anyRefusal], [2000]]],
    ['=UNIT.CONVERT({"O.5";2},"km","m")', [[anyRefusal], [2000]]],
    ['=UNIT.CONVERT({"<0.1";2},"km","m")', [[anyRefusal], [2000]]],
    ['=UNIT.CONVERT({"n/a";2},"km","m")', [[anyRefusal], [2000]]],
    ['=UNIT.CONVERT({#N/A;2},"km","m")', [[refusal("#N/A")], [2000]]],
    ['=UNIT.CONVERT({"d (km)";"lost";2},"m")', [["d (m)"], [refusal("lost")], [2000]]],
    ['=TRAPINT({0,"lost";1,2;2,2})', refusal("row 1 of y")],
    ['=TRAPINT({"t","v";"lost","lost";1,2;2,2})', refusal("row 2")],
    ['=DATA.HISTOGRAM({"v";"lost";1;2})', refusal("row 2")],
    ['=TRAPINT({"t","v";"lost",2;1,2;2,2})', refusal("row 2 of x")],
    ['=TRAPINT({"10 s";"t (s)";0;1},{_;"v";2;2})', anyRefusal],
    ['=TRAPINT({0;1;2},{"lost";2;2})', refusal("3 values", "2 values", "lost")],
  ]);
});

describe("cell by cell", () => {
  testFormulas([
    [
      '=UNIT.CONVERT({1;2},"m",{"cm","mm"})',
      [
        [100, 1000],
        [200, 2000],
      ],
    ],
    ['=UNIT.CONVERT({"d";1;2},{"unit";"km";"cm"},"m")', [["d (m)"], [1000], [0.02]]],
    ['=UNIT.CONVERT({"d (m)";1;2},{"to";"cm";"mm"})', [["d"], [100], [2000]]],
    ['=UNIT.CONVERT({1;2},{"km";"kg"},"m")', [[1000], [refusal("mass")]]],
    ['=UNIT.CONVERT({1;2},{"m";"m";"m"},"cm")', refusal("2 rows", "3 rows")],
    ['=UNIT.CONVERT({1;" ";TRUE},"m","cm")', [[100], [""], [refusal("TRUE")]]],
  ]);

  test("Excel's data types count as their basic values", async () => {
    const cells = [
      { type: "Double", basicValue: 1 },
      { type: "FormattedNumber", basicValue: 2, numberFormat: "0.0" },
      { type: "String", basicValue: "3 km" },
      { type: "Empty", basicValue: "" },
      { type: "Error", basicValue: "#DIV/0!" },
    ];
    expect(await call("UNIT.CONVERT", [cells, "km", "m"])).toEqual([
      [1000],
      [2000],
      [3000],
      [""],
      [refusal("#DIV/0!")],
    ]);
  });
});

describe("data", () => {
  testFormulas([
    ["=TRAPINT({0,1,2;2,2,2})", 4],
    ["=TRAPINT({0,1,2},{2;2;2})", 4],
    ['=TRAPINT({"t (s)";0;1},{2;2})', "2 s"],
    ['=TRAPINT({"t (s)";0;"1 min"},{"v (m/s)";"1,5";"5.4 km/h"})', near("90 m")],
    ['=TRAPINT({0;"1 min"},{"2 m/s";"2 m/s"},"m")', near(120)],
    ['=TRAPINT({"0 s";60},{1;1})', refusal("row 2 of x", "60 s")],
    ['=TRAPINT({0;1},{0;"20 °C"})', refusal("row 1 of y")],
    ['=TRAPINT({"0 s";"1 kg"},{1;1})', refusal("row 2 of x", "mass")],
    ['=TRAPINT({"t";0;1;2},{"v";1;#N/A;1})', refusal("row 3 of y", "#N/A")],
    ['=TRAPINT({0,1,2},{1,"x1",1})', refusal("column 2 of y")],
    ["=TRAPINT({0,1,2;1,1,1;2,2,2})", refusal("two columns", "3 columns")],
    ['=TRAPINT.CUMULATIVE({"t",0,1,_,2},{"v",1,1,1,1})', [[expect.any(String), 0, 1, "", 2]]],
  ]);
});

describe("errors of data", () => {
  const withError = (error: number) => near([[10, error / Math.SQRT2]]);
  testFormulas([
    ['=TRAPINT({"t (s)";0;1},{"v (m/s)";10;10},"m",,0.5)', withError(0.5)],
    ['=TRAPINT({"t (s)";0;1},{"v (m/s)";10;10},"m",,"50 cm/s")', withError(0.5)],
    ['=TRAPINT({"t (s)";0;1},{"v (m/s)";10;10},"m",,{"σ (cm/s)";50;50})', withError(0.5)],
    ['=TRAPINT({"t (s)";0;1},{"v (m/s)";10;10},"m",,{"σ (%)";5;5})', withError(0.5)],
    ['=TRAPINT({0;1},{10;10},,,{"5 %";0.5})', withError(0.5)],
    ['=TRAPINT({0;1},{"10 ± 0.5";"10 ± 0.5"})', withError(0.5)],
    ['=TRAPINT({0;1},{"10 ± 0.3";"10 ± 0.3"},,,0.4)', withError(0.5)],
    ['=TRAPINT({0;1},{"10 ± 0.3";"10 ± 0.3"},,,0.4,TRUE)', near([[10, 0.7]])],
    ["=TRAPINT({0;0.5;1},{10;99;10},,,{0.5;_;0.5})", withError(0.5)],
    ['=INDEX(FIT.POLY({0;1},{"T (°C)";20;30},1,"0.9 °F"),2,3)', near(0.5)],
    ["=TRAPINT({0;1},{10;10},,,{0.5;-0.5})", refusal("row 2 of yError", "negative")],
    ['=TRAPINT({0;1},{10;10},,,"1 cm")', refusal("yError", "no unit")],
    ['=TRAPINT({0;1},{"RH (%)";50;50},,,{"σ (%)";2;2})', refusal("points")],
    ["=TRAPINT({0;1},{10;10},,,{1;1;1})", refusal("2 values", "yError has 3")],
  ]);
});
