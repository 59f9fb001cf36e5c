import { spawn } from "node:child_process";
import { join } from "node:path";

const REPOSITORY = join(__dirname, "../../..");

export interface Server {
  readonly url: string;
  stop(): void;
}

/** Serves the build as `npm start` does, on a free port. `MEASURAND_ROOT` names a build outside the repository. */
export function startServer(): Promise<Server> {
  const command = join(process.env.MEASURAND_ROOT ?? REPOSITORY, "build/server/cli.js");
  const child = spawn(process.execPath, [command, "--port", "0", "--no-open"]);
  let output = "";
  return new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => (output += chunk));
    child.stdout.on("data", (chunk) => {
      const url = /^(http:\/\/localhost:\S+)\r?\n/m.exec((output += chunk))?.[1];
      if (url) resolve({ url, stop: () => void child.kill() });
    });
    child.on("exit", () => reject(new Error(`The server did not start. Run "npm run build" first.\n${output}`)));
  });
}
