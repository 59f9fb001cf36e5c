import { eventually, usePlayground } from "./support/app";
import { constantsTab } from "./support/constants";

const app = usePlayground();
const constants = constantsTab(app);

/** The trapezoid rule over the exact speed, at the table's times. */
function distance(mass) {
  const speed = (t) => Math.sqrt((mass * 9.81) / 0.04) * Math.tanh(t * Math.sqrt((0.04 * 9.81) / mass));
  return Array.from({ length: 10 }, (_, i) => 0.25 * (speed(i / 2) + speed((i + 1) / 2))).reduce((a, b) => a + b);
}

async function expectPlot() {
  await app.sheet.select("A1:B12");
  await app.showTab("Plot");
  await app.pane.getByRole("button", { name: "Plot selection" }).click();
  await eventually(async () => {
    expect(await app.pane.locator("svg text").allTextContents()).toEqual(expect.arrayContaining(["t (s)", "v (m/s)"]));
  });
}

test("a falling body is solved, integrated and plotted, follows its mass, and outlasts a reload", async () => {
  for (const definition of ["m = 0.5 kg", "k = 0.04 kg/m", "g = 9.81 m/s^2"]) await constants.add(definition);
  await app.type("A1", '=ODE.RK4("dv/dt = g - k/m*v^2", 0, "5 s", "0.5 s", "0 m/s")');
  await eventually(async () => expect(await app.sheet.get("A1:B1")).toEqual([["t (s)", "v (m/s)"]]));
  await app.sheet.set("D1", '=TRAPINT(A1:A12, B1:B12, "m")');
  await eventually(async () => expect(await app.cell("D1")).toBeCloseTo(46.4799, 4));
  await expectPlot();
  await app.screenshot("falling-body", "page");

  await app.showTab("Constants");
  await constants.edit("m", "m = 2 kg");
  await constants.button("Save").click();
  await eventually(async () => expect(await app.cell("D1")).toBeCloseTo(distance(2), 2));
  const cells = await app.sheet.get("A1:D12");

  await app.reload();
  await eventually(async () => expect(await app.sheet.get("A1:D12")).toEqual(cells));
  await eventually(async () => {
    expect(await constants.rows().allInnerTexts()).toEqual(["m = 2 kg", "k = 0.04 kg/m", "g = 9.81 m/s²"]);
  });
  await expectPlot();
});
