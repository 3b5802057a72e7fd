/**
 * HASH8: Horspool's shift, chosen by a one-byte hash of the window's last eight bytes.
 *
 * A table of 256 entries. Eight reads for each shift of at most m − 7, and O(nm) at worst. It wins on long
 * patterns over small alphabets, and loses when m is near 8.
 *
 * Source: Lecroq, "Fast Exact String Matching Algorithms", with q = 8.
 */

import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { matchesAt, type PackedPatterns, packPatterns } from "../shared/verify.js";

export const hash8: SingleEngine = {
  id: "hash8",
  unit: "byte",
  takes: "one",
  source: 'Lecroq, "Fast Exact String Matching Algorithms"',
  shortest: 8,
  compile(pattern: Uint8Array): Matcher {
    const view = viewOf(pattern);
    const lastGram = pattern.length - 8;
    const shifts = new Int32Array(256).fill(lastGram + 1);
    for (let j = 0; j < lastGram; j++) shifts[gramHash(view, j)] = lastGram - j;
    const afterCheck = shifts[gramHash(view, lastGram)];
    shifts[gramHash(view, lastGram)] = 0;
    const packed = packPatterns([pattern]);
    return {
      tableBytes: shifts.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, packed, shifts, afterCheck, onMatch),
    };
  },
};

/** Σ c[j]·2^(7 − j) mod 256 over the eight bytes at `at`, summed in two 16-bit lanes. */
export function gramHash(bytes: DataView, at: number): number {
  const a = bytes.getInt32(at, true);
  const b = bytes.getInt32(at + 4, true);
  const even = ((a & 0xff00ff) << 4) + (b & 0xff00ff);
  const odd = (((a >> 8) & 0xff00ff) << 4) + ((b >> 8) & 0xff00ff);
  const lanes = (even << 1) + odd;
  return ((lanes << 2) + (lanes >> 16)) & 0xff;
}

function search(
  text: DataView,
  packed: PackedPatterns,
  shifts: Int32Array,
  afterCheck: number,
  onMatch: OnMatch,
): void {
  const n = text.byteLength;
  const lastGram = packed.longest - 8;
  for (let at = lastGram; ; at += afterCheck) {
    at = skipToLastGram(text, shifts, at, n - 8);
    if (at > n - 8) return;
    if (matchesAt(packed, 0, text, n, at - lastGram)) onMatch(at - lastGram, 0);
  }
}

function skipToLastGram(text: DataView, shifts: Int32Array, at: number, last: number): number {
  while (at <= last) {
    const shift = shifts[gramHash(text, at)];
    if (shift === 0) break;
    at += shift;
  }
  return at;
}
