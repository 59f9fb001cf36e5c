// The size of functions.js, and the time from its text to its first answer, against mathjs's browser bundle.
const { readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { FUNCTIONS, onNewPage, pageScript } = require("./pages");
const { duration, figure, median, startTable } = require("./report");

const ROUNDS = 9;
const MOST_BYTES = 100_000;
const LEAST_RATIO = 10;
const MATHJS = readFileSync(join(dirname(require.resolve("mathjs/package.json")), "lib/browser/math.js"), "utf8");

async function measureLoading(browser, isWanted) {
  if (!isWanted("functions.js")) return;
  const host = pageScript("loading.ts");
  const time = (name, source) =>
    onNewPage(browser, [host], (page) => page.evaluate((args) => window.bench(...args), [name, source]));
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({ ours: await time("ours", FUNCTIONS), mathjs: await time("mathjs", MATHJS) });
  }

  const printRow = startTable("Loading", "", "`functions.js`", "mathjs", "Target");
  const verdict = (isMet, target) => (isMet ? target : `**misses** ${target}`);
  const sizes = [FUNCTIONS, MATHJS].map((source) => gzipSync(source).length);
  const kilobytes = (bytes) => `${figure(bytes / 1000, 3)} kB`;
  printRow("Gzipped", ...sizes.map(kilobytes), verdict(sizes[0] <= MOST_BYTES, kilobytes(MOST_BYTES)));
  for (const [title, moment] of [
    ["Loaded, with its functions registered", "loaded"],
    ["First conversion answered", "answered"],
  ]) {
    const ratio = median(rounds.map(({ ours, mathjs }) => mathjs[moment] / ours[moment]));
    const [ours, mathjs] = ["ours", "mathjs"].map((name) =>
      duration(median(rounds.map((round) => round[name][moment]))),
    );
    printRow(title, `${ours}, ${figure(ratio)}× as fast`, mathjs, verdict(ratio >= LEAST_RATIO, `${LEAST_RATIO}×`));
  }
}

module.exports = { measureLoading };
