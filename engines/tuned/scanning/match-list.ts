/** Reads the list that `confirm` leaves: for each match, its distance from `origin` and the first of equal patterns. */
import type { OnMatch } from "../../core/types.js";
import { MATCHES } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";

export function reportAll(
  set: PatternSet,
  words: Int32Array,
  found: number,
  origin: number,
  onMatch: OnMatch,
): void {
  if (!set.hasEqual) report(words, found, origin, onMatch);
  else
    for (let left = found; left > 0; ) left = reportAndAdvance(words, left, origin, set.nextEqual, onMatch);
}

function report(words: Int32Array, found: number, origin: number, onMatch: OnMatch): void {
  const end = (MATCHES / 4 + 2 * found) | 0;
  let at = (MATCHES / 4) | 0;
  // Four a turn, since V8 checks the array and the callback anew on each turn of a loop.
  for (; at + 8 <= end; at = (at + 8) | 0) {
    onMatch(origin + words[at], words[(at + 1) | 0]);
    onMatch(origin + words[(at + 2) | 0], words[(at + 3) | 0]);
    onMatch(origin + words[(at + 4) | 0], words[(at + 5) | 0]);
    onMatch(origin + words[(at + 6) | 0], words[(at + 7) | 0]);
  }
  for (; at < end; at += 2) onMatch(origin + words[at], words[at + 1]);
}

/** Reports each match, and keeps those that have another equal pattern to report. Returns how many. */
function reportAndAdvance(
  words: Int32Array,
  found: number,
  origin: number,
  nextEqual: Int32Array,
  onMatch: OnMatch,
): number {
  let kept = MATCHES / 4;
  for (let at = kept, end = at + 2 * found; at < end; at += 2) {
    const start = words[at];
    const pattern = words[at + 1];
    onMatch(origin + start, pattern);
    const next = nextEqual[pattern];
    words[kept] = start;
    words[kept + 1] = next;
    kept += 2 & ~(next >> 31);
  }
  return (kept - MATCHES / 4) >> 1;
}

export function countAll({ hasEqual, copies }: PatternSet, words: Int32Array, found: number): number {
  if (!hasEqual) return found;
  let total = 0;
  for (let at = MATCHES / 4, end = at + 2 * found; at < end; at += 2) total += copies[words[at + 1]];
  return total;
}
