import { unpackBits } from "../core/bit-string.js";
import type { BitString, Match, Unit } from "../core/types.js";

/** A text or pattern as one symbol per element: its bytes, or its bits as 0 and 1. */
export function symbolsOf(bits: BitString, unit: Unit): Uint8Array {
  return unit === "bit" ? unpackBits(bits) : bits.bytes;
}

/** The definition of the right answer, by start and then by pattern. */
export function naiveMatches(text: Uint8Array, patterns: readonly Uint8Array[]): Match[] {
  const matches: Match[] = [];
  for (let start = 0; start < text.length; start++) {
    for (let pattern = 0; pattern < patterns.length; pattern++) {
      const symbols = patterns[pattern];
      let j = 0;
      while (j < symbols.length && symbols[j] === text[start + j]) j++;
      if (j === symbols.length) matches.push({ start, pattern });
    }
  }
  return matches;
}

/** Of sorted matches, those that an engine which skips overlaps counts. */
export function disjointAmong(matches: readonly Match[], patterns: readonly Uint8Array[]): Match[] {
  const kept: Match[] = [];
  let free = 0;
  for (const match of matches) {
    if (match.start < free) continue;
    kept.push(match);
    free = match.start + patterns[match.pattern].length;
  }
  return kept;
}
