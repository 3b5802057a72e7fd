/**
 * Fetched texts on disk. Later releases read this layout, so a change to it needs a new version folder.
 *
 *   v1/ID/text         the unpacked text
 *   v1/ID/about.json   { bytes, sha256, source }
 *   partial/           work under way, which is never read as a text
 */
import { createHash } from "node:crypto";
import { mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { homedir, hostname } from "node:os";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../engines/core/errors.js";
import type { Chunks } from "../read/input.js";
import { shown } from "../wording.js";

export interface About {
  readonly bytes: number;
  readonly sha256: string;
  /** A URL or an npm package. */
  readonly source: string;
}

export interface Entry extends About {
  readonly path: string;
}

export class DamagedEntry extends InputError {}

export function cacheFolder(): string {
  const { MATCHBENCH_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (MATCHBENCH_CACHE) return resolve(MATCHBENCH_CACHE);
  if (XDG_CACHE_HOME) return resolve(XDG_CACHE_HOME, "matchbench");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "matchbench");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "matchbench");
}

function entryFolder(id: string): string {
  return join(cacheFolder(), "v1", id);
}

export function damagedEntry(id: string): DamagedEntry {
  return new DamagedEntry(
    `The cached text in ${shown(entryFolder(id))} is damaged or unreadable. Run \`matchbench corpus fetch ${id.replace(".", ":")}\` to replace it.`,
  );
}

/** Checks the size, which costs nothing. Whoever reads the whole text checks the SHA-256. */
export async function findEntry(id: string): Promise<Entry | undefined> {
  const folder = entryFolder(id);
  if ((await stat(folder).catch(() => undefined)) === undefined) return undefined;
  const path = join(folder, "text");
  try {
    const { bytes, sha256, source } = JSON.parse(await readFile(join(folder, "about.json"), "utf8"));
    const isWhole =
      bytes === (await stat(path)).size && typeof sha256 === "string" && typeof source === "string";
    if (isWhole) return { bytes, sha256, source, path };
  } catch {
    // Missing or malformed, which is damage like any other.
  }
  throw damagedEntry(id);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * A folder for this process alone, so that runs which share a cache never write to one file. It takes
 * over what a process that has ended left on this machine, and so resumes its download.
 */
export async function claimWorkFolder(id: string): Promise<string> {
  const parent = join(cacheFolder(), "partial");
  const prefix = `${id}@${encodeURIComponent(hostname())}@`;
  const folder = join(parent, prefix + process.pid);
  await mkdir(parent, { recursive: true });
  for (const name of await readdir(parent)) {
    if (!name.startsWith(prefix) || isRunning(Number(name.slice(prefix.length)))) continue;
    // This fails if another process was quicker, or if this one has taken over a folder already.
    await rename(join(parent, name), folder).catch(() =>
      rm(join(parent, name), { recursive: true, force: true }),
    );
  }
  await mkdir(folder, { recursive: true });
  return folder;
}

/** Writes an entry in the work folder, where nothing reads it. */
export async function stageEntry(
  work: string,
  chunks: Chunks | Iterable<Uint8Array>,
  source: string,
): Promise<About> {
  await mkdir(join(work, "entry"), { recursive: true });
  const hash = createHash("sha256");
  let bytes = 0;
  const file = await open(join(work, "entry", "text"), "w");
  try {
    for await (const chunk of chunks) {
      await file.appendFile(chunk);
      hash.update(chunk);
      bytes += chunk.length;
    }
    await file.sync();
  } finally {
    await file.close();
  }
  const about = { bytes, sha256: hash.digest("hex"), source };
  await writeFile(join(work, "entry", "about.json"), `${JSON.stringify(about, null, 2)}\n`);
  return about;
}

/** Moves the staged entry into the cache in one step. If another process was quicker, its entry stays. */
export async function commitEntry(work: string, id: string, replace: boolean): Promise<Entry> {
  const folder = entryFolder(id);
  await mkdir(dirname(folder), { recursive: true });
  if (replace) await rm(folder, { recursive: true, force: true });
  const failure = await rename(join(work, "entry"), folder).catch((error: unknown) => error);
  const entry = await findEntry(id);
  if (entry === undefined) throw failure;
  return entry;
}

/** True for a failure of the disk, which has a path or is a write, rather than of the network. */
export function isDiskError(error: unknown): boolean {
  const { path, code = "" } = error as NodeJS.ErrnoException;
  return path !== undefined || ["ENOSPC", "EDQUOT", "EFBIG", "EIO"].includes(code);
}
