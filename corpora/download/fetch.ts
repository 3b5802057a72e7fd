/** Puts a real text in the cache. Nothing else in matchbench uses the network. */
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { InputError, messageOf } from "../../engines/core/errors.js";
import type { Download } from "../catalog.js";
import type { Notice } from "../types.js";
import { shown } from "../wording.js";
import {
  cacheFolder,
  claimWorkFolder,
  commitEntry,
  DamagedEntry,
  damagedEntry,
  type Entry,
  findEntry,
  isDiskError,
} from "./cache.js";
import { stageFromNpm } from "./npm.js";
import type { Patience } from "./transfer.js";

/** The cached text if it is intact, else a fresh copy. */
export async function fetchText(download: Download, notice: Notice, patience?: Patience): Promise<Entry> {
  try {
    const cached = await intactEntry(download.id).catch((error: unknown) => {
      if (!(error instanceof DamagedEntry)) throw error;
      notice(`The cached ${download.id} is damaged, and will be replaced.`);
      return "damaged" as const;
    });
    if (typeof cached === "object") return cached;
    const work = await claimWorkFolder(download.id);
    try {
      if (download.from === "npm") await stageFromNpm(download, work, notice);
      // undici is slow to load, and most runs never need it.
      else await (await import("./pizza-chili.js")).stageFromSite(download, work, notice, patience);
      const entry = await commitEntry(work, download.id, cached === "damaged");
      await rm(work, { recursive: true, force: true });
      return entry;
    } finally {
      await rm(join(work, "entry"), { recursive: true, force: true });
      // The folder stays only if it holds something to resume.
      await rmdir(work).catch(() => {});
    }
  } catch (error) {
    if (!isDiskError(error)) throw error;
    throw new InputError(
      `Cannot use the cache in ${shown(cacheFolder())} (${shown(messageOf(error))}). Make room there, or set MATCHBENCH_CACHE to another folder.`,
    );
  }
}

async function intactEntry(id: string): Promise<Entry | undefined> {
  const entry = await findEntry(id);
  if (entry === undefined) return undefined;
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(entry.path)) hash.update(chunk);
  if (hash.digest("hex") !== entry.sha256) throw damagedEntry(id);
  return entry;
}
