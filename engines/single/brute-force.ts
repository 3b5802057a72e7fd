/**
 * Brute force: try every start, comparing left to right until the first difference.
 *
 * No tables. About n reads on a large alphabet and O(nm) at worst, as for a^m in a^n. It wins only on
 * texts too short to repay any preparation.
 *
 * Source: Singh, "A Comparison of Single Keyword Pattern Matching Algorithms", Algorithm I. The paper
 * stops at the first match; this reports all.
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { inSlices } from "../shared/slices.js";
import { SINGH } from "../shared/sources.js";

export const bruteForce: SingleEngine = {
  id: "brute-force",
  unit: "byte",
  takes: "one",
  source: SINGH,
  compile: (pattern: Uint8Array): Matcher => ({
    tableBytes: 0,
    scan: (text: DataView, onMatch: OnMatch): void =>
      inSlices(text.byteLength - pattern.length + 1, (from, to) => search(text, pattern, from, to, onMatch)),
  }),
};

function search(text: DataView, pattern: Uint8Array, from: number, to: number, onMatch: OnMatch): number {
  const m = pattern.length;
  for (let s = from | 0; s < to; s++) {
    let j = 0;
    while (text.getUint8((s + j) | 0) === pattern[j] && ++j < m);
    if (j === m) onMatch(s, 0);
  }
  return to;
}
