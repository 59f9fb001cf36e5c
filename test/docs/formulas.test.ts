import { readFileSync } from "node:fs";
import { join } from "node:path";
import { manualFiles } from "../../scripts/helpPages";
import { checkExample } from "./check";
import { readExamples } from "./examples";

for (const page of manualFiles().filter((path: string) => path.endsWith(".md"))) {
  describe(page, () => {
    for (const example of readExamples(readFileSync(join(__dirname, "../..", page), "utf8"))) {
      test(example.formula, () => checkExample(example));
    }
  });
}
