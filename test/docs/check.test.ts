import { checkExample } from "./check";
import { readExamples } from "./examples";

function row(formula: string, result: string) {
  return `| Formula | Result |\n|---|---|\n| \`${formula}\` | ${result && `\`${result}\``} |`;
}

function block(table: string) {
  return `\`\`\`excel\n=UNIT.CONVERT({"d (km)";1;2},\n"m")\n\`\`\`\n\ngives\n\n${table}`;
}

async function check(markdown: string) {
  const examples = readExamples(markdown);
  return examples.length === 1
    ? checkExample(examples[0]).then(
        () => "right",
        () => "wrong",
      )
    : "not found";
}

test.each([
  [row('=UNIT.CONVERT(1,"km","mi")', "0.6214"), "right"],
  [row('=UNIT.CONVERT(1,"km","mi")', "0.6213"), "wrong"],
  [row('=UNIT.CONVERT(1,"km","mi")', "1"), "wrong"],
  [row('=UNIT.CONVERT(1,"km","mi")', ""), "wrong"],
  [row('=UNIT.CONVERT(1,"km","s")', "#VALUE!"), "right"],
  [row('=UNIT.CONVERT(1,"km","s")', "#VALUE! Something else."), "wrong"],
  [row('=UNIT.CONVERT({1;2},"km","m")', "{1000;2000}"), "right"],
  [row('=UNIT.CONVERT({1;2},"km","m")', "{1000;…}"), "right"],
  [row('=UNIT.CONVERT({1;2},"km","m")', "1000"), "wrong"],
  [row('=UNIT.FORMAT(1234,"m")', "1.2… km"), "right"],
  [row('=UNIT.FORMAT(1234,"m")', "1.2 km"), "wrong"],
  [row('=UNIT.CONVERT(A1:A9,"m")', ""), "right"],
  [row("=UNIT.CONVERT(A1:A9)", ""), "wrong"],
  [row('=UNIT.CONVERTS(A1:A9,"m")', ""), "wrong"],
  [block("| d (m) |\n|---|\n| 1000 |\n| 2000 |"), "right"],
  [block("| d (m) |\n|---|\n| 1000 |"), "wrong"],
  ["```constants\nunit rod2 = 2 m\n```\n\n" + row('=UNIT.CONVERT(1,"rod2","m")', "2"), "right"],
  ['- Try `=UNIT.CONVERT(1,"km","mi"`.', "wrong"],
])("the check of the manual finds %j %s", async (markdown, verdict) => {
  expect(await check(markdown)).toBe(verdict);
});
