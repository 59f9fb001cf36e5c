import { existsSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

type Launch = (executablePath: string, env?: Record<string, string>) => Promise<Browser>;

/** The browser in `CHROME_PATH`, else an installed Chrome, Edge or Chromium, else on Linux the packaged Chromium. */
export async function launchBrowser(extraArgs: string[] = []): Promise<Browser> {
  const launch: Launch = (executablePath, env) =>
    chromium.launch({ executablePath, args: ["--disable-gpu", ...extraArgs], env: { ...process.env, ...env } });
  if (process.env.CHROME_PATH) return launch(process.env.CHROME_PATH);

  // An installed browser may not start: Ubuntu's chromium-browser can be a stub that only asks for a snap.
  const attempts = installedBrowsers().map((path) => () => launch(path));
  if (process.platform === "linux") {
    attempts.push(
      () => launchPackaged(launch, false),
      () => launchPackaged(launch, true),
    );
  }
  const failures: string[] = [];
  for (const attempt of attempts) {
    try {
      return await attempt();
    } catch (error) {
      failures.push(String(error));
    }
  }
  const advice = "The browser tests need Chrome, Edge or Chromium. Install one, or give its path in CHROME_PATH.";
  throw new Error([advice, ...failures].join("\n\n"));
}

function installedBrowsers(): string[] {
  const within = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  const { env } = process;
  return [
    ...within(env.PATH?.split(delimiter) ?? [], COMMANDS),
    ...within(
      ["/Applications", join(homedir(), "Applications")],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_APPS),
  ].filter((path) => existsSync(path));
}

/** The package also has the libraries and fonts that a bare system lacks, but unpacks them only on AWS Lambda. */
async function launchPackaged(launch: Launch, withOwnLibraries: boolean): Promise<Browser> {
  const entry = require.resolve("@sparticuz/chromium");
  const env: Record<string, string> = {};
  const executablePath = await require(entry).executablePath();
  if (withOwnLibraries) {
    const { inflate } = require(join(dirname(entry), "lambdafs.cjs"));
    const folder = await inflate(join(dirname(entry), "../../bin/al2023.tar.br"));
    env.LD_LIBRARY_PATH = [join(folder, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  if (!existsSync("/etc/fonts/fonts.conf")) env.FONTCONFIG_PATH = join(tmpdir(), "fonts");
  return launch(executablePath, env);
}
