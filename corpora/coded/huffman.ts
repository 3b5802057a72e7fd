/**
 * A canonical Huffman code of a text's bytes. Faro and Lecroq, "Efficient Pattern Matching on Binary Strings",
 * section 1, give such a text as a use for their algorithms.
 */
import { countBytes } from "../statistics.js";
import { bytewise, type Code, type Coder, LONGEST_CODEWORD } from "./code.js";

/** A header is this, and then the length of each byte's codeword. */
export const HUFFMAN_MARK: Uint8Array = Uint8Array.of(0x89, 0x48, 0x55, 0x46);
export const HUFFMAN_HEADER_BYTES: number = HUFFMAN_MARK.length + 256;

export const huffman: Coder = {
  name: "huffman",
  title: "a Huffman code of its bytes",
  unit: "bit",
  codeFor(text: Uint8Array): Code {
    const lengths = codewordLengths(countBytes(text));
    return {
      ...bytewise(canonicalValues(lengths), lengths),
      header: Uint8Array.of(...HUFFMAN_MARK, ...lengths),
    };
  },
};

/** Bytes that are absent or very rare are given a least weight, which rises until no codeword is too long. */
export function codewordLengths(counts: Float64Array): Uint8Array {
  for (let least = 1 / 256; ; least *= 2) {
    const lengths = new Uint8Array(counts.length);
    const trees = Array.from(counts, (count, byte) => ({ weight: Math.max(count, least), leaves: [byte] }));
    while (trees.length > 1) {
      const [a, b] = trees.sort((x, y) => x.weight - y.weight).splice(0, 2);
      const leaves = [...a.leaves, ...b.leaves];
      for (const byte of leaves) lengths[byte]++;
      trees.push({ weight: a.weight + b.weight, leaves });
    }
    if (Math.max(...lengths) <= LONGEST_CODEWORD) return lengths;
  }
}

/** Codewords count up, by length and then by byte. */
export function canonicalValues(lengths: Uint8Array): Int32Array {
  const values = new Int32Array(lengths.length);
  for (let bits = 1, next = 0; bits <= LONGEST_CODEWORD; bits++, next *= 2)
    for (let byte = 0; byte < lengths.length; byte++) if (lengths[byte] === bits) values[byte] = next++;
  return values;
}
