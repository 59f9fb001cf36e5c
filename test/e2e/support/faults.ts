import type { BrowserContext } from "playwright-core";

/** Gathers what no test may cause: an uncaught error, a breach of the content security policy, a request to another host. */
export async function watchForFaults(context: BrowserContext): Promise<string[]> {
  const faults: string[] = [];
  context.on("weberror", (error) => faults.push(`Uncaught: ${error.error().stack ?? error.error().message}`));
  await context.route(
    (url) => url.hostname !== "localhost",
    (route) => {
      faults.push(`A request left localhost: ${route.request().url()}`);
      return route.abort();
    },
  );
  await context.addInitScript(() => {
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
      reportError(new Error(`The policy's ${violatedDirective} blocked ${blockedURI} in ${sourceFile}`)),
    );
  });
  return faults;
}
