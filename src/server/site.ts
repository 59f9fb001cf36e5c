// The two files that name the address from which the add-in is served: the manifest and functions.json.
import { CommandError } from "./errors";
import { VERSION } from "./version";

export interface Site {
  /** Ends in a slash. */
  readonly url: string;
  /** A prefix for every function's name, for an Excel that refuses the names without one. */
  readonly namespace?: string;
}

/** The address in the project's own manifest.xml. */
export const DEVELOPMENT_URL = "https://localhost:3000/";

const NAMESPACE = /^[A-Za-z][A-Za-z0-9_.]{0,31}$/;

export function readSite(address: string = DEVELOPMENT_URL, namespace?: string): Site {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:") {
    throw new CommandError(`Excel needs an https address, such as https://example.com/measurand, not "${address}".`);
  }
  if (url.search || url.hash || url.username || url.password) {
    throw new CommandError("The address must be that of a folder, with no ?, # or password in it.");
  }
  if (namespace !== undefined && (!NAMESPACE.test(namespace) || namespace.endsWith("."))) {
    throw new CommandError(
      `A namespace is up to 32 letters and digits that start with a letter, such as LAB, not "${namespace}".`,
    );
  }
  return { url: url.origin + url.pathname.replace(/\/*$/, "/"), namespace: namespace?.toUpperCase() };
}

/** The project's manifest, for this site and this release. */
export function manifestFor(template: string, { url, namespace }: Site): string {
  const release = VERSION.replace(/[-+].*/, "");
  const manifest = template
    // Office refuses a version below 1, and takes an update only when the version has risen.
    .replace(/<Version>.*<\/Version>/, `<Version>1.${release}</Version>`)
    // Each release has addresses of its own, which no cache can hold yet.
    .replace(/(functions\.js(?:on)?|taskpane\.html)"/g, `$1?v=${release}"`)
    .replaceAll(DEVELOPMENT_URL, () => url.replaceAll("&", "&amp;"));
  if (namespace === undefined) return manifest;
  // The pane reads the namespace from its address, for the formulas that it writes.
  return manifest
    .replaceAll("taskpane.html?", `taskpane.html?namespace=${namespace}&amp;`)
    .replace(/( *)<\/Metadata>/, '$&\n$1<Namespace resid="Functions.Namespace"/>')
    .replace(/( *)<bt:ShortStrings>/, `$&\n$1  <bt:String id="Functions.Namespace" DefaultValue="${namespace}"/>`);
}

/** functions.json, with each function's help link leading to its own reference on this site. */
export function metadataFor(json: string, { url }: Site): string {
  const metadata = JSON.parse(json) as { functions: { name: string; helpUrl?: string }[] };
  for (const entry of metadata.functions) {
    entry.helpUrl = `${url}help.html#${entry.name.toLowerCase().replaceAll(".", "")}`;
  }
  return JSON.stringify(metadata, undefined, 2);
}
