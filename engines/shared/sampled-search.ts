import type { OnMatch } from "../core/types.js";
import { NEXT, OFFSET, OWNER, type SampleLists, seek } from "./sample-lists.js";
import { matchesAt, type PackedPatterns } from "./verify.js";

/** Samples from `first` to `last`, and verifies pattern k at t − p for each node (k, p) of sample t. */
export function sampledSearch(
  text: DataView,
  lists: SampleLists,
  patterns: PackedPatterns,
  first: number,
  last: number,
  step: number,
  onMatch: OnMatch,
): void {
  const n = text.byteLength;
  const nodes = lists.nodes;
  for (let t = first; ; t += step) {
    t = seek(lists, text, t, last, step);
    if (t > last) return;
    for (let node = lists.hit; node !== 0; node = nodes[node + NEXT]) {
      const k = nodes[node + OWNER];
      const start = t - nodes[node + OFFSET];
      if (matchesAt(patterns, k, text, n, start)) onMatch(start, k);
    }
  }
}
