/**
 * The rival of searching a Huffman code in place: decode all of it by table, and then search with `auto`, our fastest
 * engine for plain text. A scan does both, and reports starts in the decoded text. Only `decode` gets the code's header.
 */
import { HUFFMAN_HEADER_BYTES, HUFFMAN_MARK } from "../../corpora/coded/huffman.js";
import { HuffmanDecoder } from "../../corpora/coded/huffman-decoder.js";
import { UnsupportedError } from "../../engines/core/errors.js";
import { allocateText } from "../../engines/core/text-memory.js";
import type { Hints, Matcher, OnMatch, ParameterValues, SetEngine } from "../../engines/core/types.js";
import { viewOf } from "../../engines/core/view.js";
import { auto } from "../../engines/tuned/auto.js";

/** `auto` plans by what this much of the code decodes to. */
const SAMPLE_BYTES = 2 ** 16;

/** Kept from scan to scan, so that none pays for fresh pages. */
let room: Uint8Array = new Uint8Array(0);

/** Valid until the next call. */
function decoded(text: DataView, bitLength: number): Uint8Array {
  if (text.byteLength < HUFFMAN_MARK.length || HUFFMAN_MARK.some((byte, at) => text.getUint8(at) !== byte))
    throw new UnsupportedError("it takes only a text in a Huffman code, such as huffman:book.txt");
  // A warm-up scans the first bytes alone.
  if (text.byteLength < HUFFMAN_HEADER_BYTES) return room.subarray(0, 0);
  const decoder = new HuffmanDecoder(
    new Uint8Array(256).map((_, byte) => text.getUint8(HUFFMAN_MARK.length + byte)),
  );
  if (room.length < decoder.roomFor(bitLength)) room = allocateText(decoder.roomFor(bitLength));
  return room.subarray(0, decoder.decode(text, 8 * HUFFMAN_HEADER_BYTES, bitLength, viewOf(room)));
}

function decodedHints({ sample: coded }: Hints): Hints {
  if (coded === undefined) return {};
  const start = coded.subarray(0, SAMPLE_BYTES);
  const sample = decoded(viewOf(start), 8 * start.length).slice();
  return { sample, textLength: Math.ceil((sample.length * coded.length) / start.length) };
}

export const decode: SetEngine = {
  id: "decode",
  unit: "byte",
  takes: "set",
  source: "matchbench's own",
  compile(patterns: readonly Uint8Array[], parameters: ParameterValues, hints: Hints): Matcher {
    const matcher = auto.compile(patterns, parameters, decodedHints(hints));
    return {
      scan: (text: DataView, onMatch: OnMatch, bitLength: number = 8 * text.byteLength): void =>
        matcher.scan(viewOf(decoded(text, bitLength)), onMatch),
    };
  },
};
