const shared = {
  transform: { "\\.tsx?$": "<rootDir>/test/support/transform.js" },
  // Reading a global from Jest's sandbox is slow enough to dominate a numerical loop.
  sandboxInjectedGlobals: ["Math", "Number", "Float64Array", "Infinity"],
};

module.exports = {
  globalSetup: "<rootDir>/test/support/readDeclarations.js",
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: "unit",
      roots: ["<rootDir>/src", "<rootDir>/test"],
      testMatch: ["**/*.test.ts?(x)"],
      testPathIgnorePatterns: ["<rootDir>/test/e2e/"],
      setupFiles: ["<rootDir>/test/support/office.ts"],
    },
    {
      ...shared,
      displayName: "e2e",
      roots: ["<rootDir>/src", "<rootDir>/test"],
      testMatch: ["**/test/e2e/**/*.test.ts"],
    },
  ],
};
