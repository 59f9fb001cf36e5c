import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import { codeOf, CommandError } from "./errors";

const PORT_FAILURES = new Map([
  ["EADDRINUSE", "is already in use"],
  ["EACCES", "is not open to this user"],
]);

async function listenAt(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const failure = PORT_FAILURES.get(codeOf(error) ?? "");
    throw failure ? new CommandError(`Port ${port} ${failure}. Choose another with --port.`) : error;
  }
}

/** Listens on both loopback addresses, since "localhost" may mean either. Gives the port, which is any free one for 0. */
export async function listenOnLoopback(createServer: () => Server, port: number): Promise<number> {
  const first = createServer();
  const chosen = await listenAt(first, port, "127.0.0.1");
  try {
    await listenAt(createServer(), chosen, "::1");
  } catch (error) {
    // Any other failure means that the machine has no IPv6.
    if (error instanceof CommandError) {
      first.close();
      throw error;
    }
  }
  return chosen;
}
