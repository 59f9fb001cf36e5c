// npm run fuzz -- [--seconds 60] [--seed 7] [--only units]
// Runs the fuzzers under Jest, and watches them from outside: a loop that never ends cannot report itself.
const { spawn } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { parseArgs } = require("node:util");

const HUNG_AFTER_MS = 60_000;

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "60" },
    seed: { type: "string", default: String(Date.now() % 1_000_000) },
    only: { type: "string", default: "" },
  },
});
if (!(Number(values.seconds) > 0) || !Number.isInteger(Number(values.seed))) {
  console.error("--seconds takes a number above zero, and --seed a whole number.");
  process.exit(2);
}
console.log(`Fuzzing for ${values.seconds} s with --seed ${values.seed}`);

const folder = mkdtempSync(join(tmpdir(), "measurand-fuzz-"));
const currentInput = join(folder, "input.txt");
writeFileSync(currentInput, "(none yet)");
const settings = { seconds: Number(values.seconds), seed: Number(values.seed), only: values.only, currentInput };
const jest = spawn(process.execPath, [require.resolve("jest/bin/jest"), "--runInBand", "--verbose", "test/fuzz"], {
  cwd: join(__dirname, "..", ".."),
  env: { ...process.env, MEASURAND_FUZZ: JSON.stringify(settings) },
  stdio: "inherit",
});

const watchdog = setInterval(() => {
  if (Date.now() - statSync(currentInput).mtimeMs > HUNG_AFTER_MS) jest.kill("SIGKILL");
}, 1000);

jest.on("exit", (code, signal) => {
  clearInterval(watchdog);
  if (signal) console.error(`It hung or ran out of memory on this input:\n${readFileSync(currentInput, "utf8")}`);
  rmSync(folder, { recursive: true });
  process.exitCode = code ?? 1;
});
