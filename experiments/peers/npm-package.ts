import { createRequire } from "node:module";
import { join } from "node:path";

/** The main file of a package in the current folder's project, or else beside matchbench. */
export function findPackage(name: string): string | undefined {
  for (const from of [join(process.cwd(), "index.js"), import.meta.url]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // It is not installed there.
    }
  }
  return undefined;
}
