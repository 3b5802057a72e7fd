/** Where a built-in engine's module lies: engines/FAMILY/ID.js. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../../package-root.js";

export const FAMILIES = ["single", "bits", "sbi", "conpair", "q-grams", "factors", "tries", "tuned"] as const;
const folder = join(PACKAGE_ROOT, "dist", "engines");

export const LIBRARY_URL: string = pathToFileURL(join(folder, "index.js")).href;

export function familyOf(id: string): (typeof FAMILIES)[number] | undefined {
  return FAMILIES.find((family) => existsSync(join(folder, family, `${id}.js`)));
}

/** An engine whose file has another name is reached through the registry, which is slower to load. */
export function moduleOf(id: string): string {
  const family = familyOf(id);
  return pathToFileURL(family ? join(folder, family, `${id}.js`) : join(folder, "registry.js")).href;
}
