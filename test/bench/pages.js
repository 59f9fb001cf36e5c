const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync } = require("esbuild");

const ROOT = process.env.MEASURAND_ROOT ?? join(__dirname, "../..");
const FUNCTIONS = readFileSync(join(ROOT, "dist/functions.js"), "utf8");

/** A script of test/bench/page, with all that it imports. */
function pageScript(name) {
  return buildSync({
    entryPoints: [join(__dirname, "page", name)],
    bundle: true,
    target: "es2022",
    define: { global: "globalThis" },
    loader: { ".css": "empty" },
    write: false,
  }).outputFiles[0].text;
}

/** Runs `action` on a page with these scripts. Each page has a process of its own, so nothing is warm. */
async function onNewPage(browser, scripts, action) {
  const page = await browser.newPage();
  try {
    for (const content of scripts) await page.addScriptTag({ content });
    return await action(page);
  } finally {
    await page.close();
  }
}

module.exports = { FUNCTIONS, onNewPage, pageScript };
