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
import { agrees, findByte } from "../shared/bytewise.js";
import { SINGH } from "../shared/sources.js";

export const bruteForce: SingleEngine = {
  id: "brute-force",
  unit: "byte",
  takes: "one",
  source: SINGH,
  compile: (pattern: Uint8Array): Matcher => ({
    tableBytes: 0,
    scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, onMatch),
  }),
};

function search(text: DataView, pattern: Uint8Array, onMatch: OnMatch): void {
  const m = pattern.length;
  const last = text.byteLength - m;
  const first = pattern[0];
  for (let s = 0; ; s++) {
    s = findByte(text, first, s, last);
    if (s > last) return;
    if (agrees(text, s, pattern, 1, m)) onMatch(s, 0);
  }
}
