// Jest's global set-up. Reading the JSDoc loads the TypeScript compiler, so it is done once for all test files.
const { readDeclarations } = require("../../scripts/declarations");

module.exports = () => {
  process.env.MEASURAND_DECLARATIONS = JSON.stringify(readDeclarations());
};
