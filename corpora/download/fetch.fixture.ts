/** A small text to serve, and a download of it that does not wait long. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { cacheFolder } from "./cache.js";
import { fetchText } from "./fetch.js";

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
export const TEXT = Array.from({ length: 2000 }, (_, i) => sha256(String(i))).join("\n");
export const FILE = gzipSync(TEXT);
export const DNA = {
  id: "dna.50MB",
  title: "DNA",
  bytes: TEXT.length,
  from: "http",
  path: "dna/dna.50MB.gz",
};

export const quiet = () => {};
export const fetch = (download = DNA) =>
  fetchText(download, quiet, { silenceMs: 500, pauseMs: 1, attempts: 3 });
export const fetched = async (download) => readFileSync((await fetch(download)).path, "latin1");
export const cachedFiles = () =>
  readdirSync(cacheFolder(), { recursive: true }).filter((name) =>
    statSync(join(cacheFolder(), name)).isFile(),
  );
