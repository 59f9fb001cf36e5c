// Jest's transformer. It only strips types, which is what keeps the tests quick: `tsc` checks them apart.
const { transformSync } = require("esbuild");

module.exports = {
  process(source, sourcefile) {
    return transformSync(source, {
      sourcefile,
      loader: sourcefile.endsWith("x") ? "tsx" : "ts",
      format: "cjs",
      target: "es2022",
      supported: { "dynamic-import": false },
      tsconfigRaw: require("../../tsconfig.json"),
      sourcemap: "inline",
    });
  },
};
