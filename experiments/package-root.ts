import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const parent = fileURLToPath(new URL("..", import.meta.url));

/** The folder of package.json, whether this module runs from dist/ or, under test, from the source. */
export const PACKAGE_ROOT: string = basename(parent) === "dist" ? join(parent, "..") : parent;

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version;
}
