import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const CLI = join(process.env.MEASURAND_ROOT ?? join(__dirname, "../../.."), "build/server/cli.js");

/** Runs the built `measurand` command to its end. */
export function measurand(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", timeout: 60_000 });
  return { status, stdout, stderr };
}

/** An empty folder that lasts for the tests of one file. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), "measurand-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
