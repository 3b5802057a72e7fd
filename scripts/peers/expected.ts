/** The right number of matches in the first `bytes` of a cell's text, from code that `auto` does not run. */
import { bitsOf } from "../../engines/core/bit-string.js";
import { viewOf } from "../../engines/core/view.js";
import { Automaton } from "../../engines/shared/automaton.js";
import { expectedTallies } from "../../engines/suite/checker.js";
import { totalOf } from "../../engines/suite/tally.js";
import type { Cell } from "./grid.js";

export function allMatches({ text, sets }: Cell, bytes: number): number {
  const prefix = text.bytes.subarray(0, bytes);
  const { period } = text;
  if (period !== undefined)
    return sets.flat().reduce((sum, pattern) => sum + inPeriodic(prefix, period, pattern), 0);
  return totalOf(
    expectedTallies(
      bitsOf(prefix),
      sets.map((set) => set.map(bitsOf)),
      "byte",
    ),
  ).count;
}

/** The checker is quadratic here, but a match in the first period recurs in every period. */
function inPeriodic(text: Uint8Array, period: number, pattern: Uint8Array): number {
  let count = 0;
  for (let start = 0; start < period; start++) {
    if (pattern.every((byte, i) => byte === text[start + i]))
      count += Math.floor((text.length - pattern.length - start) / period) + 1;
  }
  return count;
}

/** For peers that skip overlaps: the leftmost match, the first pattern at a tie, and so on from its end. */
export function disjointMatches({ text, sets }: Cell, bytes: number): number {
  let count = 0;
  const first = new Int32Array(bytes);
  for (const patterns of sets) {
    first.fill(patterns.length);
    new Automaton(patterns).run(viewOf(text.bytes), 0, bytes, 0, (start, pattern) => {
      first[start] = Math.min(first[start], pattern);
    });
    for (let start = 0; start < bytes; start++) {
      if (first[start] === patterns.length) continue;
      count++;
      start += patterns[first[start]].length - 1;
    }
  }
  return count;
}
