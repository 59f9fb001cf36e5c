// The worksheet functions as their JSDoc declares them, for the build, the tests and the reference.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { parseTree } = require("custom-functions-metadata");

const FOLDER = join(__dirname, "../src/functions");

function functionFiles() {
  return readdirSync(FOLDER)
    .sort()
    .map((name) => join(FOLDER, name))
    .filter((file) => readFileSync(file, "utf8").includes("@customfunction"));
}

function oneLine(text = "") {
  return text.replace(/\s+/g, " ");
}

/** What JSDoc cannot say. The generator reads "a matrix or a promise of one" as a single value. */
function completeMetadata(metadata) {
  return {
    ...metadata,
    description: oneLine(metadata.description),
    parameters: metadata.parameters.map((parameter) => ({ ...parameter, description: oneLine(parameter.description) })),
    result: { dimensionality: "matrix" },
  };
}

function examplesOf(source, id) {
  const comment = source.match(/\/\*\*[^]*?\*\//g).find((text) => text.includes(`@customfunction ${id} `)) ?? "";
  return [...comment.matchAll(/@example (.+)/g)].map((match) => match[1].trim());
}

/** Each function's metadata, with its examples, the file and export that hold it, and the generator's complaints. */
function readDeclarations() {
  return functionFiles().flatMap((file) => {
    const source = readFileSync(file, "utf8");
    const { functions, extras } = parseTree(source, file);
    return functions.map((metadata, i) => ({
      ...completeMetadata(metadata),
      examples: examplesOf(source, metadata.id),
      file,
      exportName: extras[i].javascriptFunctionName,
      errors: extras[i].errors,
    }));
  });
}

module.exports = { completeMetadata, functionFiles, readDeclarations };
