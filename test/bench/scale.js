// Time and peak memory as the rows grow tenfold.
const { readFileSync } = require("node:fs");
const { FUNCTIONS, onNewPage, pageScript } = require("./pages");
const { duration, figure, median, startTable } = require("./report");

const SIZES = [100_000, 1_000_000];
const RUNS = 3;

/** A field of the process's status in megabytes. Only Linux keeps a peak that can be read. */
function memoryOf(id, field) {
  if (process.platform !== "linux") return NaN;
  const kibibytes = new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${id}/status`, "utf8"))[1];
  return (kibibytes * 1024) / 1e6;
}

/** The process of the one open page: of the renderers, the one that has done most. The other is a spare. */
async function rendererOf(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return processInfo.filter(({ type }) => type === "renderer").sort((a, b) => b.cpuTime - a.cpuTime)[0].id;
}

async function runOnce(browser, page, job, rows) {
  const renderer = await rendererOf(browser);
  const idle = memoryOf(renderer, "VmRSS");
  const times = await page.evaluate((args) => window.bench(...args), [job, rows]);
  return { ...times, memory: memoryOf(renderer, "VmHWM") - idle };
}

async function measure(browser, scripts, job, rows) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push(await onNewPage(browser, scripts, (page) => runOnce(browser, page, job, rows)));
  }
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));
}

async function measureScale(browser, isWanted) {
  const scripts = [pageScript("scale.ts"), FUNCTIONS];
  const jobs = (await onNewPage(browser, scripts, (page) => page.evaluate(() => window.jobs))).filter(isWanted);
  if (jobs.length === 0) return;
  const sizes = SIZES.map((rows) => `${figure(rows)} rows`);
  const printRow = startTable("Scale", "Job", ...sizes, "Growth in time", "Longest block");
  for (const job of jobs) {
    const results = [];
    for (const rows of SIZES) results.push(await measure(browser, scripts, job, rows));
    const costs = results.map(
      ({ time, memory }) => duration(time) + (Number.isNaN(memory) ? "" : `, ${figure(memory)} MB`),
    );
    printRow(job, ...costs, `${figure(results[1].time / results[0].time)}×`, duration(results[1].longestBlock));
  }
}

module.exports = { measureScale };
