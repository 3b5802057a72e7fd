import { InputError } from "../../engines/core/errors.js";
import { counted } from "../wording.js";
import type { OnRecord } from "./decoder.js";
import type { Chunks } from "./input.js";

export const LF = 0x0a;
export const CR = 0x0d;
export const MAX_LINE_BYTES = 1 << 24;

/**
 * Calls back with each line that is not empty, and its number. LF, CRLF and CR each end a line.
 * `place` goes before that number in a message.
 */
export async function eachLine(
  chunks: Chunks,
  place: string,
  onLine: (line: Buffer, number: number) => void,
): Promise<void> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  let number = 1;
  let previous = 0;
  const count = (piece: Buffer): void => {
    heldBytes += piece.length;
    if (heldBytes <= MAX_LINE_BYTES) return;
    throw new InputError(
      `${place} ${number}: longer than the limit of ${counted(MAX_LINE_BYTES, "byte")}. Write one pattern a line.`,
    );
  };
  const finish = (piece: Buffer): void => {
    count(piece);
    if (heldBytes > 0) onLine(held.length === 0 ? piece : Buffer.concat([...held, piece]), number);
    held = [];
    heldBytes = 0;
  };
  for await (const chunk of chunks) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    let start = 0;
    for (let i = 0; i < bytes.length; previous = bytes[i++]) {
      if (bytes[i] !== LF && bytes[i] !== CR) continue;
      if (i > start || heldBytes > 0) finish(bytes.subarray(start, i));
      if (bytes[i] === CR || previous !== CR) number++;
      start = i + 1;
    }
    if (start < bytes.length) held.push(Buffer.from(bytes.subarray(start)));
    count(bytes.subarray(start));
  }
  finish(Buffer.alloc(0));
}

/** Means nothing among residues or bits: a space, a tab, DOS's end mark, or a byte of UTF-8's byte-order mark. */
export function isFiller(byte: number): boolean {
  return byte === 0x20 || byte === 0x09 || byte === 0x1a || byte === 0xef || byte === 0xbb || byte === 0xbf;
}

/** Passes the chunks on, and tells where each line starts. Only LF ends a line here, as for `grep -n`. */
export async function* withLineRecords(chunks: Chunks, onRecord: OnRecord): Chunks {
  let line = 1;
  let before = 0;
  onRecord(0, line);
  for await (const chunk of chunks) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1))
      onRecord(before + at + 1, ++line);
    before += chunk.length;
    yield chunk;
  }
}
