/** The texts of Ferragina and Navarro's Pizza & Chili corpus. They have no published checksums. */
import { join } from "node:path";
import { InputError, messageOf } from "../../engines/core/errors.js";
import type { Download } from "../catalog.js";
import { bounded, openInput, peek } from "../read/input.js";
import { unwrap } from "../read/unwrap.js";
import type { Notice } from "../types.js";
import { counted } from "../wording.js";
import { type About, stageEntry } from "./cache.js";
import { loginOf, publicUrl, Refusal } from "./connection.js";
import { discard, Interruption, PATIENCE, type Patience, sizeOf, transfer } from "./transfer.js";

const SITE = "https://pizzachili.dcc.uchile.cl/texts";

function urlOf(path: string): URL {
  const base = process.env.MATCHBENCH_MIRROR?.trim() || SITE;
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    throw new InputError(`MATCHBENCH_MIRROR must be an http or https URL that stands for ${SITE}.`);
  }
  const url = new URL(base);
  loginOf(url, "MATCHBENCH_MIRROR");
  url.pathname = `${url.pathname.replace(/\/+$/, "")}/${path}`;
  return url;
}

/** Leaves the text staged in `work`. After a failure, `work` holds only what is worth resuming. */
export async function stageFromSite(
  download: Download & { from: "http" },
  work: string,
  notice: Notice,
  patience: Patience = PATIENCE,
): Promise<void> {
  const url = urlOf(download.path);
  const job = { url, path: join(work, "download.gz"), maxBytes: 2 * download.bytes, patience, notice };
  notice(`Fetching ${publicUrl(url)}`);
  try {
    await transfer(job);
    const { bytes } = await unpack(job.path, work, url, job.maxBytes).catch(async (error: unknown) => {
      // A resumed file can be made of two versions, and a reply with no stated length can end early unseen.
      if (!(error instanceof InputError)) throw error;
      notice("The download does not pass gzip's check. Fetching it again from the start.");
      await transfer(job);
      return unpack(job.path, work, url, job.maxBytes).catch((again: unknown) => {
        throw again instanceof InputError
          ? new Refusal("the file is damaged or cut off: gzip's check fails")
          : again;
      });
    });
    if (bytes !== download.bytes) {
      notice(
        `Warning: ${download.id} has ${counted(bytes, "byte")}, where ${counted(download.bytes, "byte")} were expected.`,
      );
    }
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Interruption)) throw error;
    const remedy =
      (await sizeOf(job.path)) > 0
        ? "Run the command again to resume."
        : "Check the connection and HTTPS_PROXY, or point MATCHBENCH_MIRROR at a copy of the site.";
    throw new InputError(`Cannot fetch ${publicUrl(url)}: ${messageOf(error)}. ${remedy}`);
  }
}

/** A download that is not what it should be is deleted. */
async function unpack(path: string, work: string, url: URL, maxBytes: number): Promise<About> {
  const input = await openInput(path);
  try {
    const { head, chunks, wrappers } = await unwrap(await peek(input.chunks), input, {
      label: input.label,
      notice: () => {},
    });
    if (!wrappers.includes("gzip") || head.length === 0) throw new Refusal("the reply is not a text in gzip");
    if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(head.toString()))
      throw new Refusal("the reply is an HTML page");
    const tooLarge = new Refusal("the reply unpacks to far more than the text should be");
    return await stageEntry(work, bounded(chunks, maxBytes, tooLarge), publicUrl(url));
  } catch (error) {
    if (error instanceof InputError || error instanceof Refusal) await discard(path);
    throw error;
  } finally {
    await input.close();
  }
}
