import { join } from "node:path";

/** The checkout or the installed package. This code runs from build/server. */
const ROOT = join(__dirname, "../..");

export const PATHS = {
  dist: join(ROOT, "dist"),
  playground: join(ROOT, "build/playground"),
  manifest: join(ROOT, "manifest.xml"),
};
