/** gzip, with any number of members. zlib checks each member's CRC and length. */
import { constants, createGunzip, gunzipSync } from "node:zlib";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { hasMagic, NOTHING } from "./decoder.js";
import type { Chunks, Input } from "./input.js";

const OUTPUT_BYTES = 1 << 18;
const SAMPLE_BYTES = 4096;

export function isGzip(head: Buffer): boolean {
  return hasMagic(head, "\x1f\x8b\x08") && (head[3] & 0xe0) === 0;
}

export async function* gunzipped(source: Chunks, label: string): Chunks {
  const gunzip = createGunzip({ chunkSize: OUTPUT_BYTES });
  const iterator = source[Symbol.asyncIterator]();
  let last = NOTHING;
  let fed = 0;
  async function feed(): Promise<void> {
    while (gunzip.bytesWritten === fed && !gunzip.destroyed) {
      const next = await iterator.next();
      if (next.done) return void gunzip.end();
      last = next.value;
      fed += last.length;
      // The source may reuse the chunk, so wait until zlib is done with it.
      await new Promise((resolve) => gunzip.write(last, resolve));
    }
  }
  feed().catch((error: Error) => gunzip.destroy(error));
  const damaged = (cause: string): InputError =>
    new InputError(`${label} is a damaged or cut-off gzip file (${cause}). Get a whole copy of it.`);
  try {
    yield* gunzip;
  } catch (error) {
    throw error instanceof InputError ? error : damaged(messageOf(error));
  }
  // zlib stops without a word at a zero byte after a member. That is right only for padding.
  if (gunzip.bytesWritten === fed) return;
  for (let rest = last.subarray(gunzip.bytesWritten - fed); ; ) {
    if (rest.some((byte) => byte !== 0)) throw damaged("data follows its end");
    const next = await iterator.next();
    if (next.done) return;
    rest = next.value;
  }
}

/** What can be told of the unpacked size without unpacking. */
export interface GzipSize {
  /** If all of the file packs as well as its start. */
  readonly likely: number;
  /**
   * The last member's size modulo 2^32, from the trailer: a whole file unpacks to at least that. A cut-off
   * file ends in noise instead, so a figure far above the likely one is given as 0.
   */
  readonly stated: number;
}

export async function gzipSizeOf(
  { handle, size }: NonNullable<Input["file"]>,
  head: Buffer,
): Promise<GzipSize | undefined> {
  const start = head.subarray(0, SAMPLE_BYTES);
  try {
    const likely = (size * gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }).length) / start.length;
    const stated = (await handle.read(Buffer.alloc(4), 0, 4, size - 4)).buffer.readUInt32LE();
    return { likely, stated: stated <= 2 * likely ? stated : 0 };
  } catch {
    // Reading the file will name the damage.
    return undefined;
  }
}
