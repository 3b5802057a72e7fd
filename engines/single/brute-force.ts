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
import { agrees } from "../shared/bytewise.js";
import { inSlices } from "../shared/slices.js";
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
  inSlices(last + 1, (from, to) => {
    for (let s = from; s < to; s++) if (agrees(text, s, pattern, 0, m)) onMatch(s, 0);
    return to;
  });
}
