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
      if (standsAt(text, start, patterns[pattern])) matches.push({ start, pattern });
    }
  }
  return matches;
}

function standsAt(text: Uint8Array, start: number, symbols: Uint8Array): boolean {
  const m = symbols.length;
  if (start + m > text.length) return false;
  for (let j = 0; j < m; j++) if (symbols[j] !== text[start + j]) return false;
  return true;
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
