import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compile, isStale } from "./compile.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * A Vite plugin that gives the tests the modules in dist/, which are what users run. Node loads those itself. In the
 * source as Vitest rewrites it, each use of an import is a call, and the engines take twice as long.
 */
export const compiledModules = {
  name: "compiled-modules",
  enforce: "pre",
  resolveId(path, importer) {
    if (!importer || !/^\..*\.js$/.test(path)) return undefined;
    const compiled = join(root, "dist", relative(root, resolve(dirname(importer), path)));
    return existsSync(compiled) ? compiled.replaceAll("\\", "/") : undefined;
  },
};

/** Before the tests, so that they never see older code. */
export default function setup() {
  if (isStale()) compile();
}
