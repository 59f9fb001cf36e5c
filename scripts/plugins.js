// The webpack plugins that write what is not code: the manifest, the help pages and the licences.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Compilation, sources } = require("webpack");
const { completeMetadata } = require("./declarations");
const { helpPages } = require("./helpPages");
const { loadSource } = require("./loadSource");

const { manifestFor, metadataFor, readSite } = loadSource("src/server/site.ts");
const ROOT = join(__dirname, "..");

/** A plugin that adds or replaces the files that `write` gives as pairs of name and content. */
function emitting(write) {
  return (compiler) => {
    const hook = { name: "Measurand", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE };
    compiler.hooks.thisCompilation.tap(hook.name, (compilation) => {
      compilation.hooks.processAssets.tap(hook, () => {
        for (const [name, content] of write(compilation)) {
          compilation[compilation.getAsset(name) ? "updateAsset" : "emitAsset"](name, new sources.RawSource(content));
        }
      });
    });
  };
}

/** The files of the static site that depend on its address, and those that it shows: icons and help. */
function siteFiles(url, namespace) {
  const site = readSite(url, namespace);
  return emitting(function* (compilation) {
    yield ["manifest.xml", manifestFor(readFileSync(join(ROOT, "manifest.xml"), "utf8"), site)];
    for (const name of readdirSync(join(ROOT, "assets"))) {
      yield [`assets/${name}`, readFileSync(join(ROOT, "assets", name))];
    }
    yield* helpPages();

    const generated = compilation.getAsset("functions.json");
    if (!generated) return; // The generator has reported why.
    const metadata = JSON.parse(generated.source.source());
    metadata.functions = metadata.functions.map(completeMetadata);
    yield ["functions.json", metadataFor(JSON.stringify(metadata), site)];
  });
}

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.|-|$)/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file), "utf8"))];
}

/** The licences of the packages in a bundle, which ask to travel with it. */
function licences() {
  return emitting(function* (compilation) {
    const folders = [...compilation.modules]
      .flatMap((module) => module.modules ?? [module])
      .map((module) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(module.resource ?? "")?.[0])
      .filter((folder) => folder && existsSync(join(folder, "package.json")));
    const own = readFileSync(join(ROOT, "LICENSE"), "utf8");
    const others = [...new Set(folders)].sort().map((folder) => licenceOf(folder).join("\n\n"));
    yield ["licences.txt", [own, ...others].join(`\n${"-".repeat(80)}\n\n`)];
  });
}

module.exports = { licences, siteFiles };
