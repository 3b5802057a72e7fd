/** Brings a gzip file from a server to disk, retrying and resuming until it is all there. */
import { appendFile, readFile, rm, stat, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Presets, SingleBar } from "cli-progress";
import type { Dispatcher } from "undici";
import { messageOf } from "../../engines/core/errors.js";
import type { Notice } from "../types.js";
import { counted, shown } from "../wording.js";
import { isDiskError } from "./cache.js";
import { get, openDispatcher, Refusal } from "./connection.js";

export interface Patience {
  /** How long the server may stay silent. */
  readonly silenceMs: number;
  /** The first pause before a retry, which then doubles. */
  readonly pauseMs: number;
  /** Failures in a row, with no new bytes, before giving up. */
  readonly attempts: number;
}

export const PATIENCE: Patience = { silenceMs: 30_000, pauseMs: 500, attempts: 4 };

export interface Transfer {
  readonly url: URL;
  /** Bytes that are there already are kept, if the server still has the same file. */
  readonly path: string;
  readonly maxBytes: number;
  readonly patience: Patience;
  readonly notice: Notice;
}

/** The server could not be reached, or kept breaking off. What arrived is worth keeping. */
export class Interruption extends Error {}

export async function sizeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.size ?? 0;
}

export async function discard(path: string): Promise<void> {
  for (const file of [path, `${path}.version`]) await rm(file, { force: true });
}

export async function transfer(job: Transfer): Promise<void> {
  const { patience, notice } = job;
  let furthest = await sizeOf(job.path);
  if (furthest > 0) notice(`Resuming after ${counted(furthest, "byte")}.`);
  for (let failures = 1; ; failures++) {
    const dispatcher = openDispatcher();
    try {
      return await watchedAttempt(job, dispatcher);
    } catch (error) {
      if (error instanceof Refusal || isDiskError(error)) throw error;
      const cause = shown(messageOf(error) || String((error as NodeJS.ErrnoException).code));
      const reached = await sizeOf(job.path);
      if (reached > furthest) [furthest, failures] = [reached, 1];
      if (failures >= patience.attempts) throw new Interruption(cause);
      notice(`The download failed (${cause}). Trying again.`);
    }
    await sleep(patience.pauseMs * 2 ** (failures - 1));
  }
}

/** One attempt on a connection of its own, which is cut when the server stays silent for too long. */
async function watchedAttempt(job: Transfer, dispatcher: Dispatcher): Promise<void> {
  const { silenceMs } = job.patience;
  let silence: Error | undefined;
  const timer = setTimeout(() => {
    silence = new Error(`no reply for ${silenceMs / 1000} s`);
    void dispatcher.destroy();
  }, silenceMs);
  try {
    await attempt(job, dispatcher, () => timer.refresh());
  } catch (error) {
    throw silence ?? error;
  } finally {
    clearTimeout(timer);
    await dispatcher.destroy();
  }
}

async function attempt(
  { url, path, maxBytes }: Transfer,
  dispatcher: Dispatcher,
  alive: () => void,
): Promise<void> {
  const have = await sizeOf(path);
  const version = await readFile(`${path}.version`, "latin1").catch(() => "");
  const range = { range: `bytes=${have}-`, ...(version !== "" && { "if-range": version }) };
  const { statusCode, headers, body } = await get(url, have > 0 ? range : {}, dispatcher);
  // Nothing is left to send. The gzip CRC will tell whether the file is whole.
  if (statusCode === 416 && have > 0) return;
  if (statusCode !== 200 && statusCode !== 206) {
    const passing = statusCode >= 500 || statusCode === 408 || statusCode === 429;
    throw new (passing ? Error : Refusal)(`the server answered HTTP ${statusCode}`);
  }
  let at = statusCode === 206 ? Number(/^bytes (\d+)-/.exec(String(headers["content-range"]))?.[1]) : 0;
  if (at !== 0 && at !== have) {
    await discard(path);
    throw new Error("the server sent another range than was asked for");
  }
  const total = Number(
    statusCode === 206 ? String(headers["content-range"]).split("/")[1] : headers["content-length"],
  );
  const bar = progressBar(at, total);
  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      if (at + chunk.length > maxBytes || total > maxBytes) {
        await discard(path);
        throw new Refusal("the reply is far larger than the text should be");
      }
      if (at === 0) await begin(path, chunk, headers);
      at += chunk.length;
      await appendFile(path, chunk);
      bar.update(at, { megabytes: (at / 1e6).toFixed(1) });
      alive();
    }
  } finally {
    bar.stop();
  }
  if (at === 0 || at < total) throw new Error("the reply ended early");
}

/** Starts the file afresh, but only for a reply that is gzip: a login page must not cost what has arrived. */
async function begin(
  path: string,
  chunk: Buffer,
  headers: Dispatcher.ResponseData["headers"],
): Promise<void> {
  if (chunk[0] !== 0x1f) {
    const isPage =
      /^\s*</.test(chunk.toString("utf8", 0, 256)) || /html/.test(String(headers["content-type"]));
    throw new Refusal(
      isPage ? "the reply is an HTML page, perhaps a login or error page" : "the reply is not gzip",
    );
  }
  const strongTag = String(headers.etag).startsWith('"') ? headers.etag : undefined;
  await writeFile(path, "");
  await writeFile(`${path}.version`, String(strongTag ?? headers["last-modified"] ?? ""), "latin1");
}

/** Draws only on a terminal. */
function progressBar(at: number, total: number): SingleBar {
  const format =
    total > 0
      ? `{bar} {megabytes} of ${(total / 1e6).toFixed(1)} MB, {eta_formatted} left`
      : "{megabytes} MB";
  const bar = new SingleBar(
    { format, linewrap: true, clearOnComplete: true, etaBuffer: 500 },
    Presets.shades_classic,
  );
  bar.start(total > 0 ? total : Number.MAX_SAFE_INTEGER, at, { megabytes: (at / 1e6).toFixed(1) });
  return bar;
}
