/** A text from an npm package, fetched by the user's own npm so that their registry and proxy apply. */
import { execFile } from "node:child_process";
import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { InputError } from "../../engines/core/errors.js";
import type { Download } from "../catalog.js";
import type { Notice } from "../types.js";
import { shown } from "../wording.js";
import { stageEntry } from "./cache.js";

const TIMEOUT_MS = 600_000;
const MAX_TAR_BYTES = 1 << 28;
const TAR_BLOCK = 512;

/** Stages the package's `data/*.txt` in name order. */
export async function stageFromNpm(
  download: Download & { from: "npm" },
  work: string,
  notice: Notice,
): Promise<void> {
  const { spec } = download;
  notice(`Fetching ${spec} with npm`);
  await pack(spec, work);
  const tarball = (await readdir(work)).find((name) => name.endsWith(".tgz"));
  const wrong = new InputError(
    `npm's copy of ${spec} is not the expected one. Check npm's registry setting and cache.`,
  );
  if (tarball === undefined) throw wrong;
  const packed = await readFile(join(work, tarball));
  await rm(join(work, tarball));
  let tar: Buffer;
  try {
    tar = gunzipSync(packed, { maxOutputLength: MAX_TAR_BYTES });
  } catch {
    throw wrong;
  }
  const files = filesOf(tar);
  const names = [...files.keys()].filter((name) => /^package\/data\/[^/]+\.txt$/.test(name)).sort();
  const texts = names.map((name) => files.get(name) as Buffer);
  if ((await stageEntry(work, texts, `npm:${spec}`)).sha256 !== download.sha256) throw wrong;
}

async function pack(spec: string, folder: string): Promise<void> {
  // On Windows npm is a batch file that needs a shell, so the folder travels in the environment, unquoted.
  const env = { ...process.env, npm_config_pack_destination: folder };
  const options = { env, shell: process.platform === "win32", timeout: TIMEOUT_MS };
  try {
    await promisify(execFile)("npm", ["pack", spec, "--ignore-scripts", "--loglevel=error"], options);
  } catch (error) {
    const { code, killed, stderr = "" } = error as { code?: string; killed?: boolean; stderr?: string };
    if (code === "ENOENT") throw new InputError(`Fetching ${spec} needs npm, which is not on the PATH.`);
    const said = killed ? "it timed out" : stderr.trim().split(/\r?\n/).slice(0, 3).map(shown).join("; ");
    throw new InputError(`npm could not fetch ${spec} (${said}). Check that \`npm view ${spec}\` works.`);
  }
}

/** The regular files of a ustar archive. */
function filesOf(tar: Buffer): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  for (let at = 0; at + TAR_BLOCK <= tar.length; ) {
    const field = (start: number, length: number): string =>
      tar.toString("latin1", at + start, at + start + length).split("\0")[0];
    const size = Number.parseInt(field(124, 12), 8);
    if (!(size >= 0)) break;
    const name = [field(345, 155), field(0, 100)].filter((part) => part !== "").join("/");
    const isFile = ["0", ""].includes(field(156, 1));
    at += TAR_BLOCK;
    if (isFile) files.set(name, tar.subarray(at, at + size));
    at += Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return files;
}
