/** A zip of one file, read from its start, so that it may come through a pipe. After PKWARE's APPNOTE. */
import { crc32, createInflateRaw } from "node:zlib";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { ByteSource } from "./byte-source.js";
import { damagedFile, hasMagic, orRaw, type Reading } from "./decoder.js";
import type { Chunks, Input } from "./input.js";

const [ENTRY, LISTING, DESCRIPTOR, END] = ["PK\x03\x04", "PK\x01\x02", "PK\x07\x08", "PK\x05\x06"];
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED, SIZES_FOLLOW] = [1, 8];
const ZIP64_FIELD = 1;
const TAIL_BYTES = 2 ** 17;

export const isZip = (head: Buffer): boolean => hasMagic(head, ENTRY) || hasMagic(head, `${END}\0\0\0\0`);

/** Folders do not count, and nor does what macOS adds. */
const isFile = (name: string): boolean => !/[/\\]$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(name);

function unreadable(reading: Reading, cause: string): InputError {
  return new InputError(
    `${reading.label} is a zip that ${cause}. Unpack the file that you want (\`unzip -p FILE NAME\`)${orRaw(reading)}.`,
  );
}

/** Looks at the listing that ends a regular file, so that a zip of several is refused before any is searched. */
export async function refuseSeveral(
  { handle, size }: NonNullable<Input["file"]>,
  reading: Reading,
): Promise<void> {
  const length = Math.min(size, TAIL_BYTES);
  const tail = (await handle.read(Buffer.alloc(length), 0, length, size - length)).buffer;
  const end = tail.lastIndexOf(END, -22, "latin1");
  if (end < 0 || end + 22 > length) return;
  let files = 0;
  let at = end - tail.readUInt32LE(end + 12);
  for (; at >= 0 && at + 46 <= end && hasMagic(tail, LISTING, at); ) {
    const [name, extra, comment] = [28, 30, 32].map((field) => tail.readUInt16LE(at + field));
    files += Number(isFile(tail.toString("latin1", at + 46, at + 46 + name)));
    at += 46 + name + extra + comment;
  }
  // A listing longer than the tail has hundreds of names.
  if (files > 1 || (at < 0 && tail.readUInt16LE(end + 10) > 100))
    throw unreadable(reading, "holds several files");
}

export async function* unzipped(chunks: Chunks, reading: Reading): Chunks {
  const source = new ByteSource(chunks);
  const damaged = (cause: string): InputError => damagedFile(reading.label, "zip", cause);
  const take = async (count: number): Promise<Buffer> => {
    const taken = await source.take(count);
    if (taken.length < count) throw damaged("it ends too soon");
    return taken;
  };
  async function* stored(size: number): Chunks {
    for (let left = size; left > 0; ) {
      const piece = await source.next(left);
      if (piece.length === 0) throw damaged("it ends too soon");
      left -= piece.length;
      yield piece;
    }
  }
  let files = 0;
  let signature = await take(4);
  for (; hasMagic(signature, ENTRY); signature = await take(4)) {
    const header = await take(26);
    const [flags, method, nameBytes, extraBytes] = [2, 4, 22, 24].map((field) => header.readUInt16LE(field));
    const isWanted = isFile((await take(nameBytes)).toString("latin1"));
    const wideSize = zip64SizeIn(await take(extraBytes));
    if (isWanted && ++files > 1) throw unreadable(reading, "holds several files");
    if (flags & ENCRYPTED) throw unreadable(reading, "is encrypted");
    if (method !== STORED && method !== DEFLATED)
      throw unreadable(reading, `is packed by method ${method}, not deflate`);
    const narrowSize = header.readUInt32LE(14);
    const size = narrowSize === 0xffffffff ? (wideSize ?? 0) : narrowSize;
    if (method === STORED && flags & SIZES_FOLLOW && isWanted && size === 0)
      throw unreadable(reading, "does not say how long its file is");
    let crc = 0;
    try {
      for await (const piece of method === STORED
        ? stored(size)
        : source.through(createInflateRaw({ chunkSize: 2 ** 18 }))) {
        crc = crc32(piece, crc);
        if (isWanted) yield piece;
      }
    } catch (error) {
      throw error instanceof InputError ? error : damaged(messageOf(error));
    }
    let stated = header.subarray(10, 14);
    if (flags & SIZES_FOLLOW) {
      stated = await take(4);
      if (hasMagic(stated, DESCRIPTOR)) stated = await take(4);
      await take(wideSize === undefined ? 8 : 16);
    }
    if (stated.readUInt32LE() !== crc) throw damaged("its CRC is wrong");
  }
  if (!hasMagic(signature, LISTING) && !hasMagic(signature, END))
    throw damaged("no listing follows its file");
  if (files === 0) throw unreadable(reading, "holds no file");
}

function zip64SizeIn(extra: Buffer): number | undefined {
  for (let at = 0; at + 12 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    if (extra.readUInt16LE(at) === ZIP64_FIELD) return Number(extra.readBigUInt64LE(at + 4));
  return undefined;
}
