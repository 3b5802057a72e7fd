/**
 * Node's `Buffer.indexOf`, called again one byte after each match: the yardstick, since it is what a
 * program uses when it chooses nothing.
 *
 * It is native code that looks for the first byte with `memchr`, and moves on to Horspool and then
 * Boyer-Moore where that goes badly. Every match costs a call, in which it starts afresh.
 */
import { UnsupportedError } from "../core/errors.js";
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";

/** Node 20 takes and returns offsets as 32-bit integers, so a longer text is searched in pieces. */
const PIECE_BYTES = 2 ** 30;

export const indexOf: SingleEngine = {
  id: "index-of",
  unit: "byte",
  takes: "one",
  source: "Node.js, Buffer.prototype.indexOf",
  readsDirectly: true,
  compile(pattern: Uint8Array): Matcher {
    if (typeof Buffer === "undefined") throw new UnsupportedError("index-of needs Node's Buffer");
    const needle = Buffer.from(pattern);
    return {
      scan(text: DataView, onMatch: OnMatch): void {
        for (let from = 0; from < text.byteLength; from += PIECE_BYTES) {
          const length = Math.min(text.byteLength - from, PIECE_BYTES + needle.length - 1);
          const piece = Buffer.from(text.buffer, text.byteOffset + from, length);
          for (let at = piece.indexOf(needle); at >= 0; at = piece.indexOf(needle, at + 1))
            onMatch(from + at, 0);
        }
      },
    };
  },
};
