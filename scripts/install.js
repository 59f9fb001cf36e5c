// Installs the dependencies unless they are there already. It runs before they exist, so it may use none of them.
const { spawnSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const ROOT = join(__dirname, "..");

function readJson(...path) {
  const file = join(ROOT, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

function isInstalled() {
  // npm writes this file last, so an install that was interrupted has none.
  if (!existsSync(join(ROOT, "node_modules/.package-lock.json"))) return false;
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, { version, optional, peer }]) =>
      !path || optional || peer || readJson(path, "package.json")?.version === version,
  );
}

if (!isInstalled()) {
  console.log("Installing the dependencies. This takes a minute or two, once.");
  // No dependency needs its install script, and our own would build a second time.
  // The other flags undo what an outer `npm install --global` or `--omit=dev` passes down.
  const command = "npm ci --ignore-scripts --include=dev --no-global";
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: "inherit" });
  process.exitCode = status ?? 1;
}
