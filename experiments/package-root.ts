import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const parent = fileURLToPath(new URL("..", import.meta.url));

/** The folder of package.json, whether this module runs from dist/ or, under test, from the source. */
export const PACKAGE_ROOT: string = basename(parent) === "dist" ? join(parent, "..") : parent;

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version;
}

/** The version, and a hash of the source that dist/ was compiled from, such as `0.2.0+1a2b3c4d5e6f`. */
export function thisBuild(): string {
  return `${packageVersion()}+${readFileSync(join(PACKAGE_ROOT, "dist", "source-hash"), "utf8")}`;
}
