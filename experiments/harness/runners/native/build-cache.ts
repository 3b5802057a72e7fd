/**
 * Compiled engines, kept in the cache's `builds` folder, which may be deleted at any time.
 *
 *   builds/RECIPE.json   the files that the last build of this recipe read
 *   builds/HASH          what the recipe made of those files' contents
 */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { cacheFolder } from "../../../../corpora/download/cache.js";

export interface Built {
  readonly path: string;
  /** The source files that went into it. */
  readonly inputs: readonly string[];
}

/** Writes `output`, with `work` as a scratch folder, and returns the files that it read. */
export type Make = (output: string, work: string) => Promise<string[]>;

export function hashOf(parts: readonly (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length} `).update(part);
  return hash.digest("hex");
}

/** `recipe` holds all that decides the result but the contents of files. */
export async function cachedBuild(recipe: unknown, make: Make): Promise<Built> {
  const folder = join(cacheFolder(), "builds");
  // Machines may share a cache, and a build may be tuned to the processor.
  const key = hashOf([JSON.stringify([recipe, process.platform, process.arch, cpus()[0]?.model])]);
  const list = join(folder, `${key}.json`);
  const builtFrom = (inputs: readonly string[]): Built => ({
    path: join(folder, hashOf([key, ...inputs.map((file) => readFileSync(file))])),
    inputs,
  });
  try {
    const built = builtFrom(JSON.parse(readFileSync(list, "utf8")));
    if (existsSync(built.path)) return built;
  } catch {
    // There is no list yet, or one of its files has gone.
  }
  mkdirSync(folder, { recursive: true });
  const work = mkdtempSync(join(folder, "work-"));
  try {
    const output = join(work, "output");
    const built = builtFrom(await make(output, work));
    renameSync(output, built.path);
    writeFileSync(output, JSON.stringify(built.inputs));
    renameSync(output, list);
    return built;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
