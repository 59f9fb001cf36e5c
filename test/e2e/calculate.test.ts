import { eventually, usePlayground } from "./support/app";

const app = usePlayground();
const panel = () => app.pane.getByRole("tabpanel", { name: "Calculate" });
const field = () => panel().getByRole("textbox", { name: "Expression" });
const button = (name) => panel().getByRole("button", { name, exact: true });
const shows = (text) => panel().getByText(text).first().waitFor();
const cellIs = (address, value) => eventually(async () => expect(await app.cell(address)).toEqual(value));

async function calculate(expression) {
  await app.showTab("Calculate");
  await field().fill(expression);
  await field().press("Enter");
}

test("a result is shown as UNIT.EXPLAIN shows it, and in other units", async () => {
  await app.reset({ constants: ["d = 0.4 m # diameter", "omega = 340 1/s"] });
  await app.sheet.set("A1", '=UNIT.EXPLAIN("d*omega")');
  await calculate("d*omega");
  await cellIs("A1", "d·ω = 136 m/s");
  const lines = (await app.sheet.get("A1:A4")).flat();
  const result = await panel().getByRole("region", { name: "Result" }).getByRole("status").innerText();
  expect(result.split("\n")).toEqual(lines);
  await button("489.6 km/h").click();
  await shows("d·ω = 489.6 km/h");
});

test("a calculation is kept as a constant, and a cell uses it", async () => {
  await calculate("12 V / 4 Ω");
  await button("Keep as constant").click();
  await panel().getByRole("textbox", { name: "Name of the constant" }).fill("current");
  await button("Keep").click();
  await shows("Added current.");
  await app.sheet.set("A1", '=UNIT.EVAL("current * 2 h","A*h")');
  await cellIs("A1", 6);
  await app.showTab("Constants");
  await app.pane.getByRole("list", { name: "Definitions" }).getByText("current = 3 A").waitFor();
});

test("a kept formula follows its constants, and the card says when its result is out of date", async () => {
  await app.reset({ constants: ["side = 2 m"] });
  await calculate("area = side^2");
  await button("Keep as constant").click();
  await panel().getByRole("checkbox", { name: "Follow the constants" }).check();
  await button("Keep").click();
  await shows("Added area.");
  await calculate("3 m");
  await button("Keep as constant").click();
  await panel().getByRole("textbox", { name: "Name of the constant" }).fill("side");
  await button("Keep").click();
  await shows("Changed side, which was 2 m.");
  await app.sheet.set("A1", '=UNIT.EVAL("area")');
  await cellIs("A1", "9 m²");
  await panel().getByRole("list", { name: "History" }).getByRole("button").click();
  await shows("It now gives 9 m².");
});

test("the formula goes into the active cell, and over another only once that is agreed", async () => {
  await app.sheet.select("B2");
  await calculate(`5' 6" to in`);
  await button("Put in cell").click();
  await cellIs("B2", "66 in");
  await button("167.64 cm").click();
  await button("Put in cell").click();
  await shows("B2 is not empty.");
  await app.sheet.set("C3", [["mine"]]);
  await app.sheet.select("C3");
  await button("Replace it").click();
  await cellIs("B2", 167.64);
  expect(await app.cell("C3")).toBe("mine");
});

test("a protected sheet and a refused save are told in words, and lose nothing", async () => {
  await app.sheet.simulate({ sheetProtected: true, saveRefused: true });
  await calculate("2 m * 3 m");
  await button("Put in cell").click();
  await shows("protected");
  await button("Keep as constant").click();
  await panel().getByRole("textbox", { name: "Name of the constant" }).fill("floor_area");
  await button("Keep").click();
  await shows("Excel refused to save");

  await app.sheet.simulate({ sheetProtected: false, saveRefused: false });
  await button("Keep").click();
  await shows("Added floor_area.");
  await button("Put in cell").click();
  await cellIs("A1", "6 m²");
});

test("an error leaves the text in the field, as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await calculate("1 m + 1 s");
  await shows("Cannot add 1 m (length) and 1 s (time).");
  await calculate(`2 m # ${markup}`);
  await calculate("3 m");
  await calculate(markup);
  expect(await field().inputValue()).toBe(markup);
  await shows(markup);
  expect(await app.pane.locator("img").count()).toBe(0);
});

test("the arrow keys walk through the history, but never over new text", async () => {
  await calculate("1 + 1");
  await calculate("2 + 2");
  const valueAfter = async (key) => {
    await field().press(key);
    return field().inputValue();
  };
  expect([await valueAfter("ArrowUp"), await valueAfter("ArrowUp"), await valueAfter("ArrowDown")]).toEqual([
    "2 + 2",
    "1 + 1",
    "2 + 2",
  ]);
  await field().fill("3 + ");
  expect(await valueAfter("ArrowUp")).toBe("3 + ");
});

test("a word is completed by a click, and a unit is picked from those of its quantity", async () => {
  await app.showTab("Calculate");
  await field().pressSequentially("sq");
  await panel().getByRole("option", { name: /^sqrt/ }).click();
  await field().pressSequentially("4) ");
  await button("Units").click();
  await panel().getByRole("combobox", { name: "Quantity" }).selectOption("pressure");
  await panel().getByRole("searchbox").fill("torr");
  await panel().getByRole("list", { name: "Units" }).getByRole("button").first().click();
  expect(await field().inputValue()).toBe("sqrt(4) Torr");
});

test("the selected cell's error is shown in full", async () => {
  await app.sheet.set("A1", [[3, "kg"]]);
  await app.sheet.set("C1", '=UNIT.CONVERT(A1,B1,"N")');
  await cellIs("C1", "#VALUE!");
  await app.showTab("Calculate");
  await app.sheet.select("C1");
  await shows("C1 shows #VALUE!");
  await shows(await app.sheet.message("C1"));
  await app.sheet.select("A1");
  await panel().getByText("C1 shows").waitFor({ state: "detached" });
});
