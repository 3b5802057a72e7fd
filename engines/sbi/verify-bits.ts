/** Verification for a set of bit patterns, 24 bits at a time: the most that a word holds at any alignment. */
import type { BitString } from "../core/types.js";
import { viewOf } from "../core/view.js";

export interface PackedBits {
  /** In bits, by pattern. */
  readonly lengths: Int32Array;
  /** Where each pattern begins in `chunks`. */
  readonly offsets: Int32Array;
  /** Big-endian words of the pattern, three bytes apart. Only the top 24 bits of each count. */
  readonly chunks: Int32Array;
}

export function packBitPatterns(patterns: readonly BitString[]): PackedBits {
  const lengths = Int32Array.from(patterns, ({ bitLength }) => bitLength);
  const offsets = new Int32Array(patterns.length);
  const chunks = new Int32Array(lengths.reduce((sum, length) => sum + Math.ceil(length / 24), 0));
  let next = 0;
  patterns.forEach(({ bytes, bitLength }, k) => {
    const view = viewOf(bytes);
    offsets[k] = next;
    for (let at = 0; 8 * at < bitLength; at += 3) chunks[next++] = wordAt(view, bytes.length, at);
  });
  return { lengths, offsets, chunks };
}

/**
 * True when pattern k stands at that bit, 0 to 7, of that byte. The text of n bytes is taken to go on in
 * zeros, so the caller checks where the match ends.
 */
export function bitsMatchAt(
  { lengths, offsets, chunks }: PackedBits,
  k: number,
  text: DataView,
  n: number,
  byte: number,
  bit: number,
): boolean {
  for (let left = lengths[k], chunk = offsets[k]; left > 0; left -= 24, byte += 3, chunk++) {
    const difference = (wordAt(text, n, byte) << bit) ^ chunks[chunk];
    if (difference >>> (32 - Math.min(left, 24)) !== 0) return false;
  }
  return true;
}

/** The big-endian word at `at`, with zeros from byte n on. */
function wordAt(bytes: DataView, n: number, at: number): number {
  if (at + 4 <= n) return bytes.getInt32(at);
  let word = 0;
  for (let j = at; j < n; j++) word |= bytes.getUint8(j) << (24 - 8 * (j - at));
  return word;
}
