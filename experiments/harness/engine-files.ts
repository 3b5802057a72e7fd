/** Where a built-in engine's module lies: engines/KIND/ID.js. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../package-root.js";

export const ENGINE_KINDS = ["single", "multi", "bits", "tuned"] as const;
const folder = join(PACKAGE_ROOT, "dist", "engines");

export const LIBRARY_URL: string = pathToFileURL(join(folder, "index.js")).href;

export function kindOf(id: string): (typeof ENGINE_KINDS)[number] | undefined {
  return ENGINE_KINDS.find((kind) => existsSync(join(folder, kind, `${id}.js`)));
}

/** An engine whose file has another name is reached through the registry, which is slower to load. */
export function moduleOf(id: string): string {
  const kind = kindOf(id);
  return pathToFileURL(kind ? join(folder, kind, `${id}.js`) : join(folder, "registry.js")).href;
}
