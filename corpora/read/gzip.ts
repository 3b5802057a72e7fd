/** gzip, with any number of members. zlib checks each member's CRC and length. */
import { constants, createGunzip, gunzipSync } from "node:zlib";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { ByteSource } from "./byte-source.js";
import { damagedFile, hasMagic, type Reading } from "./decoder.js";
import type { Chunks, Input, Peeked } from "./input.js";

const OUTPUT_BYTES = 1 << 18;
const SAMPLE_BYTES = 4096;

export function isGzip(head: Buffer): boolean {
  return hasMagic(head, "\x1f\x8b\x08") && (head[3] & 0xe0) === 0;
}

/** The empty block with which bgzip closes a file. */
const BGZF_END = Buffer.from("1f8b08040000000000ff0600424302001b0003000000000000000000", "hex");

const isBgzf = (head: Buffer): boolean => (head[3] & 4) !== 0 && hasMagic(head, "BC\x02\0", 12);

export async function* gunzipped({ head, chunks }: Peeked, { label, notice }: Reading): Chunks {
  let tail = Buffer.alloc(0);
  async function* watched(): Chunks {
    for await (const chunk of chunks) {
      tail = Buffer.concat([tail, chunk.subarray(-BGZF_END.length)]).subarray(-BGZF_END.length);
      yield chunk;
    }
  }
  const source = new ByteSource(watched());
  try {
    yield* source.through(createGunzip({ chunkSize: OUTPUT_BYTES }));
  } catch (error) {
    throw error instanceof InputError ? error : damagedFile(label, "gzip", messageOf(error));
  }
  // zlib stops without a word at a zero byte after a member. That is right only for padding.
  for (let rest = await source.next(); rest.length > 0; rest = await source.next())
    if (rest.some((byte) => byte !== 0)) throw damagedFile(label, "gzip", "data follows its end");
  // Each block is a whole member, so a file that is cut between two is still good gzip.
  if (isBgzf(head) && !tail.equals(BGZF_END))
    notice(
      `Warning: ${label} lacks the end block of a BGZF file, so it is probably cut off. Get a whole copy of it.`,
    );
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
