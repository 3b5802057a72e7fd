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
 * Where nothing has matched, Algorithm III just moves on, while SMART's KMP looks up its table first.
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { SLICE_BYTES } from "../shared/slices.js";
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
  const place = { i: 0, j: 0 };
  while (place.i < n) {
    advance(text, pattern, F, place, Math.min(n, place.i + SLICE_BYTES));
    if (place.j < m) continue;
    onMatch(place.i - m, 0);
    place.j = F[m - 1];
  }
}

/**
 * Takes Algorithm III's steps until the whole pattern has matched, or i reaches `end`. It may stop sooner. The
 * loop is unrolled four times, as those of its rivals in SBI's Table 1 are.
 */
function advance(
  text: DataView,
  P: Uint8Array,
  F: Int32Array,
  place: { i: number; j: number },
  end: number,
): void {
  const m = P.length;
  let { i, j } = place;
  while (i < end - 3 && j < m - 3) {
    if (text.getUint8(i) === P[j]) {
      i++;
      j++;
    } else if (j > 0) j = F[j - 1];
    else i++;
    if (text.getUint8(i) === P[j]) {
      i++;
      j++;
    } else if (j > 0) j = F[j - 1];
    else i++;
    if (text.getUint8(i) === P[j]) {
      i++;
      j++;
    } else if (j > 0) j = F[j - 1];
    else i++;
    if (text.getUint8(i) === P[j]) {
      i++;
      j++;
    } else if (j > 0) j = F[j - 1];
    else i++;
  }
  // Near either end, one step at a time.
  while (i < end && j < m) {
    if (text.getUint8(i) === P[j]) {
      i++;
      j++;
    } else if (j > 0) j = F[j - 1];
    else i++;
    if (i < end - 3 && j < m - 3) break;
  }
  place.i = i;
  place.j = j;
}
