/**
 * Knuth–Morris–Pratt: read left to right, and after a difference keep the longest part of what has
 * matched that can still begin an occurrence.
 *
 * A table of m entries, and between n and 2n reads on any text. It never skips, so it loses to the
 * skipping engines except on repetitive text, where they turn quadratic and it does not.
 *
 * Source: Singh, "A Comparison of Single Keyword Pattern Matching Algorithms", Algorithms II and III.
 * Errata: Algorithm III stops at the first match, and this goes on; the prose starts F at −1, unlike
 * Algorithm II and Table I, which this follows; Table II's O(mn) worst case should be O(m + n).
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { findByte } from "../shared/bytewise.js";
import { SINGH } from "../shared/sources.js";

export const kmp: SingleEngine = {
  id: "kmp",
  unit: "byte",
  takes: "one",
  source: SINGH,
  compile(pattern: Uint8Array): Matcher {
    const F = failureFunction(pattern);
    return {
      tableBytes: F.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, F, onMatch),
    };
  },
};

/** Singh's F: entry j is the length of the longest prefix of the pattern that is a suffix of P[1 … j]. */
export function failureFunction(pattern: Uint8Array): Int32Array {
  const F = new Int32Array(pattern.length);
  for (let i = 1, j = 0; i < pattern.length; i++) {
    while (j > 0 && pattern[i] !== pattern[j]) j = F[j - 1];
    if (pattern[i] === pattern[j]) j++;
    F[i] = j;
  }
  return F;
}

function search(text: DataView, pattern: Uint8Array, F: Int32Array, onMatch: OnMatch): void {
  const m = pattern.length;
  const n = text.byteLength;
  const first = pattern[0];
  let i = 0;
  let j = 0;
  while (i < n) {
    if (j === 0) {
      i = findByte(text, first, i, n - 1);
      if (i === n) return;
    } else if (text.getUint8(i) !== pattern[j]) {
      j = F[j - 1];
      continue;
    }
    i++;
    if (++j === m) {
      onMatch(i - m, 0);
      j = F[m - 1];
    }
  }
}
