const { join } = require("node:path");
const { compileFunction } = require("node:vm");
const { buildSync } = require("esbuild");

/** Loads a TypeScript module, given by its path from the project's root, into a build script. */
function loadSource(path) {
  const filename = join(__dirname, "..", path);
  const options = { entryPoints: [filename], bundle: true, platform: "node", packages: "external", write: false };
  const loaded = { exports: {} };
  compileFunction(buildSync(options).outputFiles[0].text, ["module", "require"], { filename })(loaded, require);
  return loaded.exports;
}

module.exports = { loadSource };
