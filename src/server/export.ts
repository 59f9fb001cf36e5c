import { existsSync } from "node:fs";
import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { codeOf, CommandError } from "./errors";
import { PATHS } from "./paths";
import { manifestFor, metadataFor, type Site } from "./site";

const MANIFEST = "manifest.xml";

function idOf(manifest: string): string | undefined {
  return /<Id>(.*)<\/Id>/.exec(manifest)?.[1];
}

/** Only an earlier export is written over. Its other files stay, for the panes that still have them open. */
async function isFreeFor(folder: string, template: string): Promise<boolean> {
  if (!existsSync(folder)) return true;
  const names = await readdir(folder);
  if (!names.includes(MANIFEST)) return names.every((name) => name.startsWith("."));
  return names.includes("functions.js") && idOf(await readFile(join(folder, MANIFEST), "utf8")) === idOf(template);
}

async function writeSite(folder: string, site: Site): Promise<void> {
  const template = await readFile(PATHS.manifest, "utf8");
  const metadata = await readFile(join(PATHS.dist, "functions.json"), "utf8");
  if (!(await isFreeFor(folder, template))) {
    throw new CommandError(`${folder} holds other files. Choose a new folder, an empty one, or an earlier export.`);
  }
  if (folder !== PATHS.dist) await cp(PATHS.dist, folder, { recursive: true });
  await writeFile(join(folder, MANIFEST), manifestFor(template, site));
  await writeFile(join(folder, "functions.json"), metadataFor(metadata, site));
}

export async function exportSite(directory: string, site: Site): Promise<void> {
  const folder = resolve(directory);
  try {
    await writeSite(folder, site);
  } catch (error) {
    if (codeOf(error) === "ENOTDIR") throw new CommandError(`${folder} is not a folder.`);
    throw codeOf(error) ? new CommandError(`Cannot export to ${folder}. ${(error as Error).message}`) : error;
  }
  console.log(`Upload the contents of ${folder} to ${site.url}\nThen sideload or deploy ${join(folder, MANIFEST)}`);
}
