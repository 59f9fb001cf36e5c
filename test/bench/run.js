// `npm run bench` prints the tables of docs/performance.md. Words after it pick tables or jobs:
//   npm run bench -- speed        npm run bench -- scale FIT
const { cpus, platform } = require("node:os");
const { loadSource } = require("../../scripts/loadSource");
const { measureLoading } = require("./loading");
const { measureScale } = require("./scale");
const { measureSpeed } = require("./speed");

const { launchBrowser } = loadSource("test/e2e/support/browser.ts");
const TABLES = { speed: measureSpeed, loading: measureLoading, scale: measureScale };

async function run(words) {
  const browser = await launchBrowser(["--js-flags=--max-old-space-size=512"]);
  try {
    const peers = ["mathjs", "js-quantities", "convert"].map(
      (name) => `${name} ${require("../../package-lock.json").packages[`node_modules/${name}`].version}`,
    );
    console.log(
      `Measured in Chromium ${browser.version()} on ${platform()}, ${cpus().length} cores of ${cpus()[0].model},`,
    );
    console.log(`against ${peers.join(", ")}.`);
    const tables = words.filter((word) => Object.hasOwn(TABLES, word));
    const isWanted = (job) => words.every((word) => tables.includes(word) || job.toLowerCase().includes(word));
    for (const table of tables.length > 0 ? tables : Object.keys(TABLES)) await TABLES[table](browser, isWanted);
  } finally {
    await browser.close();
  }
}

run(process.argv.slice(2).map((word) => word.toLowerCase())).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
