/** What compilers made, kept in the cache's `builds` folder, which may be deleted at any time. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { cacheFolder } from "../../../../corpora/download/cache.js";

export function hashOf(parts: readonly (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length} `).update(part);
  return hash.digest("hex");
}

let standIn: string | undefined;

/** Where the cache cannot be written to, builds go to a folder that lasts as long as this process. */
function newWorkFolder(): string {
  try {
    const builds = join(cacheFolder(), "builds");
    mkdirSync(builds, { recursive: true });
    return mkdtempSync(join(builds, "work-"));
  } catch {
    if (standIn === undefined) {
      const folder = mkdtempSync(join(tmpdir(), "matchbench-builds-"));
      process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
      standIn = folder;
    }
    return mkdtempSync(join(standIn, "work-"));
  }
}

/** A scratch folder, from which a file can be moved among the builds in one step. */
export class Workshop {
  private constructor(readonly folder: string) {}

  static async use<T>(task: (workshop: Workshop) => Promise<T>): Promise<T> {
    const folder = newWorkFolder();
    try {
      return await task(new Workshop(folder));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** The path of what `make` writes, now or earlier. `recipe` holds all that decides it, sources included. */
  async cached(recipe: unknown, make: (output: string) => Promise<unknown>): Promise<string> {
    // Machines may share a cache, and a build may be tuned to the processor.
    const key = hashOf([JSON.stringify([recipe, process.platform, process.arch, cpus()[0]?.model])]);
    const path = join(dirname(this.folder), key);
    if (existsSync(path)) return path;
    const output = join(this.folder, "output");
    await make(output);
    renameSync(output, path);
    return path;
  }

  /** Keeps a file of this folder under the hash of its contents. */
  keep(file: string): Promise<string> {
    return this.cached(hashOf([readFileSync(file)]), async (output) => renameSync(file, output));
  }
}
